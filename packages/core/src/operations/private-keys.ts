import { fromBigInt } from '../base/bytes.js';
import { CHECKED } from '../base/opaque.js';
import { refuseArgument } from '../base/refusal.js';
import { wiping } from '../base/wiping.js';
import type { Context } from '../context/context.js';
import { N } from '../curve/constants.js';
import { isNonZeroScalar } from '../curve/scalar.js';
import type { Engine } from '../engine/engine.js';
import { ANY_BYTES, type BytesRule, readBytes } from '../guards/bytes.js';
import { readSecret } from '../input/keys.js';
import { ADDEND, FACTOR, PRIVATE_KEY, readNumber } from '../input/scalars.js';
import { KeyPair } from '../values/key-pair.js';
import { PrivKey } from '../values/secrets.js';

/** A sound source misses the range once in 2^128 draws. */
const MOST_DRAWS = 16;

export function ecPrivKeyCreate(context: Context): PrivKey {
  for (let draw = 0; draw < MOST_DRAWS; draw++) {
    const candidate = context.random();
    if (isNonZeroScalar(candidate)) return new PrivKey(CHECKED, candidate);
  }
  return refuseArgument(
    'invalid-argument',
    'randomBytes',
    `gave no valid key in ${MOST_DRAWS} draws, so it is not random.`,
  );
}

export function ecPrivKeyParse(_: Context, scalar: unknown): PrivKey {
  return new PrivKey(CHECKED, readNumber(scalar, { argument: 'scalar', phrase: 'The private key' }, PRIVATE_KEY));
}

const ENTROPY: BytesRule = { ...ANY_BYTES, lengths: '32 to 1024', allows: (length) => length >= 32 && length <= 1024 };

/** Users keep the entropy in place of the key, so this mapping must never change. */
export function ecPrivKeyFromEntropy(_: Context, entropy: unknown): PrivKey {
  const rest = wiping(readBytes(entropy, 'entropy', ENTROPY), (bytes) =>
    bytes.reduce((value, byte) => ((value << 8n) | BigInt(byte)) % (N - 1n), 0n),
  );
  return new PrivKey(CHECKED, fromBigInt(rest + 1n));
}

export function ecKeyPairCreate(context: Context, privKey?: unknown): KeyPair {
  if (privKey === undefined) return pairWithNewKey(context, ecPrivKeyCreate(context));
  return new KeyPair(CHECKED, privKey as PrivKey, context.engine.publicKey(readSecret(privKey)));
}

/** The pair for a key that the caller has not seen, and so could not destroy if the engine failed. */
export function pairWithNewKey(context: Context, privKey: PrivKey): KeyPair {
  try {
    return ecKeyPairCreate(context, privKey);
  } catch (thrown) {
    privKey.destroy();
    throw thrown;
  }
}

export function ecPrivKeyTweakAdd({ engine }: Context, privKey: unknown, tweak: unknown): PrivKey {
  const secret = readSecret(privKey);
  return wiping(readNumber(tweak, 'tweak', ADDEND), (addend) => addToSecret(engine, secret, addend));
}

export function ecPrivKeyTweakMul({ engine }: Context, privKey: unknown, tweak: unknown): PrivKey {
  const secret = readSecret(privKey);
  const product = wiping(readNumber(tweak, 'tweak', FACTOR), (factor) => engine.secretMultiply(secret, factor));
  return new PrivKey(CHECKED, product);
}

export function ecPrivKeyNegate({ engine }: Context, privKey: unknown): PrivKey {
  return new PrivKey(CHECKED, engine.secretNegate(readSecret(privKey)));
}

/** The key secret + addend. */
export function addToSecret(engine: Engine, secret: Uint8Array, addend: Uint8Array): PrivKey {
  const sum = engine.secretAdd(secret, addend);
  return sum ? new PrivKey(CHECKED, sum) : refuseArgument('invalid-tweak', 'tweak', 'cancels the key: their sum is 0.');
}
