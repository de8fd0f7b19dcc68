import { setImmediate } from 'node:timers/promises';
import { clearProgress } from './progress.js';

/**
 * Ends the process as Ctrl-C does, and with `target` 0 its whole process group. Files are written in one synchronous
 * step, so there is never half of one to remove.
 */
export function interrupt(target = process.pid): void {
  process.removeAllListeners('SIGINT');
  clearProgress();
  process.stderr.write('secp-kit: interrupted.\n');
  // Dying of the signal, unlike exiting with 130, also stops the shell loop that started us.
  process.kill(target, 'SIGINT');
}

/** Lets a Ctrl-C that came during synchronous work take effect. Only the second turn is sure to follow a poll. */
export async function heedInterrupt(): Promise<void> {
  await setImmediate();
  await setImmediate();
}
