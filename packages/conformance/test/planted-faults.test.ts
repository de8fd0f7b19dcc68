import { provider as wasm } from '@secp-kit/backend-wasm';
import type { Batch, Result, Secp256k1 } from '@secp-kit/core';
import { defineProvider, RecordLayout, VERDICT_VALID, type Engine } from '@secp-kit/core/engine';
import { describe, expect, it } from 'vitest';
import { runConformance } from '../src/index.js';
import { bytes32, concat, toHex, toInt } from '../src/reference/bytes.js';
import { add, G, liftX, multiply, N, type Point } from '../src/reference/curve.js';
import { compact, nonce, signWithNonce } from '../src/reference/ecdsa.js';
import { challenge } from '../src/reference/schnorr.js';
import { failedCases, scratch, withFault, type Fault } from './support.js';

const isBytes = (value: unknown, length: number): value is Uint8Array =>
  value instanceof Uint8Array && value.length === length;

function withMessage<T>(result: Result<T>, message: string): Result<T> {
  return result.ok ? result : (Object.create(result, { error: { value: { ...result.error, message } } }) as Result<T>);
}

function forwarding(batch: Batch): Omit<Batch, 'addSchnorr'> {
  return {
    size: batch.size,
    addEcdsa: (...args) => batch.addEcdsa(...args),
    addTweakCheck: (...args) => batch.addTweakCheck(...args),
    verify: () => batch.verify(),
    verifyAsync: (options) => batch.verifyAsync(options),
  };
}

/** Accepts two Schnorr signatures if the plain sum of their equations holds. */
function unweightedBatch(sound: Secp256k1): Batch {
  const batch = sound.createBatch();
  const items: Uint8Array[][] = [];
  const sumIsInfinity = (): boolean =>
    items.reduce<Point | undefined>((sum, [signature, message, key]) => {
      const [r, s, x] = [toInt(signature!.subarray(0, 32)), toInt(signature!.subarray(32)), toInt(key!)];
      return add(add(sum, multiply(-s, G)), add(liftX(r), multiply(challenge(r, x, message!), liftX(x) ?? G)));
    }, undefined) === undefined;
  return {
    ...forwarding(batch),
    addSchnorr: (...args) => (items.push(args as Uint8Array[]), batch.addSchnorr(...args)),
    verify: () => (items.length === 2 && batch.size === 2 && sumIsInfinity() ? sound.createBatch() : batch).verify(),
  };
}

const INTERFACE_FAULTS: [fault: string, namedBy: string, plant: Fault][] = [
  [
    'accepts high-S',
    'pitfalls > high-S is refused unless accepted: an ordinary s',
    (sound) => ({
      ecdsaVerify: (signature, digest, key) => sound.ecdsaVerify(signature, digest, key, { highS: 'accept' }),
    }),
  ],
  [
    'draws its nonce from an unreduced digest',
    'pitfalls > digest 2^256 - 1 is reduced',
    (sound) => ({
      ecdsaSign(digest, key, options) {
        if (toInt(digest) < N) return sound.ecdsaSign(digest, key, options);
        const secret = toInt(key.exportBytes());
        return sound.ecdsaSignatureParseCompact(compact(signWithNonce(secret, digest, nonce(secret, digest, digest))));
      },
    }),
  ],
  [
    'gives the wrong parity',
    'tweaks > public key, seeded 0',
    (sound) => ({
      xOnlyPubKeyTweakAdd: (key, tweak) =>
        sound.xOnlyPubKeyTweakAdd(key, tweak).map((tweaked) => ({ ...tweaked, parity: tweaked.parity ? 0 : 1 })),
    }),
  ],
  [
    'skips the on-curve check',
    'keys > public key with y off the curve is refused',
    (sound) => ({
      ecPubKeyParse: (key) =>
        sound.ecPubKeyParse(isBytes(key, 65) && key[0] === 4 ? concat(2 + (key[64]! & 1), key.subarray(1, 33)) : key),
    }),
  ],
  [
    'mutates its input',
    'tweaks > private key, seeded 0',
    (sound) => ({
      ecPrivKeyTweakAdd(key, tweak) {
        const sum = sound.ecPrivKeyTweakAdd(key, tweak);
        if (isBytes(tweak, 32)) tweak.fill(0);
        return sum;
      },
    }),
  ],
  [
    'keeps its input',
    'contract > ecPointUncompress copies bytes in and out',
    (sound) => {
      const kept = new Map<string, Result<Uint8Array>>();
      return {
        ecPointUncompress(key) {
          if (!kept.has(toHex(key))) kept.set(toHex(key), sound.ecPointUncompress(key));
          return kept.get(toHex(key))!;
        },
      };
    },
  ],
  [
    'accepts hybrid keys',
    'pitfalls > hybrid key 06 with y parity 0 is refused',
    (sound) => ({ ecPubKeyParse: (key) => sound.ecPubKeyParse(isBytes(key, 65) ? concat(4, key.subarray(1)) : key) }),
  ],
  [
    'throws in place of a failed Result',
    'pitfalls > ECDSA r = n is malformed',
    (sound) => ({
      ecdsaSignatureParseCompact: (bytes) => (
        sound.ecdsaSignatureParseCompact(bytes).unwrap(),
        sound.ecdsaSignatureParseCompact(bytes)
      ),
    }),
  ],
  [
    'signs with zero aux by default',
    'pitfalls > schnorrSigSign32 draws fresh aux by default',
    (sound) => ({
      schnorrSigSign32: (message, keys, options) =>
        sound.schnorrSigSign32(message, keys, { auxRand: bytes32(0n), ...options }),
    }),
  ],
  [
    'quotes a secret',
    'keys > private key n is refused',
    (sound) => ({ ecPrivKeyParse: (key) => withMessage(sound.ecPrivKeyParse(key), `bad key ${String(key)}`) }),
  ],
  [
    'does not name the bad argument',
    'contract > ecdsaSign refuses a bad argument 1',
    (sound) => ({ ecdsaSign: (...args) => withMessage(sound.ecdsaSign(...args), 'bad input') }),
  ],
  ['ignores close', 'contract > ecdsaSign refuses a closed handle', () => ({ close: () => undefined })],
  [
    'batches without weights',
    'batch > cancelling pair of Schnorr signatures at 0 and 1 of 2',
    (sound) => ({ createBatch: () => unweightedBatch(sound) }),
  ],
  [
    'wipes the bytes that it batches',
    'batch > 2 valid Schnorr signatures',
    (sound) => ({
      createBatch() {
        const batch = sound.createBatch();
        return {
          ...forwarding(batch),
          addSchnorr(signature, message, key) {
            batch.addSchnorr(signature, message, key);
            if (isBytes(signature, 64)) signature.fill(0);
            return batch;
          },
        };
      },
    }),
  ],
  [
    'ignores the high bit of a recovery id in bulk',
    'batch > pitfalls: recovery id 2 with only r + n on the curve',
    (sound) => ({
      ecdsaRecoverMany: (items) =>
        sound.ecdsaRecoverMany(items.map((item) => ({ ...item, recoveryId: item.recoveryId & 1 }))),
    }),
  ],
];

