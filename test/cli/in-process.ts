import { Socket } from 'node:net';
import { Readable } from 'node:stream';
import { vi } from 'vitest';
import { run } from '../../src/cli/run.js';

/** A pipe that keeps what is written to it. */
function recordingPipe() {
  const chunks: Buffer[] = [];
  const write = (content: string | Uint8Array, done?: () => void) => (
    chunks.push(Buffer.from(content)),
    done?.(),
    true
  );
  return { stream: Object.assign(new Socket(), { write }), written: () => Buffer.concat(chunks) };
}

async function runAlone(argv: string[], folder: string, input: string | Uint8Array) {
  const [out, err, before] = [recordingPipe(), recordingPipe(), process.cwd()];
  const streams = { stdin: Readable.from([Buffer.from(input)]), stdout: out.stream, stderr: err.stream };
  const spies = Object.entries(streams).map(([name, stream]) =>
    vi.spyOn(process, name as 'stdout', 'get').mockReturnValue(stream as never),
  );
  const listeners = process.listeners('SIGINT');
  vi.stubEnv('SECP_KIT_PROVIDER', '');
  process.chdir(folder);
  try {
    const status = await run(argv);
    return { status, bytes: out.written(), stdout: String(out.written()), stderr: String(err.written()) };
  } finally {
    process.chdir(before);
    for (const spy of spies) spy.mockRestore();
    for (const added of process.listeners('SIGINT')) if (!listeners.includes(added)) process.off('SIGINT', added);
  }
}

let queue: Promise<unknown> = Promise.resolve();

/** Runs a command without the cost of starting Node. Commands take turns, since they share this process's streams. */
export function runInProcess(argv: string[], folder: string, input: string | Uint8Array = '') {
  const outcome = queue.then(() => runAlone(argv, folder, input));
  queue = outcome.catch(() => undefined);
  return outcome;
}
