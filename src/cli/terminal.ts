import { closeSync, openSync, writeSync } from 'node:fs';
import { createInterface } from 'node:readline/promises';
import { isatty, ReadStream } from 'node:tty';
import { heedInterrupt, interrupt } from './interrupt.js';

/** Shows a prompt, and resolves to the line that is typed, which is never shown. */
export type Ask = (prompt: string) => Promise<string>;

/** The terminal itself, since standard input may carry a key or a message. `su -c` leaves only the second way to it. */
const DEVICES =
  process.platform === 'win32'
    ? [{ keyboard: '\\\\.\\CONIN$', screen: '\\\\.\\CONOUT$', interrupts: process.pid }]
    : [
        { keyboard: '/dev/tty', screen: '/dev/tty', interrupts: 0 },
        { keyboard: 0, screen: 2, interrupts: process.pid },
      ];

interface Terminal {
  readonly keyboard: number;
  readonly screen: number;
  /** Whom its Ctrl-C would signal, were it not in raw mode. */
  readonly interrupts: number;
}

function openTerminal(): Terminal | undefined {
  // A program that runs us through three pipes cannot answer, and its user would not know who asks.
  if (![0, 1, 2].some(isatty)) return undefined;
  const open = (device: string | number): number => (typeof device === 'number' ? device : openSync(device, 'r+'));
  for (const { keyboard, screen, interrupts } of DEVICES) {
    try {
      const terminal = { keyboard: open(keyboard), screen: open(screen), interrupts };
      if (isatty(terminal.keyboard) && isatty(terminal.screen)) return terminal;
    } catch {
      // The next way may do.
    }
  }
  return undefined;
}

/** Runs a dialogue with echo off from start to end, so that nothing typed ahead shows. `undefined` with no terminal. */
export async function withTerminal<T>(dialogue: (ask: Ask) => Promise<T>): Promise<T | undefined> {
  const terminal = openTerminal();
  if (!terminal) return undefined;
  const { keyboard, screen, interrupts } = terminal;
  const input = new ReadStream(keyboard);
  // With no output, readline edits the line without showing it.
  const reader = createInterface({ input, terminal: true, historySize: 0 });
  const lines = reader[Symbol.asyncIterator]();
  let lastPrompt = '';
  reader.on('SIGINT', () => {
    reader.close();
    writeSync(screen, '\n');
    interrupt(interrupts);
  });
  reader.on('SIGCONT', () => {
    reader.resume();
    writeSync(screen, lastPrompt);
  });
  try {
    return await dialogue(async (prompt) => {
      writeSync(screen, (lastPrompt = prompt));
      const line = await lines.next();
      writeSync(screen, '\n');
      if (line.done) throw new Error('no passphrase was entered.');
      return line.value;
    });
  } finally {
    await heedInterrupt(); // One that was typed while a key was being decrypted.
    reader.close();
    input.destroy();
    if (screen !== process.stderr.fd) closeSync(screen);
  }
}