const ENGINE_FAULTS: [fault: string, namedBy: string, plant: (sound: Engine) => Partial<Engine>][] = [
  [
    'looks for r, not r + n, on the curve',
    'pitfalls > recovery id 2 with only r + n on the curve',
    (sound) => ({
      ecdsaRecover: (signature, ...rest) =>
        liftX(toInt(signature.subarray(0, 32))) && sound.ecdsaRecover(signature, ...rest),
    }),
  ],
  [
    'overwrites the key that it multiplies by 5',
    'pitfalls > a private key with y parity 0 is never overwritten',
    (sound) => ({
      secretMultiply(secret, tweak) {
        const product = sound.secretMultiply(secret, tweak);
        if (toInt(tweak) === 5n) secret.set(product);
        return product;
      },
    }),
  ],
  [
    'throws on a Schnorr r of n or more',
    'pitfalls > Schnorr R with x = n is well-formed',
    (sound) => ({
      schnorrVerify(signature, ...rest) {
        if (toInt(signature.subarray(0, 32)) >= N) throw new TypeError('Expected Signature');
        return sound.schnorrVerify(signature, ...rest);
      },
    }),
  ],
  [
    'has a kernel that accepts whatever has r = 5',
    'kernel-verifier > ecdsa: verifying with r that is the x of no point',
    (sound) => ({
      loadKernel(forced) {
        const kernel = sound.loadKernel!(forced).kernel!;
        const verify: typeof kernel.verify = (records, seed, verdicts) => {
          kernel.verify(records, seed, verdicts);
          if (toInt(records.subarray(RecordLayout.a, RecordLayout.b)) === 5n) verdicts[0] = VERDICT_VALID;
        };
        return { kernel: { ...kernel, verify }, skipped: [] };
      },
    }),
  ],
];

function withEngineFault(plant: (sound: Engine) => Partial<Engine>) {
  return defineProvider({ id: 'faulty', priority: 0, load: () => ({ ...wasm.load(), ...plant(wasm.load()) }) });
}

const only = (namedBy: string) => ({ suites: namedBy.split(' > ', 1), vectors: scratch() });

describe('a planted fault is named', () => {
  it.each(INTERFACE_FAULTS)('in a handle that %s', async (_, namedBy, plant) => {
    const report = await runConformance(withFault(plant), only(namedBy));
    expect(failedCases(report)).toContain(namedBy);
    expect(report.ok).toBe(false);
  });

  it.each(ENGINE_FAULTS)('in an engine that %s', async (_, namedBy, plant) => {
    expect(failedCases(await runConformance(withEngineFault(plant), only(namedBy)))).toContain(namedBy);
  });

  it("in an engine that core's self-test stops", async () => {
    const report = await runConformance(
      withEngineFault(() => ({ ecdsaVerify: () => true })),
      only('keys'),
    );
    expect(report).toMatchObject({ ok: false, loadError: { code: 'self-test-failed' }, suites: [] });
  });
});
