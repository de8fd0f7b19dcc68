import { suiteLabel, type CaseFailure, type ConformanceReport, type SuiteReport } from '../report.js';
import { isBulkSuite } from '../suites/bulk/catalogue.js';
import { SUITE_NAMES } from '../suites/names.js';

/** One fault can fail thousands of cases. */
const FAILURES_SHOWN = 5;

function cell(suite: SuiteReport | undefined): string {
  if (!suite) return '-';
  if (suite.status === 'passed') return `${suite.cases} passed`;
  if (suite.failures.length > 0) return `${suite.failures.length} of ${suite.cases} FAILED`;
  return suite.status === 'failed' ? 'FAILED' : 'not run';
}

/** One suite on one provider, which may have run it on several kernel paths. */
function mergedCell(suites: readonly SuiteReport[]): string {
  const passed = suites.filter(({ status }) => status === 'passed');
  const failed = suites.find(({ status }) => status === 'failed');
  return !failed && passed.length > 1
    ? `${passed.length} × ${cell(passed[0])}`
    : cell(failed ?? passed[0] ?? suites[0]);
}

/** Only the bulk suites have a row for each path. */
const rowOf = (suite: SuiteReport): string => (isBulkSuite(suite.name) ? suiteLabel(suite) : suite.name);

function grid(reports: readonly ConformanceReport[]): string[] {
  const order = (suite: SuiteReport): number => SUITE_NAMES.findIndex((name) => name === suite.name);
  const suites = reports.flatMap((report) => report.suites).sort((a, b) => order(a) - order(b));
  if (suites.length === 0) return [];
  const rows = [
    ['suite', ...reports.map((report) => report.provider)],
    ...[...new Set(suites.map(rowOf))].map((label) => [
      label,
      ...reports.map((report) =>
        report.loadError ? 'not run' : mergedCell(report.suites.filter((suite) => rowOf(suite) === label)),
      ),
    ]),
  ];
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows.map((row) =>
    row.map((text, i) => (i === 0 ? text.padEnd(width(i)) : text.padStart(width(i)))).join('   '),
  );
}

/** The call, what it should have given and what it gave, a line each. */
export function failureDetails({ call, expected, actual }: CaseFailure): string[] {
  return [`call:     ${call}`, `expected: ${expected}`, `actual:   ${actual}`];
}

function failureLines({ provider, suites }: ConformanceReport): string[] {
  return suites.flatMap((suite) => {
    const where = `${provider} > ${suiteLabel(suite)}`;
    const hidden = suite.failures.length - FAILURES_SHOWN;
    return [
      ...suite.failures
        .slice(0, FAILURES_SHOWN)
        .flatMap((failure) => [
          `FAILED ${where} > ${failure.case}`,
          ...failureDetails(failure).map((line) => `  ${line}`),
        ]),
      ...(hidden > 0 ? [`FAILED ${where}: ${hidden} more, which --json and --junit list`] : []),
    ];
  });
}

/** Each reason once, with the suites that it applies to. */
function reasonLines(reports: readonly ConformanceReport[]): string[] {
  const labels = new Map<string, Set<string>>();
  for (const suite of reports.flatMap((report) => report.suites)) {
    if (suite.reason) labels.set(suite.reason, (labels.get(suite.reason) ?? new Set<string>()).add(suiteLabel(suite)));
  }
  return [
    ...reports.flatMap(({ provider, loadError }) =>
      loadError ? [`${provider} did not load (${loadError.code}): ${loadError.message}`] : [],
    ),
    ...[...labels].map(([reason, suites]) => `${[...suites].join(', ')}: ${reason}`),
  ];
}

function summary(reports: readonly ConformanceReport[], ok: boolean): string {
  const suites = reports.flatMap((report) => report.suites);
  const total = (count: (suite: SuiteReport) => number): number => suites.reduce((sum, one) => sum + count(one), 0);
  const notRun = total((suite) => (suite.cases === 0 ? 1 : 0));
  const counts = [
    `${total((suite) => suite.cases)} cases run`,
    `${total((suite) => suite.failures.length)} failed`,
    `${notRun} ${notRun === 1 ? 'suite' : 'suites'} not run`,
  ];
  return `${ok ? 'PASSED' : 'FAILED'}: ${counts.join(', ')}, in ${total((suite) => suite.seconds).toFixed(1)} s`;
}

/** The report for a person: a table of suites by providers, what was not run and why, the failures, and a verdict. */
export function toTable(reports: readonly ConformanceReport[], ok: boolean): string {
  const blocks = [grid(reports), reasonLines(reports), reports.flatMap(failureLines), [summary(reports, ok)]];
  // A provider's own words must not drive the terminal.
  const asText = (line: string): string => line.replace(/\p{Cc}/gu, ' ');
  return blocks.flatMap((lines) => (lines.length > 0 ? [`${lines.map(asText).join('\n')}\n`] : [])).join('\n');
}
