/** Sets of keys and signatures that belong together, from numbers that lean on the boundaries. */
import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { Secp256k1 } from 'secp-kit';
import { provider as hermes } from 'secp-kit/hermes';
import { provider as kernel } from 'secp-kit/kernel';

const { N, P } = Secp256k1;
const maker = Secp256k1.get();

/** For a longer or another run, set SECP_KIT_TEST_SEED and SECP_KIT_TEST_SCALE. */
export function runs(count: number) {
  const { SECP_KIT_TEST_SEED: seed = 256, SECP_KIT_TEST_SCALE: scale = 1 } = process.env;
  return { seed: Number(seed), numRuns: count * Number(scale) };
}

export const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex');
export const bytesOf = (value: bigint) => Uint8Array.from(Buffer.from(value.toString(16).padStart(64, '0'), 'hex'));

const EDGES = [0n, 1n, 2n, 3n, 7n, P - N - 1n, P - N, N / 2n, N / 2n + 1n, N - 1n, N, N + 1n, P - 1n, P, P + 1n];
export const edges = fc.constantFrom(...EDGES, 2n ** 256n - 1n, Secp256k1.G.x);
const numbers = fc.oneof(edges, fc.bigInt(0n, 2n ** 256n - 1n));
const nonZeroScalars = numbers.map((value) => (value % N === 0n ? 1n : value % N));

export function sceneOf(secret: bigint, other: bigint, tweak: bigint, digest: Uint8Array, message: Uint8Array) {
  const privKey = maker.ecPrivKeyParse(secret).unwrap();
  const keyPair = maker.ecKeyPairCreate(privKey);
  const { pubKey, xOnlyPubKey } = keyPair;
  const recoverable = maker.ecdsaSignRecoverable(digest, privKey).unwrap();
  const { signature } = recoverable;
  return {
    secret: bytesOf(secret),
    tweak: bytesOf(tweak),
    digest,
    message,
    privKey,
    keyPair,
    pubKey,
    xOnlyPubKey,
    otherKey: maker.ecPubKeyCreate(maker.ecPrivKeyParse(other).unwrap()),
    recoverable,
    signature,
    der: maker.ecdsaSignatureSerializeDer(signature),
    messageSignature: maker.ecdsaSignMessage(message, privKey).unwrap(),
    schnorr: maker.schnorrSigSign(message, keyPair, { auxRand: digest }).unwrap(),
    tweaked: maker.xOnlyPubKeyTweakAdd(xOnlyPubKey, tweak).unwrapOr({ xOnlyPubKey, parity: 0 }),
    sharedSecret: maker.ecdh(pubKey, privKey).unwrap(),
  };
}

export type Scene = ReturnType<typeof sceneOf>;

const messages = fc.oneof(numbers.map(bytesOf), fc.uint8Array({ maxLength: 130, size: 'max' }));

/** One in three has a key that the other key and the tweak cancel. */
export const scenes = fc
  .tuple(nonZeroScalars, nonZeroScalars, nonZeroScalars, numbers.map(bytesOf), messages, fc.nat(2))
  .map(([secret, other, tweak, digest, message, cancels]) =>
    cancels === 2
      ? sceneOf(secret, N - secret, N - secret, digest, message)
      : sceneOf(secret, other, tweak, digest, message),
  );

/** Bytes that look random, and are the same in every run. */
export const noise = (name: string) => Uint8Array.from(createHash('sha256').update(name).digest());
const scalarNamed = (name: string) => BigInt(`0x${hex(noise(name))}`);

/** A new scene in which every call succeeds. */
export function ordinaryScene(name = ''): Scene {
  const [secret, other, tweak] = ['secret', 'other', 'tweak'].map((part) => scalarNamed(name + part));
  return sceneOf(secret!, other!, tweak!, noise(`${name}digest`), noise(`${name}message`));
}

/** The registered providers, and those that are only used by choice. */
export const providers = [...Secp256k1.all(), hermes, kernel];

/** Every way that work is done, each with the same "random" bytes so that their answers can be compared. */
export const handles = providers.flatMap((provider) =>
  (/pure|hermes|kernel/.test(provider.id) ? (['engine'] as const) : (['engine', 'kernel'] as const)).map((verifier) => {
    const random = noise('random');
    const open = () => provider.get({ verifier, randomBytes: () => random });
    return { name: `${provider.id} (${verifier})`, open, secp: open() };
  }),
);
