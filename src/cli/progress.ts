const QUIET_START_MS = 500;
const REDRAW_MS = 100;
const ERASE_LINE = '\r\x1b[K';

let nextDraw = performance.now() + QUIET_START_MS;
let isShown = false;

/** Redraws the status line, on a terminal only, and not for work that ends at once. */
export function showProgress(describe: () => string): void {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb' || performance.now() < nextDraw) return;
  nextDraw = performance.now() + REDRAW_MS;
  isShown = true;
  // A line that wraps could not be erased.
  process.stderr.write(ERASE_LINE + describe().slice(0, (process.stderr.columns || 80) - 1));
}

/** Erases the status line, if there is one. */
export function clearProgress(): void {
  if (isShown) process.stderr.write(ERASE_LINE);
  isShown = false;
}

/** A count in a few characters, such as 12.3M. */
export function roughCount(count: number): string {
  return count.toLocaleString('en', { notation: 'compact', maximumSignificantDigits: 3 });
}

const TIME_UNITS = [
  ['years', 31_557_600],
  ['days', 86_400],
  ['h', 3600],
  ['min', 60],
] as const;

/** A time in the largest unit that it fills twice. */
export function roughTime(seconds: number): string {
  const [unit, size] = TIME_UNITS.find(([, length]) => seconds >= 2 * length) ?? ['s', 1];
  return `${roughCount(Math.ceil(seconds / size))} ${unit}`;
}
