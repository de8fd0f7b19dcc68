/** Known answers for every operation of an engine. They catch a broken install; conformance is the real proof. */
import { equalBytes } from '../base/bytes.js';
import { fromHex } from '../base/hex.js';
import { attempt, refuse } from '../base/refusal.js';
import { negatePoint, xOf } from '../curve/point.js';
import type { Engine } from '../engine/engine.js';
import { describeType, isRecord } from '../guards/describe.js';
import { isBytes } from '../guards/typed-array.js';
import { isTrue } from '../operations/verdicts.js';

/** The key is the SHA-256 of a fixed phrase and guards nothing. Its y is odd, so Schnorr signing must negate it. */
const KNOWN = {
  secret: '36d9461f8edefe3f1887c00e8e0a4c7f03c762921ddc3e301084a40b1fd17abb',
  digest: '583aab031a3bbb397e10dbd56263cf3305d4f7298f8e9a5439d013d2c7601ca7',
  tweak: '5255d86a769a9b0e7bb83b619a5899efa9211d310668e91246edcdca29e2c589',
  point:
    '68176348e5e397259022170ef5d4e88b02ed98638fa4baf31658cdff4591371e' +
    '4124206c536a092633d0b38ff564f29f22e3ffa58d383e8a374b6a9512c7391b',
  ecdsa:
    'b023d5424aaeb949032dffd0f98ac960ca0783d2281c54f2e30a49f5ba0c6f9c' +
    '1aa8c25ef48c1eb4933faf307339854b34b8f030df130c4dcb18b7bb82a0de55',
  schnorr:
    'b5fb74dd502f9a04beed6e53ed0198db1c6edb79474813e1f8d315b828552d9a' +
    '1219305f43911db44af79405627d9e5c1b43a59051ffaad32616e5cddbf4c321',
  sum:
    'cd3b829397141e06113f0da3332332af6fe853c022c452d9639f394b1c9e0195' +
    '8b09d4ca364613a61f221ca295d129e73508c126f7280599c124dd4301b2b82c',
  product:
    '74ce3f7246fba53cb1bc3223ee0ea0c7c955ef3beef504ea1a9e729a477b1b2d' +
    '1afa32f02056a1555cdf711c4a66b597fa6f50cd88c668e3da7bc28d011f4768',
};

/** Core copies with `slice`. A Buffer's gives a view, so users could change a key or wipe a secret through its copy. */
function isPlainBytes(answer: unknown): answer is Uint8Array {
  if (isBytes(answer) && 'readUInt8' in answer) refuse('self-test-failed', 'gave a Buffer, not a plain Uint8Array');
  return isBytes(answer);
}

function areSentences(list: unknown): boolean {
  return Array.isArray(list) && list.every((entry) => typeof entry === 'string');
}

function checks(engine: Engine): Record<string, () => boolean> {
  const [secret, digest, tweak] = [fromHex(KNOWN.secret), fromHex(KNOWN.digest), fromHex(KNOWN.tweak)];
  const [point, sum, product] = [fromHex(KNOWN.point), fromHex(KNOWN.sum), fromHex(KNOWN.product)];
  const [ecdsa, schnorr] = [fromHex(KNOWN.ecdsa), fromHex(KNOWN.schnorr)];
  const same = (actual: unknown, expected: Uint8Array): boolean => isPlainBytes(actual) && equalBytes(actual, expected);
  const isKeyOf = (key: Uint8Array | undefined, expected: Uint8Array): boolean =>
    isPlainBytes(key) && same(engine.publicKey(key), expected);
  const tellsApart = (verify: (message: Uint8Array) => unknown): boolean =>
    isTrue(verify(digest)) && verify(tweak) === false;
  return {
    ecPubKeyCreate: () => isKeyOf(secret, point),
    ecPubKeyParse: () => same(engine.liftX(xOf(point), 1), point) && !engine.liftX(new Uint8Array(32), 0),
    ecPubKeyCombine: () => same(engine.pointAdd(point, engine.publicKey(tweak)), sum),
    ecPubKeyTweakAdd: () => same(engine.pointAddTweak(point, tweak), sum),
    ecPubKeyTweakMul: () => same(engine.pointMultiply(point, tweak), product),
    ecPrivKeyTweakAdd: () => isKeyOf(engine.secretAdd(secret, tweak), sum),
    ecPrivKeyTweakMul: () => isKeyOf(engine.secretMultiply(secret, tweak), product),
    ecPrivKeyNegate: () => isKeyOf(engine.secretNegate(secret), negatePoint(point)),
    ecdh: () => same(engine.ecdh(point, tweak), product),
    ecdsaSign() {
      const { signature, recoveryId } = engine.ecdsaSign(digest, secret, tweak);
      return same(signature, ecdsa) && recoveryId === 0;
    },
    ecdsaVerify: () => tellsApart((message) => engine.ecdsaVerify(ecdsa, message, point)),
    ecdsaRecover: () => same(engine.ecdsaRecover(ecdsa, 0, digest), point),
    schnorrSigSign: () => same(engine.schnorrSign(digest, secret, point, tweak), schnorr),
    schnorrSigVerify: () => tellsApart((message) => engine.schnorrVerify(schnorr, message, xOf(point))),
    caveats: () => areSentences(engine.caveats ?? []),
  };
}

const METHODS = [
  ...['liftX', 'pointAdd', 'pointAddTweak', 'pointMultiply'],
  ...['publicKey', 'secretAdd', 'secretMultiply', 'secretNegate', 'ecdh'],
  ...['ecdsaSign', 'ecdsaVerify', 'ecdsaRecover', 'schnorrSign', 'schnorrVerify'],
];

/** Says what keeps the result of `load` from being an engine at all, if anything does. */
export function findMissingPart(engine: unknown): string | undefined {
  if (!isRecord(engine) || 'then' in engine) return `load must return an engine, got ${describeType(engine)}`;
  const missing = METHODS.find((name) => typeof engine[name] !== 'function');
  return missing && `the engine has no method ${missing}`;
}

/** Names the first operation that fails, if one does. What is always handed over is tested where it goes. */
export function findWrongAnswer(engine: Engine, skipped: readonly string[] = []): string | undefined {
  for (const [operation, check] of Object.entries(checks(engine))) {
    const outcome = attempt(() => skipped.includes(operation) || isHandedOver(engine, operation) || check());
    if (!outcome.ok) {
      return `${operation} ${outcome.error.code === 'self-test-failed' ? outcome.error.message : 'threw an error'}`;
    }
    if (!outcome.value) return `${operation} gave a wrong answer`;
  }
  return undefined;
}

function isHandedOver({ delegated = [] }: Engine, name: string): boolean {
  return delegated.some(({ operation, when }) => operation === name && when === undefined);
}
