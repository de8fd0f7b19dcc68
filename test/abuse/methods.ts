/** Every method of a handle and of a batch, with what each argument takes. The other files here loop over this. */
import { type Batch, type RecoveryItem, Secp256k1, SecpError } from 'secp-kit';
import type { Sort } from './junk.js';
import type { Scene } from './scene.js';

/** An argument, or a member of one. */
export interface Slot {
  readonly takes: readonly Sort[];
  /** What makes the call succeed in an ordinary scene. */
  readonly right: (scene: Scene) => unknown;
  /** Other well-formed values. */
  readonly others?: readonly unknown[];
  readonly members?: Readonly<Record<string, Slot>>;
}

export interface Method {
  /** Whether it gives a Result, and so must never throw. */
  readonly safe: boolean;
  readonly slots: readonly Slot[];
  readonly call?: (secp: Secp256k1, ...args: never[]) => unknown;
}

const slot = (right: Slot['right'], ...takes: Sort[]): Slot => ({ right, takes });
const choice = (others: unknown[], ...takes: Sort[]): Slot => ({ right: () => others[0], others, takes });
const optional = (given: Slot): Slot => ({ ...given, takes: [...given.takes, 'nothing'] });

function record(members: Record<string, Slot>, ...takes: Sort[]): Slot {
  const right = (scene: Scene) =>
    Object.fromEntries(Object.entries(members).map(([name, member]) => [name, member.right(scene)]));
  return { right, members, takes };
}

function options(members: Record<string, Slot>): Slot {
  const all = Object.entries(members).map(([name, member]) => [name, optional(member)] as const);
  return record(Object.fromEntries(all), 'nothing', 'record');
}

const digest = slot((scene) => scene.digest, 'bytes');
const message = slot((scene) => scene.message, 'bytes');
const text = slot((scene) => scene.message, 'bytes', 'text');
const entropy = slot((scene) => scene.secret, 'bytes');
const secret = slot((scene) => scene.secret, 'bytes', 'bigint');
const tweak = slot((scene) => scene.tweak, 'bytes', 'bigint');
const privKey = slot((scene) => scene.privKey, 'PrivKey');
const keyPair = slot((scene) => scene.keyPair, 'KeyPair');
const pubKey = slot((scene) => scene.pubKey, 'PubKey');
const otherKey = slot((scene) => scene.otherKey, 'PubKey');
const xOnlyKey = slot((scene) => scene.xOnlyPubKey, 'XOnlyPubKey', 'bytes');
const anyKey = slot((scene) => scene.xOnlyPubKey, 'XOnlyPubKey', 'PubKey', 'bytes');
const signature = slot((scene) => scene.signature, 'EcdsaSignature');
const schnorr = slot((scene) => scene.schnorr, 'SchnorrSignature');
const recoveryId = { ...slot((scene) => scene.recoverable.recoveryId, 'number'), others: [0, 1, 2, 3] };
const parity = { ...slot((scene) => scene.tweaked.parity, 'number'), others: [0, 1] };
const hash = choice(['sha256', 'sha384', 'sha512', (bytes: Uint8Array) => bytes]);
const highS = choice(['reject', 'accept']);
const signing = { extraEntropy: { ...entropy, others: ['random'] }, lowR: choice([true, false], 'boolean') };
const controls = {
  signal: choice([new AbortController().signal, AbortSignal.abort()]),
  onProgress: choice([() => undefined], 'function'),
};
const control = options(controls);

const verified: Slot = { ...signature, takes: ['EcdsaSignature', 'RecoverableSignature'] };
const item = record({ signature: verified, recoveryId, digest });
const items = slot((scene) => [item.right(scene)], 'array');
const ecdsaClaim = [verified, digest, pubKey, options({ highS })];
const schnorrClaim = [schnorr, message, anyKey];
const tweakClaim = [{ ...anyKey, right: (scene: Scene) => scene.tweaked.xOnlyPubKey }, parity, anyKey, tweak];

const agreement = [
  otherKey,
  privKey,
  options({ output: choice(['sha256', 'x', 'point', (_: unknown, y: unknown) => y]) }),
];
const schnorrItem = record({ kind: choice(['schnorr']), signature: schnorr, message, pubKey: anyKey });
const ecdsaItem = record({ kind: choice(['ecdsa']), signature: verified, digest, pubKey });
const tweakItem = record({ kind: choice(['tweak']), tweaked: tweakClaim[0]!, parity, internal: anyKey, tweak });
const claims = slot((scene) => [schnorrItem, ecdsaItem, tweakItem].map(({ right }) => right(scene)), 'array');

