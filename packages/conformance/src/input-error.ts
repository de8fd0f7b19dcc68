/** A run could not start: a bad option, or a damaged vector file. The message is one line that names the remedy. */
export class ConformanceInputError extends Error {
  override readonly name = 'ConformanceInputError';
}

/** The first line of whatever was thrown. */
export function firstLine(thrown: unknown): string {
  return (thrown instanceof Error ? thrown.message : String(thrown)).split('\n', 1).join('');
}
