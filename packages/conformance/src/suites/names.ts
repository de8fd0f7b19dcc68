import { ConformanceInputError } from '../input-error.js';

/** Every suite, in the order in which it runs: built-in, public, protocols, then two that repeat the others in bulk. */
export const SUITE_NAMES = Object.freeze([
  'keys',
  'tweaks',
  'ecdsa',
  'der',
  'schnorr',
  'ecdh',
  'pitfalls',
  'contract',
  'openssl',
  'bip340',
  'bip341',
  'rfc6979-nonces',
  'rfc6979-signatures',
  'wycheproof-der',
  'wycheproof-bitcoin',
  'wycheproof-p1363',
  'wycheproof-sha512',
  'wycheproof-ecdh',
  'bip327',
  'bip324',
  'bip352',
  'batch',
  'kernel-verifier',
] as const);

/** The name of a suite. */
export type SuiteName = (typeof SUITE_NAMES)[number];

/** A suite that repeats the others, once for each kernel path. */
export type BulkSuiteName = Extract<SuiteName, 'batch' | 'kernel-verifier'>;

/** A name selects that suite, and `wycheproof` or `rfc6979` each suite of that family. */
export function selectSuites(wanted: readonly string[] | undefined): readonly SuiteName[] {
  if (wanted === undefined) return SUITE_NAMES;
  const known = `The suites are ${SUITE_NAMES.join(', ')}.`;
  if (!Array.isArray(wanted) || wanted.length === 0) {
    throw new ConformanceInputError(`suites must be a list of at least one name. ${known}`);
  }
  const selects = (choice: string, name: string): boolean => name === choice || name.startsWith(`${choice}-`);
  for (const choice of wanted as readonly string[]) {
    if (SUITE_NAMES.some((name) => selects(choice, name))) continue;
    throw new ConformanceInputError(`There is no suite ${JSON.stringify(choice)}. ${known}`);
  }
  return SUITE_NAMES.filter((name) => wanted.some((choice: string) => selects(choice, name)));
}
