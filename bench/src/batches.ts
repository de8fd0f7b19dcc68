/** Bulk work as contenders: wire bytes in, timed from the call, or from the first `add`, to the answer. */
import type { Batch, Result, Secp256k1, VerifyItem } from 'secp-kit';
import * as tiny from 'tiny-secp256k1';
import { type Contender, loop } from './measure.js';
import { firstSample, type Sample, samples, sha256 } from './samples.js';

export type ItemMaker = (sample: Sample) => VerifyItem;

export const VALID = {
  schnorrVerify: (s) => ({ kind: 'schnorr', signature: s.schnorr, message: s.digest, pubKey: s.xOnly }),
  ecdsaVerify: (s) => ({ kind: 'ecdsa', signature: s.signature, digest: s.digest, pubKey: s.pubKey }),
  tweakCheck: (s) => ({ kind: 'tweak', tweaked: s.tweaked, parity: s.parity, internal: s.xOnly, tweak: s.tweak }),
} satisfies Record<string, ItemMaker>;

/** Well-formed but wrong, which is the most work to refuse. */
export const BAD = {
  schnorrVerify: (s) => ({ ...VALID.schnorrVerify(s), message: s.wrongDigest }),
  ecdsaVerify: (s) => ({ ...VALID.ecdsaVerify(s), digest: s.wrongDigest }),
} satisfies Record<string, ItemMaker>;

export const HINTED = {
  right: (s) => ({ ...VALID.ecdsaVerify(s), recoveryId: s.recoveryId }),
  wrong: (s) => ({ ...VALID.ecdsaVerify(s), recoveryId: s.recoveryId ^ 1 }),
  bad: (s) => ({ ...BAD.ecdsaVerify(s), recoveryId: s.recoveryId }),
} satisfies Record<string, ItemMaker>;

/** `size` items. The samples repeat if there are too few. */
export function itemsOf(make: ItemMaker, size: number, first = 0): VerifyItem[] {
  const all = samples();
  const distinct = Array.from({ length: Math.min(size, all.length) }, (_, i) =>
    make(all[(first + i) % all.length] as Sample),
  );
  return Array.from({ length: size }, (_, i) => distinct[i % distinct.length] as VerifyItem);
}

export function batchOf(secp: Secp256k1, items: readonly VerifyItem[]): Batch {
  const batch = secp.createBatch();
  for (const item of items) {
    if (item.kind === 'schnorr') batch.addSchnorr(item.signature, item.message, item.pubKey);
    else if (item.kind === 'ecdsa') batch.addEcdsa(item.signature, item.digest, item.pubKey);
    else batch.addTweakCheck(item.tweaked, item.parity, item.internal, item.tweak);
  }
  return batch;
}

export function countBad(result: Result<true>): number | undefined {
  return result.ok ? 0 : result.error.indexes?.length;
}

function listsOf(make: ItemMaker, size: number): VerifyItem[][] {
  return Array.from({ length: Math.ceil(samples().length / size) }, (_, i) => itemsOf(make, size, i * size));
}

/** Calls of `verifyMany` on `size` items, of which `bad` must be refused. */
export function verifyMany(name: string, secp: Secp256k1, make: ItemMaker, size: number, bad = 0): Contender {
  const verify = (items: VerifyItem[]): Result<true> => secp.verifyMany(items);
  return loop(name, listsOf(make, size), verify, (result) => countBad(result) === bad, size);
}

/** The same through `createBatch`. */
export function batches(name: string, secp: Secp256k1, make: ItemMaker, size: number): Contender {
  const verify = (items: VerifyItem[]): Result<true> => batchOf(secp, items).verify();
  return loop(name, listsOf(make, size), verify, ({ ok }) => ok, size);
}

/** One call that gives a Result for each input. */
function each<Input, T>(
  name: string,
  inputs: readonly Input[],
  call: (inputs: readonly Input[]) => Result<T>[],
  isCorrect: (answer: T, index: number) => boolean,
): Contender {
  const allCorrect = (results: Result<T>[]): boolean =>
    results.length === inputs.length && results.every((result, i) => result.ok && isCorrect(result.value, i));
  return loop(name, [inputs], call, allCorrect, inputs.length);
}

export function recoverMany(name: string, secp: Secp256k1, size: number): Contender {
  const all = samples().slice(0, size);
  return each(name, all, secp.ecdsaRecoverMany.bind(secp), (key, i) => all[i]?.pubKey.equals(key.toBytes()) === true);
}

/** Different tweaks of one key. */
export function tweakAddMany(name: string, secp: Secp256k1, size: number): Contender {
  const { pubKey } = firstSample();
  const tweaks = samples()
    .slice(0, size)
    .map(({ tweak }) => tweak);
  const sums = tweaks.map((tweak) => Buffer.from(tiny.pointAddScalar(pubKey, tweak) ?? []));
  return each(
    name,
    tweaks,
    (all) => secp.ecPubKeyTweakAddMany(pubKey, all),
    (sum, i) => sums[i]?.equals(sum.toBytes()) === true,
  );
}

/** One secret with different 33-byte keys. */
export function ecdhMany(name: string, secp: Secp256k1, size: number): Contender {
  const { secret } = firstSample();
  const privKey = secp.ecPrivKeyParse(secret).unwrap();
  const keys = samples()
    .slice(0, size)
    .map(({ peerKey }) => peerKey);
  const shared = keys.map((key) => sha256(tiny.pointMultiply(key, secret) ?? ''));
  return each(
    name,
    keys,
    (all) => secp.ecdhMany(all, privKey),
    (answer, i) => shared[i]?.equals(answer.exportBytes()) === true,
  );
}
