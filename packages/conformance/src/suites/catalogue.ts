import type { Provider } from '@secp-kit/core';
import type { Case } from '../case.js';
import { once } from '../once.js';
import { MANIFEST, type VectorFile } from '../vectors/manifest.js';
import { hasFile, readVectors } from '../vectors/read.js';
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
import { ellswiftCases } from './protocols/ellswift.js';
import { musig2Cases } from './protocols/musig2.js';
import { silentPaymentCases } from './protocols/silent-payments.js';
import * as bip324 from './public/bip324.js';
import * as bip327 from './public/bip327.js';
import { bip340Cases } from './public/bip340.js';
import { bip341Cases } from './public/bip341.js';
import { bip352Cases } from './public/bip352.js';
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

/** A file, and how its text becomes cases. */
type Reader = readonly [VectorFile, (text: string, provider: Provider) => Case[]];

/** A folder that holds some of the files was most likely filled before the others were needed. */
function whyMissing(vectors: string): string {
  if (!Object.values(MANIFEST).some((file) => hasFile(vectors, file))) {
    return `No vector file in ${vectors}. ${HOW_TO_GET}`;
  }
  return (
    `The vector files in ${vectors} are incomplete, and may be from an earlier version. ` +
    'To complete them, run this again with --download, which fetches only what is missing.'
  );
}

function fromFiles(...readers: Reader[]): (sources: Sources) => Prepared {
  return ({ provider, vectors }) => {
    if (vectors === undefined)
      return { cases: [], lacksVectors: true, reason: 'This runtime cannot read vector files.' };
    const lists = readers.map(([file, parse]) => readVectors(vectors, file, (text) => parse(text, provider)));
    const cases = lists.flatMap((list) => list ?? []);
    return lists.includes(undefined) ? { cases, lacksVectors: true, reason: whyMissing(vectors) } : { cases };
  };
}

function fromFile(...reader: Reader): (sources: Sources) => Prepared {
  return fromFiles(reader);
}

/** A suite that has built-in cases as well as files. */
function protocol(ownCases: (provider: Provider) => Case[], ...readers: Reader[]): (sources: Sources) => Prepared {
  return (sources) => {
    const { cases, lacksVectors, reason } = fromFiles(...readers)(sources);
    return {
      cases: [...ownCases(sources.provider), ...cases],
      ...(lacksVectors && {
        lacksVectors,
        reason: `The built-in cases ran, but not every public one. ${reason ?? ''}`,
      }),
    };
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
  bip327: protocol(
    musig2Cases,
    [MANIFEST.bip327KeySort, bip327.keySortCases],
    [MANIFEST.bip327KeyAgg, bip327.keyAggCases],
    [MANIFEST.bip327NonceGen, bip327.nonceGenCases],
    [MANIFEST.bip327NonceAgg, bip327.nonceAggCases],
    [MANIFEST.bip327SignVerify, bip327.signVerifyCases],
    [MANIFEST.bip327Tweak, bip327.tweakCases],
    [MANIFEST.bip327DetSign, bip327.detSignCases],
    [MANIFEST.bip327SigAgg, bip327.sigAggCases],
  ),
  bip324: protocol(
    once(ellswiftCases),
    [MANIFEST.bip324Decode, bip324.decodeCases],
    [MANIFEST.bip324Inverse, bip324.inverseCases],
    [MANIFEST.bip324Packets, bip324.secretCases],
  ),
  bip352: protocol(once(silentPaymentCases), [MANIFEST.bip352, bip352Cases]),
};