/** A bulk call on one item, which gives that item's Result. Only a closed handle may throw. */
function ofOne(
  method: Method,
  call: (secp: Secp256k1, ...args: [never, never, never]) => unknown[] | Promise<unknown[]>,
): Method {
  const refusal = (error: unknown) => {
    if (error instanceof SecpError && error.code === 'closed') return { ok: false, error, unwrap: () => undefined };
    throw error;
  };
  return {
    ...method,
    call(secp, ...args) {
      try {
        const results = call(secp, ...(args as [never, never, never]));
        return Array.isArray(results) ? results[0] : results.then(([only]) => only, refusal);
      } catch (error) {
        return refusal(error);
      }
    },
  };
}

const safe = (...slots: Slot[]): Method => ({ safe: true, slots });
const throwing = (...slots: Slot[]): Method => ({ safe: false, slots });

export const CLOSERS = ['close', Symbol.dispose] as const;

export const HANDLE_METHODS: Record<
  Exclude<keyof Secp256k1, 'id' | 'isClosed' | 'close' | typeof Symbol.dispose>,
  Method
> = {
  describe: { ...throwing(), call: (secp) => Object.keys(secp.describe()) },
  randomizeContext: throwing(optional(entropy)),
  randomBytes: throwing(choice([32], 'number')),
  ecPrivKeyCreate: throwing(),
  ecPrivKeyParse: safe(secret),
  ecPrivKeyFromEntropy: safe(entropy),
  ecPrivKeyTweakAdd: safe(privKey, tweak),
  ecPrivKeyTweakMul: safe(privKey, tweak),
  ecPrivKeyNegate: safe(privKey),
  ecKeyPairCreate: throwing(optional(privKey)),
  keyPairXOnlyTweakAdd: safe(keyPair, tweak),
  ecPubKeyCreate: throwing(privKey),
  ecPubKeyParse: safe(pubKey),
  ecPubKeyFromCoordinates: safe(
    slot((scene) => scene.pubKey.toBytes('raw').slice(0, 32)),
    slot((scene) => scene.pubKey.y),
  ),
  ecPubKeyFromXOnly: safe(xOnlyKey),
  ecPubKeySerialize: throwing(pubKey, choice(['compressed', 'uncompressed', 'raw'], 'nothing')),
  ecPointUncompress: safe(pubKey),
  ecPubKeyTweakAdd: safe(pubKey, tweak),
  ecPubKeyTweakMul: safe(pubKey, tweak),
  ecPubKeyNegate: safe(pubKey),
  ecPubKeyCombine: safe(pubKey, otherKey),
  xOnlyPubKeyParse: safe(xOnlyKey),
  xOnlyPubKeyTweakAdd: safe(anyKey, tweak),
  xOnlyPubKeyTweakAddCheck: safe(...tweakClaim),
  ecdsaSign: safe(digest, privKey, options(signing)),
  ecdsaSignRecoverable: safe(digest, privKey, options(signing)),
  ecdsaSignMessage: safe(text, privKey, options({ ...signing, hash })),
  ecdsaVerify: safe(...ecdsaClaim),
  ecdsaVerifyMessage: safe(
    { ...verified, right: (scene) => scene.messageSignature },
    text,
    pubKey,
    options({ highS, hash }),
  ),
  ecdsaRecover: safe(
    slot((scene) => scene.recoverable, 'RecoverableSignature'),
    digest,
  ),
  ecdsaFindRecoveryId: safe(signature, digest, pubKey),
  ecdsaSignatureParseCompact: safe(signature),
  ecdsaSignatureParseDer: safe(slot((scene) => scene.der)),
  ecdsaRecoverableSignatureParseCompact: safe(signature, recoveryId),
  ecdsaSignatureSerializeCompact: throwing(signature),
  ecdsaSignatureSerializeDer: throwing(signature),
  schnorrSigSign32: safe(digest, keyPair, options({ auxRand: entropy })),
  schnorrSigSign: safe(message, keyPair, options({ auxRand: entropy })),
  schnorrSigVerify: safe(...schnorrClaim),
  schnorrSigParse: safe(schnorr),
  taggedSha256: throwing(text, text),
  ecdh: safe(...agreement),
  isValid: { ...throwing(options({ highS })), call: (secp, given) => secp.isValid(null as never, given) },
  verifyMany: safe(claims, options({ highS })),
  verifyManyAsync: safe(claims, options({ highS, ...controls })),
  verifyEach: ofOne(safe(schnorrItem), (secp, one) => secp.verifyEach([one])),
  verifyEachAsync: ofOne(safe(ecdsaItem), (secp, one) => secp.verifyEachAsync([one])),
  verifyAsync: safe(tweakItem, options({ highS, signal: controls.signal })),
  ecPubKeyTweakAddMany: ofOne(safe(pubKey, tweak), (secp, key, one) => secp.ecPubKeyTweakAddMany(key, [one])),
  ecPubKeyTweakAddManyAsync: ofOne(safe(pubKey, tweak), (secp, key, one) => secp.ecPubKeyTweakAddManyAsync(key, [one])),
  ecdhMany: ofOne(safe(...agreement), (secp, one, key, given) => secp.ecdhMany([one], key, given)),
  ecdhManyAsync: ofOne(safe(...agreement), (secp, one, key, given) => secp.ecdhManyAsync([one], key, given)),
  createBatch: { ...throwing(), call: (secp) => secp.createBatch().size },
  ecdsaRecoverMany: throwing(items),
  ecdsaRecoverManyAsync: throwing(items, control),
  findKeyWithPrefix: {
    ...safe(record({ hex: choice(['a', '0xF', 'g']) }), control),
    // Which of the matching keys is found is up to the provider.
    call: async (secp, ...args: Parameters<Secp256k1['findKeyWithPrefix']>) =>
      (await secp.findKeyWithPrefix(...args)).map(({ pubKey }) => pubKey.toHex().slice(0, 3)),
  },
};

