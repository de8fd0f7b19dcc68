/** Reads back what a command wrote with `--json`. */
import { jsonLine } from './output.js';
import { textIn } from './text.js';

/** The members of a report, or `undefined` if the file is none. A comment or a fence around it does not count. */
export function reportIn(bytes: Uint8Array): Readonly<Record<string, unknown>> | undefined {
  const text = textIn(bytes) ?? '';
  try {
    const report = JSON.parse(text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1)) as Record<string, unknown>;
    return 'format' in report ? report : undefined;
  } catch {
    return undefined;
  }
}

/** Whether a file is a report just as it was written, with these members alone. */
export function isReportOf(members: readonly string[], bytes: Buffer): boolean {
  const report = reportIn(bytes);
  return !!report && Object.keys(report).join() === members.join() && bytes.toString() === jsonLine(report);
}
