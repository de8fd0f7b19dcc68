import { type Bytes, concat } from '../base/bytes.js';
import { fromHex } from '../base/hex.js';
import type { Keep } from '../base/wiping.js';
import { contentsAt, DerReader, isOneSequence, refuseDer, Tag } from './asn1.js';
import { checkAlgorithm, checkCurve, refuseCurve } from './curves.js';
import { startsWith, toWidth32 } from './encodings.js';
import { type KeyMaterial, loneScalar, type PrivateMaterial } from './material.js';
import { readPbes2 } from './pbes2.js';
import { refuseFormat } from './refusals.js';
import { refusePkcs, refuseSigned } from './x509.js';

const CURVE_OID = '06052b8104000a';
const EC_KEY_OID = '06072a8648ce3d0201';

/**
 * Whether `bytes` are meant as DER, even damaged. A bare key can start like it, and the shortest PKCS #8 is 64 bytes, as
 * x‖y is, so at the lengths of bare keys it takes a mark that fewer than one random key in 2^46 has.
 */
export function isDer(bytes: Uint8Array): boolean {
  if (bytes[0] !== Tag.sequence) return false;
  const hasAt = (mark: string, at: number): boolean => startsWith(bytes, fromHex(mark), at);
  const startsAsSec1 = hasAt('02010104', 2) && (isOneSequence(bytes) || bytes[6] === 32);
  const oids = [CURVE_OID, EC_KEY_OID].map(fromHex);
  if (startsAsSec1 || oids.some((oid) => bytes.some((_, at) => startsWith(bytes, oid, at)))) return true;
  if ([32, 33, 64].includes(bytes.length)) return false;
  const start = contentsAt(bytes);
  return isOneSequence(bytes) || ['0201', '0609', '30'].some((field) => hasAt(field, start));
}

/** Reads SPKI, PKCS #8 or SEC1, as the structure shows. `curveIsKnown` says that secp256k1 was named outside `der`. */
export function readKeyDer(der: Uint8Array, keep: Keep, curveIsKnown = false): KeyMaterial {
  refusePkcs(der);
  const key = DerReader.ofSequence(der);
  if (key.isAt(Tag.sequence)) return readSpki(key);

  const version = key.read(Tag.integer);
  if (key.isAt(Tag.integer)) {
    // A signature has two numbers of about one size; PKCS #1 has a short exponent or version.
    const sizes = [version.length, key.read(Tag.integer).length];
    if (der.length > 72 && (Math.min(...sizes) < 16 || Math.max(...sizes) > 67)) refuseCurve('RSA or DSA');
    refuseFormat('key looks like a DER signature. Check that the key and the signature are not swapped.');
  }
  if (!key.isAt(Tag.sequence)) return { ...readSec1(version, key, keep, curveIsKnown), structure: 'sec1' };

  // RFC 5958: version 0, or 1 where the public key may follow the attributes.
  if (version.length !== 1 || (version[0] !== 0 && version[0] !== 1)) refuseDer('its version is unknown');
  checkAlgorithm(key.enter(Tag.sequence));
  const { scalar, points } = readPkcs8Contents(key.read(Tag.octetString), keep);
  if (key.isAt(Tag.field0)) key.read(Tag.field0);
  const more = key.isAt(Tag.bits1) ? [key.readBits(Tag.bits1)] : [];
  key.end();
  return { kind: 'private', scalar, points: [...points, ...more], structure: 'pkcs8' };
}

/** An ECPrivateKey, or the scalar alone as Hedera writes it. */
function readPkcs8Contents(contents: Uint8Array, keep: Keep): PrivateMaterial {
  if (contents.length === 34 && startsWith(contents, Uint8Array.of(Tag.octetString, 32))) {
    return loneScalar(contents.subarray(2));
  }
  const inner = DerReader.ofSequence(contents);
  return readSec1(inner.read(Tag.integer), inner, keep, true);
}

/** RFC 5480. A certificate and an encrypted PKCS #8 key also start with two SEQUENCEs. */
function readSpki(key: DerReader): KeyMaterial {
  const first = key.enter(Tag.sequence);
  if (key.isAt(Tag.sequence)) refuseSigned(first);
  if (key.isAt(Tag.octetString)) {
    const ciphertext = key.read(Tag.octetString);
    key.end();
    return { kind: 'encrypted', sealed: readPbes2(first, ciphertext) };
  }
  checkAlgorithm(first);
  const point = key.readBits();
  key.end();
  return { kind: 'public', point, structure: 'spki' };
}

/** RFC 5915. Some writers drop the scalar's leading zeros, and some add a sign byte. */
function readSec1(version: Uint8Array, key: DerReader, keep: Keep, curveIsKnown: boolean): PrivateMaterial {
  if (version.length !== 1 || version[0] !== 1) refuseDer('its version is unknown');
  const number = key.read(Tag.octetString);
  const namesCurve = key.isAt(Tag.field0);
  if (namesCurve) checkCurve(key.enter(Tag.field0));
  const points: Uint8Array[] = [];
  if (key.isAt(Tag.field1)) {
    const field = key.enter(Tag.field1);
    points.push(field.readBits());
    field.end();
  }
  key.end();
  // A public half that matches proves the curve as well as a name does.
  if (!curveIsKnown && !namesCurve && points.length === 0) {
    refuseFormat('key names no curve, so it may not be for secp256k1. Export it again with its parameters.');
  }
  const scalar = toWidth32(number);
  if (!scalar) refuseDer('its private key is longer than 32 bytes');
  return { kind: 'private', scalar: keep(scalar), points };
}

// Every field has a fixed size, so the structures are templates. They match OpenSSL's output byte for byte.
const ALGORITHM = `3010${EC_KEY_OID}${CURVE_OID}`;
const VERSION_AND_SCALAR = '0201010420';
const POINT = '034200';

/** SubjectPublicKeyInfo for an uncompressed point. */
export function writeSpki(point: Uint8Array): Bytes {
  return concat(fromHex(`3056${ALGORITHM}${POINT}`), point);
}

/** ECPrivateKey with the curve's name and the uncompressed point. */
export function writeSec1(scalar: Uint8Array, point: Uint8Array): Bytes {
  return concat(fromHex(`3074${VERSION_AND_SCALAR}`), scalar, fromHex(`a007${CURVE_OID}a144${POINT}`), point);
}

/** PrivateKeyInfo around an ECPrivateKey with the uncompressed point. */
export function writePkcs8(scalar: Uint8Array, point: Uint8Array): Bytes {
  const head = fromHex(`308184020100${ALGORITHM}046d306b${VERSION_AND_SCALAR}`);
  return concat(head, scalar, fromHex(`a144${POINT}`), point);
}
