/** Keys in objects: a JWK, a keystore, or what a wallet or a cloud's tool prints around a key. */
import { refuse } from '../base/refusal.js';
import { describeValue, isRecord } from '../guards/describe.js';
import { checkSize } from './arguments.js';
import { base58Bytes } from './encodings.js';
import { bytesIn, type Members, membersOf } from './json.js';
import { readJwk } from './jwk.js';
import { readKeystore } from './keystore.js';
import {
  isSec1Point,
  type KeyKind,
  type KeyMaterial,
  type KeyRequest,
  loneScalar,
  uncompressedPoint,
} from './material.js';
import { refuseEncoding, refuseFormat } from './refusals.js';

type ContentReader = (content: string | Uint8Array, request: KeyRequest) => KeyMaterial;

const PRIVATE = ['PrivateKey', 'privateKey', 'private_key', 'privKey', 'priv_key'];
const PUBLIC = [
  'PublicKey',
  'publicKey',
  'public_key',
  'pubKey',
  'pubkey',
  'pub_key',
  'publicKeyMultibase',
  'publicKeyJwk',
  'publicKeyHex',
];
/** Members that hold either kind: Azure's JWK, Google's PEM, and the bytes beside Cosmos's and Tendermint's types. */
const EITHER = ['key', 'pem', 'value'];
const TYPES = ['Type', 'type', '@type', 'KeySpec', 'keyType', 'key_type', 'curve', 'crv', 'algorithm', 'scheme'];
/** Lotus calls the keys of its Ethereum-style accounts delegated. */
const OUR_TYPE = /secp256k1|P-?256K|ES256K|^delegated$/i;

/** Reads the key in an object, or in one of its members. `read` detects the format of a member's text or bytes. */
export function readKeyObject(
  object: Members,
  request: KeyRequest,
  read: ContentReader,
  isNested = false,
): KeyMaterial {
  const { keep } = request;
  const { kty, crypto, Crypto } = membersOf(object, ['kty', 'crypto', 'Crypto']);
  if (kty !== undefined) return readJwk(object, keep);
  if (crypto ?? Crypto) return { kind: 'encrypted', sealed: readKeystore(object, crypto ?? Crypto) };

  const types = valuesOf(object, TYPES);
  const readMember = (value: unknown, kind: KeyKind | undefined): KeyMaterial | undefined => {
    const asked = { ...request, wanted: kind ?? request.wanted };
    const bytes = bytesIn(value);
    const content = typeof value === 'string' ? value : bytes && keep(bytes);
    if (content === undefined)
      return isRecord(value) && !isNested ? readKeyObject(value, asked, read, true) : undefined;
    checkSize('key', content);
    const key = read(content, asked);
    if (key.kind !== 'bare') return key;
    // Bare bytes are as good a key on another curve, so they need a name or a type that says what they are.
    const foreign = types.find((type) => typeof type !== 'string' || !OUR_TYPE.test(type));
    if (foreign !== undefined)
      refuseFormat(`key is an object whose type is not secp256k1, got ${describeValue(foreign)}.`);
    if (kind === undefined) return types.length > 0 ? key : undefined;
    return kind === 'public' ? asPublic(key.bytes) : key.bytes.length === 32 ? loneScalar(key.bytes) : key;
  };

  const [secret, named, either] = [PRIVATE, PUBLIC, EITHER].map((names) => valuesOf(object, names)[0]);
  const open = named ?? base58Member(object);
  const key = request.wanted === 'private' || open === undefined ? readMember(secret, 'private') : undefined;
  const half = readMember(open, 'public');
  const isTyped = (word: string): boolean => types.some((type) => typeof type === 'string' && type.includes(word));
  const kind = isTyped('PrivKey') ? 'private' : isTyped('PubKey') ? 'public' : undefined;
  return (key && withPublicHalf(key, half)) ?? half ?? readMember(either, kind) ?? readJwk(object, keep);
}

/** Base58 is never detected, but this member of a DID's verification method names it. */
function base58Member(object: Members): Uint8Array | undefined {
  const { publicKeyBase58: text } = membersOf(object, ['publicKeyBase58']);
  if (typeof text !== 'string') return undefined;
  return base58Bytes(text.trim()) ?? refuseEncoding('key has a "publicKeyBase58" that is not base58. Copy it again.');
}

function valuesOf(object: Members, names: readonly string[]): unknown[] {
  return Object.values(membersOf(object, names)).filter((value) => value !== undefined && value !== null);
}

function asPublic(bytes: Uint8Array): KeyMaterial {
  if (bytes.length === 32) return { kind: 'x-only', x: bytes };
  if (bytes.length === 64) return { kind: 'public', point: uncompressedPoint(bytes) };
  return isSec1Point(bytes) ? { kind: 'public', point: bytes } : { kind: 'bare', bytes };
}

/** The public half is all that tells a pair without a type from one on another curve. */
function withPublicHalf(key: KeyMaterial, half: KeyMaterial | undefined): KeyMaterial {
  if (key.kind !== 'private' || half === undefined) return key;
  if (half.kind !== 'public' && half.kind !== 'x-only') {
    refuse('invalid-private-key', 'key is an object whose public half is not a secp256k1 public key.');
  }
  return { ...key, points: [...key.points, half.kind === 'public' ? half.point : half.x] };
}
