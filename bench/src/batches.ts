/** Bulk work as contenders: wire bytes in, timed from the first `add` to the answer. */
import type { Batch, Result, Secp256k1 } from 'secp-kit';
import { type Contender, loop } from './measure.js';
import { type Sample, samples } from './samples.js';

export type Adder = (batch: Batch, sample: Sample) => void;

export const VALID = {
  schnorrVerify: (batch, s) => batch.addSchnorr(s.schnorr, s.digest, s.xOnly),
  ecdsaVerify: (batch, s) => batch.addEcdsa(s.signature, s.digest, s.pubKey),
  tweakCheck: (batch, s) => batch.addTweakCheck(s.tweaked, s.parity, s.xOnly, s.tweak),
} satisfies Record<string, Adder>;

/** Well-formed but wrong, which is the most work to refuse. */
export const BAD = {
  schnorrVerify: (batch, s) => batch.addSchnorr(s.schnorr, s.wrongDigest, s.xOnly),
  ecdsaVerify: (batch, s) => batch.addEcdsa(s.signature, s.wrongDigest, s.pubKey),
} satisfies Record<string, Adder>;

/** A batch of `size` items. The samples repeat if there are too few. */
export function fill(secp: Secp256k1, add: Adder, size: number, first = 0): Batch {
  const [all, batch] = [samples(), secp.createBatch()];
  for (let i = first; i < first + size; i++) {
    const sample = all[i % all.length];
    if (sample) add(batch, sample);
  }
  return batch;
}

export function countBad(result: Result<true>): number | undefined {
  return result.ok ? 0 : result.error.indexes?.length;
}

/** Batches of `size` items, of which `bad` must be refused. */
export function batches(name: string, secp: Secp256k1, add: Adder, size: number, bad = 0): Contender {
  const starts = Array.from({ length: Math.ceil(samples().length / size) }, (_, i) => i * size);
  const verify = (start: number): Result<true> => fill(secp, add, size, start).verify();
  return loop(name, starts, verify, (result) => countBad(result) === bad, size);
}

/** One call of `ecdsaRecoverMany` on `size` samples. */
export function recoverMany(name: string, secp: Secp256k1, size: number): Contender {
  const all = samples().slice(0, size);
  return loop(
    name,
    [all],
    (items) => secp.ecdsaRecoverMany(items),
    (keys) => all.every(({ pubKey }, i) => keys[i]?.ok && pubKey.equals(keys[i].value.toBytes())),
    all.length,
  );
}
