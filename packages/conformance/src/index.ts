export { ConformanceInputError } from './input-error.js';
export type { CaseFailure, ConformanceReport, SuiteReport } from './report.js';
export { runConformance, type ConformanceOptions, type ConformanceProgress } from './run.js';
export { SUITE_NAMES, type SuiteName } from './suites/names.js';
