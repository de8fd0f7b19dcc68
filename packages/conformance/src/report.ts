/** The first check of a case that went wrong. */
export interface CaseFailure {
  /** The case's name. */
  readonly case: string;
  /** The call and its arguments, with bytes as hex. */
  readonly call: string;
  readonly expected: string;
  readonly actual: string;
}

/** One suite on one provider. A bulk suite is reported once for each kernel path. */
export interface SuiteReport {
  readonly name: string;
  /** The kernel path, for a bulk suite on a provider that has a kernel. */
  readonly kernel?: string;
  /** The vector unit, where `batch` is reported for one that is not the path's default. */
  readonly vector?: string;
  /** `failed` with no failures means that required vector files were absent. */
  readonly status: 'passed' | 'failed' | 'not-run';
  /** How many cases ran. */
  readonly cases: number;
  readonly failures: readonly CaseFailure[];
  /** Why the suite, or a part of it, was not run. */
  readonly reason?: string;
  readonly seconds: number;
}

/** Plain data, which survives JSON and `postMessage`. */
export interface ConformanceReport {
  readonly provider: string;
  /** The provider loaded, and no suite failed. A suite that was not run does not count against it. */
  readonly ok: boolean;
  /** Why the provider did not load. No suite has run then. */
  readonly loadError?: { readonly code: string; readonly message: string };
  readonly suites: readonly SuiteReport[];
}

/** A suite's name with its kernel path and vector unit, which is unique in a report. */
export function suiteLabel({ name, kernel, vector }: Pick<SuiteReport, 'name' | 'kernel' | 'vector'>): string {
  return kernel ? `${name} (${vector ? `${kernel}, vector ${vector}` : kernel})` : name;
}
