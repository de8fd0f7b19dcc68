// One good call of each method, described well enough that any argument can be swapped for a bad one.
import { call, keyPair, privKey, type Method } from '../../case.js';
import { once } from '../../once.js';
import { bytes32, concat } from '../../reference/bytes.js';
import { compressed, finite, parity, publicPoint } from '../../reference/curve.js';
import * as ecdsa from '../../reference/ecdsa.js';
import * as schnorr from '../../reference/schnorr.js';
import { sha256 } from '../../reference/sha256.js';
import { seededBytes, seededScalar } from '../samples.js';

/** One argument of a good call. */
export interface Parameter {
  /** A refusal's message must name it so. */
  readonly name: RegExp;
  readonly good: unknown;
  /** Numbers of bytes that must give `invalid-length`. */
  readonly badLengths?: readonly number[];
  /** The names of wrong types that are right here. */
  readonly alsoTakes?: readonly string[];
  /** Values of the right type that must give `invalid-argument`. */
  readonly badValues?: readonly unknown[];
}

/** A method with its arguments. */
export interface MethodUse {
  readonly method: Method;
  readonly parameters: readonly Parameter[];
  /** It returns no Result, so it refuses by throwing. */
  readonly throwing: boolean;
}

/** The private key of every good call. */
export const contractSecret = once(() => seededScalar('contract'));

const AROUND_32 = [0, 31, 33];
const AROUND_64 = [0, 63, 65, 71];

function options(good: object, ...badValues: object[]): Parameter {
  const name = new RegExp(['options', ...badValues.flatMap(Object.keys)].join('|'));
  return {
    name,
    good,
    alsoTakes: ['undefined', 'a look-alike of bytes', 'an ArrayBuffer'],
    badValues: [...badValues, { misspelt: true }],
  };
}

function describeParameters() {
  const secret = contractSecret();
  const point = publicPoint(secret);
  const text = seededBytes('contract message');
  const signed = ecdsa.sign(secret, sha256(text));
  const output = finite(schnorr.tweakXOnly(point.x, 5n));
  const scalar = { badLengths: AROUND_32, alsoTakes: ['a bigint'] };
  const xOnly = { name: /key|bytes/i, good: bytes32(point.x), badLengths: [0, 31, 34, 64] };
  const signOptions = [{ lowR: 'yes' }, { extraEntropy: 'fresh' }, { extraEntropy: 1 }];
  const hashOptions = [{ hash: 'md5' }, { hash: 256 }, { hash: () => 'text' }];
  const highSOptions = [{ highS: true }, { highS: 'allow' }];
  return {
    secret: {
      name: /privKey/,
      good: privKey(secret),
      alsoTakes: ['a PrivKey'],
      badValues: [bytes32(secret), keyPair(secret)],
    },
    keys: { name: /keyPair/, good: keyPair(secret), badValues: [bytes32(secret)] },
    scalar: { name: /scalar|key/i, good: bytes32(secret), ...scalar },
    entropy: { name: /entropy/, good: text, badLengths: [0, 31, 1025] },
    tweak: { name: /tweak/, good: bytes32(5n), ...scalar },
    x: { name: /\bx\b/, good: bytes32(point.x), ...scalar },
    y: { name: /\by\b/, good: bytes32(point.y), ...scalar },
    key: { name: /key|bytes/i, good: compressed(point), badLengths: [0, 32, 34, 64, 66] },
    xOnly,
    internal: { ...xOnly, name: /internal/ },
    tweaked: { ...xOnly, name: /tweaked/, good: bytes32(output.x) },
    parity: { name: /parity/, good: parity(output), badValues: [2, -1, 0.5, '0', false] },
    format: { name: /format/, good: 'raw', alsoTakes: ['undefined'], badValues: ['hybrid'] },
    digest: { name: /digest/, good: sha256(text), badLengths: [0, 20, 31, 33, 64] },
    message: { name: /message/, good: text },
    message32: { name: /message/, good: text, badLengths: AROUND_32 },
    messageOrText: { name: /message/, good: text, alsoTakes: ['hex text'] },
    tag: { name: /tag/, good: concat(1, 2), alsoTakes: ['hex text'] },
    compact: {
      name: /signature|bytes/,
      good: ecdsa.compact(signed),
      badLengths: AROUND_64,
      badValues: [call('schnorrSigParse', ecdsa.compact(signed))],
    },
    der: { name: /signature|bytes|der/i, good: ecdsa.der(signed) },
    recoverable: { name: /signature/, good: concat(ecdsa.compact(signed), signed.recoveryId), badLengths: [0, 64, 66] },
    recoveryId: { name: /recoveryId/, good: signed.recoveryId, badValues: [-1, 4, 27, 1.5, NaN, '1'] },
    schnorr: {
      name: /signature|bytes/,
      good: schnorr.sign(secret, text, text),
      badLengths: AROUND_64,
      badValues: [call('ecdsaSignatureParseCompact', ecdsa.compact(signed))],
    },
    signOptions: options({ extraEntropy: text }, ...signOptions),
    signMessageOptions: options({ extraEntropy: text }, ...signOptions, ...hashOptions),
    verifyOptions: options({}, ...highSOptions),
    verifyMessageOptions: options({}, ...highSOptions, ...hashOptions),
    auxOptions: options({ auxRand: text }, { auxRand: 'random' }, { auxRand: null }),
    ecdhOptions: options({}, { output: 'y' }, { output: 1 }, { output: () => 'text' }),
    seed: { name: /seed/, good: text, badLengths: AROUND_32, alsoTakes: ['undefined'] },
  } satisfies Record<string, Parameter>;
}

