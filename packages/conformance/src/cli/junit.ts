import { suiteLabel, type ConformanceReport, type SuiteReport } from '../report.js';
import { failureDetails } from './table.js';

/** A `testcase` element. Passing cases are not listed one by one: each suite has one entry that counts them. */
interface Entry {
  readonly name: string;
  readonly problem?: { readonly element: 'failure' | 'skipped'; readonly message: string; readonly details?: string };
}

/** Safe in an attribute and between tags. What XML 1.0 cannot hold at all becomes U+FFFD. */
function escape(text: string): string {
  return text
    .replace(/[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd')
    .replace(/[<>&"'\r\n\t]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function entriesOf({ status, cases, failures, reason }: SuiteReport): Entry[] {
  const entries: Entry[] = failures.map((failure) => ({
    name: failure.case,
    problem: {
      element: 'failure',
      message: `expected ${failure.expected}, got ${failure.actual}`,
      details: failureDetails(failure).join('\n'),
    },
  }));
  if (cases > failures.length) entries.push({ name: `${cases - failures.length} cases` });
  if (reason) {
    const element = status === 'failed' && failures.length === 0 ? 'failure' : 'skipped';
    entries.push({ name: 'not run', problem: { element, message: reason } });
  }
  return entries;
}

function testcase(suiteName: string, { name, problem }: Entry): string {
  const start = `    <testcase classname="${escape(suiteName)}" name="${escape(name)}"`;
  if (!problem) return `${start}/>`;
  const { element, message, details = '' } = problem;
  return `${start}><${element} message="${escape(message)}">${escape(details)}</${element}></testcase>`;
}

function testsuite(name: string, seconds: number, entries: readonly Entry[]): string[] {
  const count = (element: string): number => entries.filter(({ problem }) => problem?.element === element).length;
  const counts = `tests="${entries.length}" failures="${count('failure')}" skipped="${count('skipped')}"`;
  return [
    // Jenkins' schema requires `errors`. A case that throws counts as a failure here.
    `  <testsuite name="${escape(name)}" ${counts} errors="0" time="${seconds.toFixed(3)}">`,
    ...entries.map((entry) => testcase(name, entry)),
    '  </testsuite>',
  ];
}

/** JUnit XML. A provider that did not load is skipped where `isExcused` says so, and a failure otherwise. */
export function toJUnit(
  reports: readonly ConformanceReport[],
  isExcused: (report: ConformanceReport) => boolean,
): string {
  const body = reports.flatMap((report) => {
    const { provider, loadError, suites } = report;
    if (!loadError) {
      return suites.flatMap((suite) => testsuite(`${provider}.${suiteLabel(suite)}`, suite.seconds, entriesOf(suite)));
    }
    const element = isExcused(report) ? 'skipped' : 'failure';
    return testsuite(provider, 0, [{ name: 'loads', problem: { element, message: loadError.message } }]);
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<testsuites name="secp-kit conformance">',
    ...body,
    '</testsuites>',
    '',
  ].join('\n');
}
