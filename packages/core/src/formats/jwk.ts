import { base64urlnopad } from '@scure/base';
import { callForeign } from '../base/refusal.js';
import type { Keep } from '../base/wiping.js';
import { describeValue, isArray, isRecord } from '../guards/describe.js';
import { refuseCurve } from './curves.js';
import { base64Bytes, toWidth32 } from './encodings.js';
import { bytesIn, type Members, membersOf } from './json.js';
import { type KeyMaterial, uncompressedPoint } from './material.js';
import { refuseEncoding, refuseFormat } from './refusals.js';

// These are aliases because only an alias fits the index signature of Node's JsonWebKey.
/** A public JSON Web Key (RFC 8812). `x` and `y` are 32 bytes each, in base64url. */
export type PublicJwk = { kty: 'EC'; crv: 'secp256k1'; x: string; y: string };

/** A private JSON Web Key. `d` is the secret, as a plain string that any log would show. */
export type PrivateJwk = PublicJwk & { d: string };

/** The other names are from before RFC 8812, and `EC-HSM` marks a key that Azure Key Vault holds in hardware. */
const CURVE_NAMES: readonly unknown[] = ['secp256k1', 'P-256K', 'SECP256K1', 'K-256'];
const OTHER_CURVE = /^(?:P-|Ed|X)\d{3,5}$/;
const KEY_TYPES: readonly unknown[] = ['EC', 'EC-HSM'];

/** Reads a JWK, or a JWK Set of one key. Members that it does not know are ignored. */
export function readJwk(object: Members, keep: Keep): KeyMaterial {
  const { kty, crv, x, y, d } = membersOf(onlyKeyOf(object), ['kty', 'crv', 'x', 'y', 'd']);
  if (kty === undefined) refuseFormat('key is an object without "kty", so not a JWK. Give a JWK, PEM text or bytes.');
  if (kty === 'oct') refuseCurve('a symmetric cipher or a MAC');
  if (kty === 'RSA') refuseCurve(kty);
  if (typeof crv === 'string' && OTHER_CURVE.test(crv) && !CURVE_NAMES.includes(crv)) refuseCurve(crv);
  if (!KEY_TYPES.includes(kty))
    refuseFormat(`key is a JWK whose "kty" must be exactly 'EC', got ${describeValue(kty)}.`);
  if (!CURVE_NAMES.includes(crv)) {
    refuseFormat(`key is a JWK whose "crv" must be exactly 'secp256k1', got ${describeValue(crv)}.`);
  }

  const point = uncompressedPoint(readNumber(x, 'x', keep), readNumber(y, 'y', keep));
  if (d === undefined || d === null) return { kind: 'public', point };
  return { kind: 'private', scalar: readNumber(d, 'd', keep), points: [point] };
}

function onlyKeyOf(object: Members): Members {
  const set = callForeign('Reading key', () => {
    const { keys } = object;
    return isArray(keys) && !('kty' in object) ? keys.slice(0, 2) : [object];
  });
  if (set.length === 1 && isRecord(set[0])) return set[0];
  return refuseEncoding('key is a JWK Set that does not hold exactly one key. Give the one JWK to use.');
}

/** Writers that go through a big integer drop leading zeros or add a sign byte. The curve equation catches a cut. */
function readNumber(value: unknown, member: string, keep: Keep): Uint8Array {
  if (value === undefined) refuseEncoding(`key is a JWK without "${member}". Export it again, whole.`);
  const bytes = typeof value === 'string' && value.length <= 44 ? base64Bytes(value) : bytesIn(value);
  const number = bytes && toWidth32(keep(bytes));
  if (!number) refuseEncoding(`key is a JWK whose "${member}" is not 32 bytes in base64url. Export it again.`);
  return keep(number);
}

/** The JWK of an uncompressed point. */
export function writeJwk(point: Uint8Array): PublicJwk {
  const [x, y] = [base64urlnopad.encode(point.subarray(1, 33)), base64urlnopad.encode(point.subarray(33))];
  return { kty: 'EC', crv: 'secp256k1', x, y };
}

/** The JWK of a scalar and its uncompressed point. */
export function writePrivateJwk(scalar: Uint8Array, point: Uint8Array): PrivateJwk {
  return { ...writeJwk(point), d: base64urlnopad.encode(scalar) };
}
