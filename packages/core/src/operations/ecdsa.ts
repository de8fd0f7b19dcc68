import { digest as platformDigest } from '#hashes';
import { CHECKED } from '../base/opaque.js';
import { refuse, resultOf } from '../base/refusal.js';
import type { Context } from '../context/context.js';
import type { Engine } from '../engine/engine.js';
import { ANY_BYTES, type BytesRule, exactly, readBytes, readBytesOrText } from '../guards/bytes.js';
import { type RawOptions, readCallback, readChoice, readFlag, readOptions } from '../guards/options.js';
import { readEcdsaClaim } from '../input/claims.js';
import { readSecret, requirePoint } from '../input/keys.js';
import { readDigest } from '../input/scalars.js';
import { EcdsaSignature, RecoverableSignature } from '../values/signatures.js';
import { checkOwnEcdsa } from './own-signatures.js';

type Signed = ReturnType<Engine['ecdsaSign']>;

const SIGN_OPTIONS = ['extraEntropy', 'lowR'] as const;

export function ecdsaSign(context: Context, digest: unknown, privKey: unknown, options?: unknown): EcdsaSignature {
  const { signature } = sign(context, digest, privKey, readOptions(options, SIGN_OPTIONS));
  return new EcdsaSignature(CHECKED, signature);
}

export function ecdsaSignRecoverable(
  context: Context,
  digest: unknown,
  privKey: unknown,
  options?: unknown,
): RecoverableSignature {
  const { signature, recoveryId } = sign(context, digest, privKey, readOptions(options, SIGN_OPTIONS));
  return new RecoverableSignature(CHECKED, signature, recoveryId);
}

export function ecdsaSignMessage(
  context: Context,
  message: unknown,
  privKey: unknown,
  options?: unknown,
): EcdsaSignature {
  const given = readOptions(options, ['hash', ...SIGN_OPTIONS]);
  const { signature } = sign(context, hashMessage(context, message, given.hash), privKey, given);
  return new EcdsaSignature(CHECKED, signature);
}

export function ecdsaVerify(
  { engine, checker }: Context,
  signature: unknown,
  digest: unknown,
  pubKey: unknown,
  options?: unknown,
): true {
  const claim = readEcdsaClaim({ signature, digest, pubKey, options });
  if (checker.ecdsa(claim)) return true;
  requirePoint(engine, claim.key);
  return refuse('verification-failed', 'The ECDSA signature is not valid for this digest and public key.');
}

export function ecdsaVerifyMessage(
  context: Context,
  signature: unknown,
  message: unknown,
  pubKey: unknown,
  options?: unknown,
): true {
  const { hash, highS } = readOptions(options, ['hash', 'highS']);
  return ecdsaVerify(context, signature, hashMessage(context, message, hash), pubKey, { highS });
}

function sign(context: Context, digest: unknown, privKey: unknown, given: RawOptions<'extraEntropy' | 'lowR'>): Signed {
  const reduced = readDigest(digest);
  const lowR = readFlag(given.lowR, 'lowR');
  const entropy = readExtraEntropy(context, given.extraEntropy);
  try {
    const secret = readSecret(privKey);
    const signWith = (extra: Uint8Array | undefined): Signed => context.engine.ecdsaSign(reduced, secret, extra);
    const signed = lowR ? grindLowR(signWith, entropy) : signWith(entropy);
    if (context.verifySignatures) checkOwnEcdsa(context, signed, reduced, secret);
    return signed;
  } finally {
    entropy?.fill(0);
  }
}

const EXTRA_ENTROPY = exactly(32, "32 bytes in a Uint8Array, or 'random'");

function readExtraEntropy(context: Context, value: unknown): Uint8Array | undefined {
  if (value === undefined) return undefined;
  return value === 'random' ? context.random() : readBytes(value, 'extraEntropy', EXTRA_ENTROPY);
}

/** As Bitcoin Core: after the first try, the extra bytes are a little-endian counter from 1, here XOR any entropy. */
function grindLowR(signWith: (extra: Uint8Array | undefined) => Signed, entropy: Uint8Array | undefined): Signed {
  const extra = entropy ?? new Uint8Array(32);
  const firstByte = extra[0] ?? 0;
  // Each try succeeds half the time, so the counter never needs a second byte.
  for (let counter = 0; counter < 256; counter++) {
    extra[0] = firstByte ^ counter;
    const signed = signWith(counter === 0 ? entropy : extra);
    if ((signed.signature[0] ?? 0) < 0x80) return signed;
  }
  return refuse('provider-unavailable', "The provider's engine ignores extra entropy, so it cannot give a low r.");
}

const HASH_NAMES = ['sha256', 'sha384', 'sha512'] as const;
const HASH_RESULT: BytesRule = { ...ANY_BYTES, lengths: '1 or more', allows: (length) => length > 0 };

function hashMessage(context: Context, message: unknown, hash: unknown): Uint8Array {
  const bytes = readBytesOrText(message, 'message');
  if (typeof hash === 'function') {
    return fit(readBytes(readCallback(hash, 'hash')?.(bytes), resultOf('hash'), HASH_RESULT));
  }
  const name = readChoice(hash, 'hash', HASH_NAMES, 'a function') ?? 'sha256';
  return name === 'sha256' ? context.sha256(bytes) : fit(platformDigest(name, bytes));
}

/** SEC 1, section 4.1.3, step 5: the leftmost 256 bits, as a number. */
function fit(digest: Uint8Array): Uint8Array {
  const fitted = new Uint8Array(32);
  fitted.set(digest.subarray(0, 32), Math.max(0, 32 - digest.length));
  return fitted;
}
