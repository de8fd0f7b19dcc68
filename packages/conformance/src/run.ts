import type { Provider, Secp256k1 } from '@secp-kit/core';
import { ConformanceInputError, firstLine } from './input-error.js';
import { openEachPath, type PathHandle } from './kernel-paths.js';
import { planSuites, type PlannedSuite } from './plan.js';
import { suiteLabel, type CaseFailure, type ConformanceReport, type SuiteReport } from './report.js';
import { runCases } from './run-cases.js';
import { selectSuites } from './suites/names.js';
import { withEachVectorUnit } from './vector-units.js';
import { vectorsDirectory } from './vectors/directory.js';

/** How far a suite has come, in cases. */
export interface ConformanceProgress {
  readonly suite: string;
  readonly done: number;
  readonly total: number;
}

/** The options of {@link runConformance}. */
export interface ConformanceOptions {
  /** Names from `SUITE_NAMES`, or the families `rfc6979` and `wycheproof`. All by default. */
  readonly suites?: readonly string[] | undefined;
  /** The directory of the public vector files. By default SECP_KIT_VECTORS, or else the cache that `--download` fills. */
  readonly vectors?: string | undefined;
  /** Fails a suite whose vector files are missing, in place of reporting it as not run. */
  readonly requireVectors?: boolean | undefined;
  /** Where a case allows several answers, demands the one that this provider gives. */
  readonly agreeWith?: Provider | undefined;
  /** Called as the cases of each suite finish. */
  readonly onProgress?: ((progress: ConformanceProgress) => void) | undefined;
}

const OPTION_NAMES = ['suites', 'vectors', 'requireVectors', 'agreeWith', 'onProgress'];

/** Whether `value` has the shape of a Provider. */
export function isProvider(value: unknown): value is Provider {
  const { id, get } = (value ?? {}) as Partial<Provider>;
  return typeof id === 'string' && typeof get === 'function';
}

function checkArguments(provider: unknown, options: ConformanceOptions): void {
  if (!isProvider(provider) || !isProvider(options.agreeWith ?? provider)) {
    throw new ConformanceInputError('Expected a Provider, which has an id and get(). A Secp256k1 handle is not one.');
  }
  const unknown = Object.keys(options).find((name) => !OPTION_NAMES.includes(name));
  if (unknown) throw new ConformanceInputError(`There is no option ${unknown}. Known: ${OPTION_NAMES.join(', ')}.`);
}

function openHandles(provider: Provider, { name, onEachPath }: PlannedSuite): PathHandle[] | CaseFailure {
  try {
    // On the provider `kernel`, each path is an engine of its own.
    if (!onEachPath && provider.id !== 'kernel') return [{ secp: provider.get() }];
    const paths = openEachPath(provider, onEachPath);
    // Only bulk calls reach a vector unit.
    return name === 'batch' ? paths.flatMap((path) => withEachVectorUnit(path, provider, onEachPath ?? {})) : paths;
  } catch (error) {
    const call = `get(${JSON.stringify(onEachPath ?? {})}) and describe()`;
    return { case: 'a handle opens', call, expected: 'a handle', actual: `throws ${firstLine(error)}` };
  }
}

async function runSuite(
  { name, cases, reason, lacksVectors }: PlannedSuite,
  handle: PathHandle,
  peer: Secp256k1 | undefined,
  { requireVectors, onProgress }: ConformanceOptions,
): Promise<SuiteReport> {
  const id = { name, ...(handle.kernel && { kernel: handle.kernel }), ...(handle.vector && { vector: handle.vector }) };
  if ('reason' in handle)
    return { ...id, status: 'not-run', cases: 0, failures: [], reason: handle.reason, seconds: 0 };
  const start = Date.now();
  const suite = suiteLabel(id);
  const failures = await runCases(handle.secp, cases, peer, (done) =>
    onProgress?.({ suite, done, total: cases.length }),
  );
  const seconds = (Date.now() - start) / 1000;
  handle.secp.close();
  const failed = failures.length > 0 || (requireVectors && lacksVectors);
  const status = failed ? 'failed' : cases.length > 0 ? 'passed' : 'not-run';
  return { ...id, status, cases: cases.length, failures, ...(reason && { reason }), seconds };
}

function tryLoading(provider: Provider): ConformanceReport['loadError'] {
  try {
    provider.get().close();
    return undefined;
  } catch (error) {
    const { code } = (error ?? {}) as { code?: unknown };
    return { code: typeof code === 'string' ? code : 'unknown', message: firstLine(error) };
  }
}

/**
 * Runs the conformance suites on a provider. Whatever the provider does wrong, failing to load included, goes into the
 * report. It never touches the network.
 *
 * @throws ConformanceInputError for a bad option or a damaged vector file.
 * @example
 * ```ts
 * import { runConformance } from 'secp-kit/conformance';
 * import { provider } from 'secp-kit/pure';
 *
 * const report = await runConformance(provider, { suites: ['der'] });
 * console.log(report.ok); // → true
 * ```
 */
export async function runConformance(provider: Provider, options: ConformanceOptions = {}): Promise<ConformanceReport> {
  checkArguments(provider, options);
  const plan = planSuites(selectSuites(options.suites), { provider, vectors: vectorsDirectory(options.vectors) });
  const loadError = tryLoading(provider);
  if (loadError) return { provider: provider.id, ok: false, loadError, suites: [] };
  const peer = options.agreeWith?.get();
  const suites: SuiteReport[] = [];
  for (const planned of plan) {
    const handles = openHandles(provider, planned);
    if (!Array.isArray(handles)) {
      suites.push({ name: planned.name, status: 'failed', cases: 1, failures: [handles], seconds: 0 });
      continue;
    }
    for (const handle of handles) suites.push(await runSuite(planned, handle, peer, options));
  }
  peer?.close();
  return { provider: provider.id, ok: suites.every(({ status }) => status !== 'failed'), suites };
}
