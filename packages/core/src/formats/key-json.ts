/** Keys in objects: a JWK, a keystore, or what a wallet or a cloud's tool prints around a key. */
import { refuse } from '../base/refusal.js';
import { describeValue, isRecord } from '../guards/describe.js';
import { checkSize } from './arguments.js';
import { bytesIn, type Members, membersOf } from './json.js';
import { readJwk } from './jwk.js';
import { readKeystore } from './keystore.js';
import { classOf, type KeyMaterial, type KeyRequest, loneScalar, uncompressedPoint } from './material.js';
import { refuseFormat } from './refusals.js';

type ContentReader = (content: string | Uint8Array) => KeyMaterial;

const PRIVATE = ['PrivateKey', 'privateKey', 'private_key', 'privKey'];
const PUBLIC = ['PublicKey', 'publicKey', 'public_key', 'pubKey', 'publicKeyMultibase', 'publicKeyJwk', 'publicKeyHex'];
/** Members that hold either kind: Azure's JWK, Google's PEM, and the bytes beside Cosmos's and Tendermint's types. */
const EITHER = ['key', 'pem', 'value'];
const TYPES = ['Type', 'type', '@type', 'KeySpec', 'keyType', 'key_type', 'curve', 'crv', 'algorithm', 'scheme'];
/** Lotus calls the keys of its Ethereum-style accounts delegated. */
const OUR_TYPE = /secp256k1|P-?256K|ES256K|^delegated$/i;

/** Reads the key in an object. `read` detects the format of a member's text or bytes. */
export function readKeyObject(object: Members, request: KeyRequest, read: ContentReader): KeyMaterial {
  const { kty, crypto, Crypto } = membersOf(object, ['kty', 'crypto', 'Crypto']);
  if (kty !== undefined) return readJwk(object, request.scratch);
  if (crypto ?? Crypto) return { kind: 'encrypted', sealed: readKeystore(object, crypto ?? Crypto) };

  const [secret, open, either] = [PRIVATE, PUBLIC, EITHER].map((names) => valuesOf(object, names)[0]);
  const types = valuesOf(object, TYPES);
  const readMember = (value: unknown): KeyMaterial | undefined => {
    const bytes = bytesIn(value);
    const content = typeof value === 'string' ? value : bytes && request.scratch.keep(bytes);
    if (content === undefined) return isRecord(value) ? readJwk(value, request.scratch) : undefined;
    checkSize('key', content);
    const key = read(content);
    // Bare bytes are as good a key on another curve.
    const foreign = types.find((type) => typeof type !== 'string' || !OUR_TYPE.test(type));
    if (key.kind !== 'bare' || foreign === undefined) return key;
    return refuseFormat(`key is an object whose type is not secp256k1, got ${describeValue(foreign)}.`);
  };

  if (secret !== undefined && (request.wanted === 'private' || open === undefined)) {
    const key = readMember(secret);
    if (key) return withPublicHalf(asPrivate(key), readMember(open));
  }
  const key = readMember(open);
  if (key) return asPublic(key);
  const typed = isRecord(either) || types.length > 0 ? readMember(either) : undefined;
  if (typed && (typed.kind !== 'bare' || types.length > 0)) {
    return types.some((type) => typeof type === 'string' && type.includes('PrivKey')) ? asPrivate(typed) : typed;
  }
  return readJwk(object, request.scratch);
}

function valuesOf(object: Members, names: readonly string[]): unknown[] {
  return Object.values(membersOf(object, names)).filter((value) => value !== undefined && value !== null);
}

function asPrivate(key: KeyMaterial): KeyMaterial {
  return key.kind === 'bare' && key.bytes.length === 32 ? loneScalar(key.bytes) : key;
}

function asPublic(key: KeyMaterial): KeyMaterial {
  return key.kind === 'bare' && key.bytes.length === 32 ? { kind: 'x-only', x: key.bytes } : key;
}

/** The public half is all that tells a pair without a type from one on another curve. */
function withPublicHalf(key: KeyMaterial, half: KeyMaterial | undefined): KeyMaterial {
  if (key.kind !== 'private' || half === undefined) return key;
  const point = half.kind === 'public' ? half.point : half.kind === 'x-only' ? half.x : bareHalf(half);
  return { ...key, points: [...key.points, point] };
}

function bareHalf(half: KeyMaterial): Uint8Array {
  if (half.kind === 'bare' && classOf(half))
    return half.bytes.length === 64 ? uncompressedPoint(half.bytes) : half.bytes;
  return refuse('invalid-private-key', 'key is an object whose public half is no secp256k1 public key.');
}
