import { fstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Provider } from '@secp-kit/core';
import { ConformanceInputError, firstLine } from '../input-error.js';
import type { ConformanceReport } from '../report.js';
import { runConformance } from '../run.js';
import { cacheDirectory, namedDirectory } from '../vectors/directory.js';
import { downloadVectors } from '../vectors/download.js';
import { MANIFEST, VECTOR_HOST } from '../vectors/manifest.js';
import { toJUnit } from './junit.js';
import { helpText, readOptions, type CommandOptions } from './options.js';
import { findProviders } from './providers.js';
import { toTable } from './table.js';

export { setUpVectors } from './set-up.js';

/** Rewrites one line on a terminal, and writes nothing to a file or a pipe. */
function showProgress(text: string): void {
  // The cursor goes back to the start, so that whatever follows Ctrl-C overwrites the line.
  if (process.stderr.isTTY) process.stderr.write(`\x1b[2K${text.slice(0, (process.stderr.columns || 80) - 1)}\r`);
}

/** For a file, `process.stdout` writes once and takes a short write for success. `writeFileSync` goes on, or throws. */
function print(text: string): void {
  try {
    if (fstatSync(1).isFile()) writeFileSync(1, text);
    else process.stdout.write(text);
  } catch (error) {
    throw new ConformanceInputError(`cannot write to standard output: ${firstLine(error)}`);
  }
}

/** `append` with no text tries the path and spoils nothing, so that a bad one is found before the run. */
function writeReport(path: string, text: string, mode: 'append' | 'replace'): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { flag: mode === 'append' ? 'a' : 'w' });
  } catch (error) {
    throw new ConformanceInputError(`Cannot write the JUnit report to ${path}: ${firstLine(error)}`);
  }
}

async function runAll(providers: readonly Provider[], options: CommandOptions): Promise<ConformanceReport[]> {
  const reports: ConformanceReport[] = [];
  for (const provider of providers) {
    const report = await runConformance(provider, {
      suites: options.suite,
      vectors: options.vectors,
      requireVectors: options['require-vectors'],
      agreeWith: providers[reports.findIndex(({ loadError }) => !loadError)],
      onProgress: ({ suite, done, total }) => showProgress(`${provider.id}: ${suite} ${done}/${total}`),
    });
    reports.push(report);
  }
  return reports;
}

async function run(options: CommandOptions): Promise<number> {
  const providers = await findProviders(options.provider);
  if (options.junit) writeReport(options.junit, '', 'append');
  if (options.download) {
    const directory = namedDirectory(options.vectors) ?? cacheDirectory(process);
    const host = options.mirror ?? VECTOR_HOST;
    await downloadVectors(Object.values(MANIFEST), host, directory, ({ path }) => showProgress(`fetching ${path}`));
  }
  const reports = await runAll(providers, options);
  // An engine that this machine lacks is not a failure, unless it was asked for or no other one ran.
  const mayBeAbsent = !options.provider && reports.some(({ loadError }) => !loadError);
  const isExcused = ({ loadError }: ConformanceReport): boolean =>
    mayBeAbsent && loadError?.code === 'provider-unavailable';
  const ok = reports.every((report) => report.ok || isExcused(report));
  showProgress('');
  print(options.json ? `${JSON.stringify({ ok, reports }, undefined, 2)}\n` : toTable(reports, ok));
  if (options.junit) writeReport(options.junit, toJUnit(reports, isExcused), 'replace');
  return ok ? 0 : 1;
}

/**
 * Runs the conformance command on the providers in core's registry, or on those that `--provider` names.
 *
 * @param argv The arguments after the command's name.
 * @param program The command's name, for the help text and for errors.
 * @returns The exit code: 0 passed, 1 failed, 2 bad usage or input, told in one line on standard error.
 */
export async function runConformanceCommand(
  argv: readonly string[],
  program = 'secp-kit-conformance',
): Promise<number> {
  try {
    const options = readOptions(argv, program);
    if (!options.help) return await run(options);
    print(helpText(program));
    return 0;
  } catch (error) {
    if (!(error instanceof ConformanceInputError)) throw error;
    showProgress('');
    process.stderr.write(`${program}: ${error.message.replace(/\p{Cc}/gu, ' ')}\n`);
    return 2;
  }
}
