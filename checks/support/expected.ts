import { createHash } from 'node:crypto';
import { schnorr, secp256k1 } from '@noble/curves/secp256k1.js';
import { expect } from 'vitest';
import { BAD_ITEMS, filled, INPUTS, type Survey } from '../apps/survey.js';

export type { Survey };

const hex = (bytes: Uint8Array): string => Buffer.from(bytes).toString('hex');
const [secret, digest, auxRand] = [filled(INPUTS.secret), filled(INPUTS.digest), filled(INPUTS.auxRand)];
const pubKey = secp256k1.getPublicKey(secret);

/** What `exercise` must give on every provider, worked out without secp-kit. */
export const ANSWERS = {
  pubKey: hex(pubKey),
  ecdsa: hex(secp256k1.sign(digest, secret, { prehash: false })),
  ecdsaOfText: hex(secp256k1.sign(Buffer.from(INPUTS.text), secret)),
  schnorr: hex(schnorr.sign(digest, secret, auxRand)),
  ecdh: createHash('sha256').update(secp256k1.getSharedSecret(secret, pubKey)).digest('hex'),
  verified: [true, true],
  forged: ['verification-failed', 'verification-failed'],
  freshKeyVerifies: true,
  batch: BAD_ITEMS,
  batchAsync: BAD_ITEMS,
  recovered: hex(pubKey),
};

/** Either of the addon's paths, as the CPU decides. */
export const NATIVE_KERNEL: unknown = expect.stringMatching(/^(ifma|wide64)$/);

/** Each provider at its best. */
export const WORKING = {
  native: { description: { id: 'native', kernel: NATIVE_KERNEL }, answers: ANSWERS },
  wasm: { description: { id: 'wasm', engine: 'tiny-secp256k1', kernel: 'wasm' }, answers: ANSWERS },
  pure: { description: { id: 'pure', engine: '@noble/curves', kernel: null }, answers: ANSWERS },
};

/** All three providers work, and `get()` takes native. */
export const ALL_PROVIDERS = { chosen: { id: 'native', skipped: [] }, providers: WORKING };

/** `pure` works, and no other provider is registered. */
export function expectPureAlone({ chosen, providers }: Survey): void {
  expect(chosen).toMatchObject({ id: 'pure', skipped: [] });
  expect(Object.keys(providers)).toEqual(['pure']);
  expect(providers.pure).toMatchObject(WORKING.pure);
}

/** An entry of `describe().skipped`, with a reason that matches. */
export function skipped(id: string, reason: RegExp): object {
  return { id, code: 'provider-unavailable', reason: expect.stringMatching(reason) as unknown };
}