/** Calls a method by name, with arguments that the type checker would refuse. */
export function invoke(target: object, name: string, args: readonly unknown[]): unknown {
  return Reflect.apply(Reflect.get(target, name) as () => unknown, target, args);
}

function adding(name: keyof Batch, slots: Slot[]): Method {
  return { ...safe(...slots), call: (secp, ...args) => (invoke(secp.createBatch(), name, args) as Batch).verify() };
}

export const BATCH_METHODS: Record<Exclude<keyof Batch, 'size'>, Method> = {
  addEcdsa: adding('addEcdsa', ecdsaClaim),
  addSchnorr: adding('addSchnorr', schnorrClaim),
  addTweakCheck: adding('addTweakCheck', tweakClaim),
  verify: { ...safe(), call: (secp) => secp.createBatch().verify() },
  verifyAsync: { ...safe(control), call: (secp, given: undefined) => secp.createBatch().verifyAsync(given) },
};

const NESTED: Record<string, Method> = {
  'Batch.verifyAsync': BATCH_METHODS.verifyAsync, // Below, the handle's method of that name takes its place.
  'an item of ecdsaRecoverMany': { ...safe(item), call: (secp, one: RecoveryItem) => secp.ecdsaRecoverMany([one])[0] },
  ...Object.fromEntries(
    Object.entries({ schnorrItem, ecdsaItem, tweakItem }).map(([name, one]): [string, Method] => [
      `the ${name} of verifyMany`,
      { ...safe(one), call: (secp, given) => secp.verifyMany([given]) },
    ]),
  ),
  'the tweaks of ecPubKeyTweakAddManyAsync': {
    ...throwing(
      slot((scene) => [scene.tweak], 'array'),
      control,
    ),
    call: (secp, tweaks, given) => secp.ecPubKeyTweakAddManyAsync(Secp256k1.G, tweaks, given),
  },
  'an array for ecPubKeyCombine': { ...safe(pubKey, otherKey), call: (secp, ...keys) => secp.ecPubKeyCombine(keys) },
};

export const METHODS = Object.entries({ ...BATCH_METHODS, ...HANDLE_METHODS, ...NESTED }).map(([name, method]) => ({
  ...method,
  name,
  rightArguments: (scene: Scene) => method.slots.map(({ right }) => right(scene)),
  run: (secp: Secp256k1, args: readonly unknown[]) =>
    method.call ? method.call(secp, ...(args as never[])) : invoke(secp, name, args),
}));

export type NamedMethod = (typeof METHODS)[number];

/** Each argument and each member of one, with the way to put something else there. */
export function placesOf({ slots, rightArguments }: NamedMethod, scene: Scene) {
  return slots.flatMap((argument, index) => {
    const put = (value: unknown) => rightArguments(scene).with(index, value);
    const members = Object.entries(argument.members ?? {}).map(([name, member]) => ({
      place: name,
      slot: member,
      put: (value: unknown) => put({ ...(argument.right(scene) as object), [name]: value }),
    }));
    return [{ place: `argument ${index}`, slot: argument, put }, ...members];
  });
}
