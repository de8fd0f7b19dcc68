import type { Provider } from '@secp-kit/core';
import type { Case } from '../case.js';
import { once } from '../once.js';
import { MANIFEST, type VectorFile } from '../vectors/manifest.js';
import { readVectors } from '../vectors/read.js';
import { derCases } from './built-in/der.js';
import { ecdhCases } from './built-in/ecdh.js';
import { ecdsaCases } from './built-in/ecdsa.js';
import { keyCases } from './built-in/keys.js';
import { opensslCases } from './built-in/openssl.js';
import { pitfallCases } from './built-in/pitfalls.js';
import { schnorrCases } from './built-in/schnorr.js';
import { tweakCases } from './built-in/tweaks.js';
import { badInputCases } from './contract/bad-input.js';
import { handleCases } from './contract/handles.js';
import { valueCases } from './contract/values.js';
import type { BulkSuiteName, SuiteName } from './names.js';
import { bip340Cases } from './public/bip340.js';
import { bip341Cases } from './public/bip341.js';
import { nonceCases, signatureCases } from './public/rfc6979.js';
import * as wycheproof from './public/wycheproof.js';

/** What a suite may draw on. `vectors` is `undefined` where there is no file system. */
export interface Sources {
  readonly provider: Provider;
  readonly vectors: string | undefined;
}

/** The cases that a suite has here. */
export interface Prepared {
  readonly cases: readonly Case[];
  /** Why some or all are missing. */
  readonly reason?: string;
  readonly lacksVectors?: boolean;
}

const HOW_TO_GET = 'Fetch the files with --download, or name their directory with --vectors or SECP_KIT_VECTORS.';

function builtIn(makeCases: () => Case[]): () => Prepared {
  return once(() => ({ cases: makeCases() }));
}

function fromFile(file: VectorFile, parse: (text: string) => Case[]): (sources: Sources) => Prepared {
  return ({ vectors }) => {
    if (vectors === undefined)
      return { cases: [], lacksVectors: true, reason: 'This runtime cannot read vector files.' };
    const cases = readVectors(vectors, file, parse);
    return cases ? { cases } : { cases: [], lacksVectors: true, reason: `No vector file in ${vectors}. ${HOW_TO_GET}` };
  };
}

function openssl(): Prepared {
  const cases = opensslCases();
  return typeof cases === 'string' ? { cases: [], reason: cases } : { cases };
}

/** The suites of single calls. */
export const SINGLE_SUITES: Record<Exclude<SuiteName, BulkSuiteName>, (sources: Sources) => Prepared> = {
  keys: builtIn(keyCases),
  tweaks: builtIn(tweakCases),
  ecdsa: builtIn(ecdsaCases),
  der: builtIn(derCases),
  schnorr: builtIn(schnorrCases),
  ecdh: builtIn(ecdhCases),
  pitfalls: builtIn(pitfallCases),
  contract: ({ provider }) => ({ cases: [...badInputCases(), ...valueCases(), ...handleCases(provider)] }),
  openssl: once(openssl),
  bip340: fromFile(MANIFEST.bip340, bip340Cases),
  bip341: fromFile(MANIFEST.bip341, bip341Cases),
  'rfc6979-nonces': fromFile(MANIFEST.rfc6979Nonces, nonceCases),
  'rfc6979-signatures': fromFile(MANIFEST.rfc6979Signatures, signatureCases),
  'wycheproof-der': fromFile(MANIFEST.wycheproofDer, wycheproof.ecdsaCases),
  'wycheproof-bitcoin': fromFile(MANIFEST.wycheproofBitcoin, wycheproof.ecdsaCases),
  'wycheproof-p1363': fromFile(MANIFEST.wycheproofP1363, wycheproof.ecdsaCases),
  'wycheproof-sha512': fromFile(MANIFEST.wycheproofSha512, wycheproof.ecdsaCases),
  'wycheproof-ecdh': fromFile(MANIFEST.wycheproofEcdh, wycheproof.ecdhCases),
};