/** Every deterministic method that takes an argument, bulk calls aside. */
export const methodUses = once((): MethodUse[] => {
  const p = describeParameters();
  const gives = (method: Method, ...parameters: Parameter[]): MethodUse => ({ method, parameters, throwing: false });
  const plain = (method: Method, ...parameters: Parameter[]): MethodUse => ({ method, parameters, throwing: true });
  return [
    plain('randomizeContext', p.seed),
    gives('ecPrivKeyParse', p.scalar),
    gives('ecPrivKeyFromEntropy', p.entropy),
    gives('ecPrivKeyTweakAdd', p.secret, p.tweak),
    gives('ecPrivKeyTweakMul', p.secret, p.tweak),
    gives('ecPrivKeyNegate', p.secret),
    plain('ecKeyPairCreate', { ...p.secret, alsoTakes: ['a PrivKey', 'undefined'] }),
    gives('keyPairXOnlyTweakAdd', p.keys, p.tweak),
    plain('ecPubKeyCreate', p.secret),
    gives('ecPubKeyParse', p.key),
    gives('ecPubKeyFromCoordinates', p.x, p.y),
    gives('ecPubKeyFromXOnly', p.xOnly),
    plain('ecPubKeySerialize', p.key, p.format),
    gives('ecPointUncompress', p.key),
    gives('ecPubKeyTweakAdd', p.key, p.tweak),
    gives('ecPubKeyTweakMul', p.key, p.tweak),
    gives('ecPubKeyNegate', p.key),
    gives('ecPubKeyCombine', p.key, p.key),
    gives('xOnlyPubKeyParse', p.xOnly),
    gives('xOnlyPubKeyTweakAdd', p.xOnly, p.tweak),
    gives('xOnlyPubKeyTweakAddCheck', p.tweaked, p.parity, p.internal, p.tweak),
    gives('ecdsaSign', p.digest, p.secret, p.signOptions),
    gives('ecdsaSignRecoverable', p.digest, p.secret, p.signOptions),
    gives('ecdsaSignMessage', p.messageOrText, p.secret, p.signMessageOptions),
    gives('ecdsaVerify', p.compact, p.digest, p.key, p.verifyOptions),
    gives('ecdsaVerifyMessage', p.compact, p.messageOrText, p.key, p.verifyMessageOptions),
    gives('ecdsaRecover', p.recoverable, p.digest),
    gives('ecdsaFindRecoveryId', p.compact, p.digest, p.key),
    gives('ecdsaSignatureParseCompact', p.compact),
    gives('ecdsaSignatureParseDer', p.der),
    gives('ecdsaRecoverableSignatureParseCompact', p.compact, p.recoveryId),
    plain('ecdsaSignatureSerializeCompact', p.compact),
    plain('ecdsaSignatureSerializeDer', p.compact),
    gives('schnorrSigSign32', p.message32, p.keys, p.auxOptions),
    gives('schnorrSigSign', p.message, p.keys, p.auxOptions),
    gives('schnorrSigVerify', p.schnorr, p.message, p.xOnly),
    gives('schnorrSigParse', p.schnorr),
    plain('taggedSha256', p.tag, p.messageOrText),
    gives('ecdh', p.key, p.secret, p.ecdhOptions),
  ];
});

/** The good arguments of a method. */
export function goodArguments({ parameters }: MethodUse): unknown[] {
  return parameters.map(({ good }) => good);
}
