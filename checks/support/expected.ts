import { createHash } from 'node:crypto';
import { schnorr, secp256k1 } from '@noble/curves/secp256k1.js';
import { expect } from 'vitest';
import { ENTRY_POINTS, PEERS } from '../../packaging/conditions.js';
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

/** The provider `kernel`, where there is no addon. */
export const KERNEL_ON_WASM = { description: { id: 'kernel', kernel: 'wasm' }, answers: ANSWERS };

export const KERNEL_ON_ADDON = { description: { id: 'kernel', kernel: NATIVE_KERNEL }, answers: ANSWERS };

/** apps/tour.js did its errand for each entry point that is no provider and needs no peer. */
export const TOUR = Object.fromEntries(
  ENTRY_POINTS.filter((name) => !['kernel', ...PEERS, ...Object.keys(WORKING)].includes(name)).map((name) => [
    name,
    true,
  ]),
);

/** The tour, where the addons load. */
export const EVERYTHING = { providers: { ...WORKING, kernel: KERNEL_ON_ADDON }, tour: TOUR };

/** The tour, where they do not. */
export const ALL_BUT_ADDONS = {
  providers: { kernel: KERNEL_ON_WASM, wasm: WORKING.wasm, pure: WORKING.pure },
  tour: TOUR,
};

/** The tour, where `pure` runs on the package's copy of noble. */
export const ON_ANY_NOBLE = { providers: { ...EVERYTHING.providers, pure: { answers: ANSWERS } }, tour: TOUR };

/** The tour in a bundle for Node, which says how to get the addons back. */
export const BUNDLED = {
  ...ALL_BUT_ADDONS,
  chosen: { skippedKernels: Array(2).fill({ reason: expect.stringMatching(/bundle.*external/) as unknown }) },
};

/** `pure` works, and no other provider is registered. */
export function expectPureAlone({ chosen, providers }: Survey, pure: object = WORKING.pure): void {
  expect(chosen).toMatchObject({ id: 'pure', skipped: [] });
  expect(Object.keys(providers)).toEqual(['pure']);
  expect(providers.pure).toMatchObject(pure);
}

/** An entry of `describe().skipped`, with a reason that matches. */
export function skipped(id: string, reason: RegExp): object {
  return { id, code: 'provider-unavailable', reason: expect.stringMatching(reason) as unknown };
}
