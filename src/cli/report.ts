import { textIn } from './text.js';

/** The members of what a command wrote with `--json`, or `undefined` if the file is no such report. */
export function reportIn(bytes: Uint8Array, member: string): Readonly<Record<string, unknown>> | undefined {
  try {
    const report: unknown = JSON.parse(textIn(bytes) ?? '');
    return report instanceof Object && member in report && 'format' in report ? report : undefined;
  } catch {
    return undefined;
  }
}
