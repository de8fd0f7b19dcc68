import { CURVE } from '../curve/constants.js';
import { toHex } from '../base/hex.js';
import { type DerReader, Tag } from './asn1.js';
import { refuseFormat } from './refusals.js';

const SECP256K1 = '1.3.132.0.10';
const EC_PUBLIC_KEY = '1.2.840.10045.2.1';
const PRIME_FIELD = '1.2.840.10045.1.1';

const OTHER_CURVES = new Map([
  ['1.2.840.10045.3.1.1', 'P-192 (prime192v1)'],
  ['1.3.132.0.33', 'P-224 (secp224r1)'],
  ['1.2.840.10045.3.1.7', 'P-256 (prime256v1, secp256r1)'],
  ['1.3.132.0.34', 'P-384 (secp384r1)'],
  ['1.3.132.0.35', 'P-521 (secp521r1)'],
  ['1.3.132.0.31', 'secp192k1'],
  ['1.3.132.0.32', 'secp224k1'],
  ['1.3.36.3.3.2.8.1.1.7', 'brainpoolP256r1'],
  ['1.3.36.3.3.2.8.1.1.11', 'brainpoolP384r1'],
  ['1.3.36.3.3.2.8.1.1.13', 'brainpoolP512r1'],
  ['1.2.156.10197.1.301', 'SM2'],
]);

const OTHER_ALGORITHMS = new Map([
  ['1.2.840.113549.1.1.1', 'RSA'],
  ['1.2.840.113549.1.1.10', 'RSA-PSS'],
  ['1.2.840.10040.4.1', 'DSA'],
  ['1.3.101.110', 'X25519'],
  ['1.3.101.111', 'X448'],
  ['1.3.101.112', 'Ed25519'],
  ['1.3.101.113', 'Ed448'],
]);

const P256_PRIME = 2n ** 256n - 2n ** 224n + 2n ** 192n + 2n ** 96n - 1n;

/** Refuses a key of another curve or algorithm. */
export function refuseCurve(actual: string): never {
  return refuseFormat(
    `key is for ${actual}, not secp256k1. A key cannot be converted: make or ask for a secp256k1 key.`,
  );
}

/** Refuses what `openssl ecparam` writes without `-genkey`. */
export function refuseParameters(): never {
  return refuseFormat("key holds only a curve's parameters. To make a key with openssl ecparam, add -genkey.");
}

/** Reads the inside of an AlgorithmIdentifier (RFC 5480), and refuses all but secp256k1. */
export function checkAlgorithm(algorithm: DerReader): void {
  const oid = algorithm.readOid();
  // Hedera names the curve where the algorithm belongs.
  if (oid === SECP256K1) {
    algorithm.end();
    return;
  }
  if (oid === PRIME_FIELD) refuseParameters();
  if (oid !== EC_PUBLIC_KEY) {
    refuseCurve(OTHER_ALGORITHMS.get(oid) ?? OTHER_CURVES.get(oid) ?? `the algorithm with OID ${oid}`);
  }
  checkCurve(algorithm);
}

/** Reads ECParameters, named or explicit, to the end of `parameters`, and refuses all but secp256k1. */
export function checkCurve(parameters: DerReader): void {
  if (parameters.isAt(Tag.sequence)) {
    checkExplicitCurve(parameters.enter(Tag.sequence));
  } else {
    const oid = parameters.readOid();
    if (oid !== SECP256K1) refuseCurve(OTHER_CURVES.get(oid) ?? `the curve with OID ${oid}`);
  }
  parameters.end();
}

/** SEC1 C.2. Every number counts: a key with another generator, say, belongs to someone else. */
function checkExplicitCurve(domain: DerReader): void {
  const expect = (name: string, matches: boolean): void => {
    if (!matches) refuseCurve(`a curve whose explicit parameters differ in the ${name}`);
  };
  expect('version', readInteger(domain) === 1n);

  const field = domain.enter(Tag.sequence);
  expect('field type', field.readOid() === PRIME_FIELD);
  const prime = readInteger(field);
  if (prime === P256_PRIME) refuseCurve('P-256 (prime256v1, secp256r1)');
  expect('prime', prime === CURVE.p);
  field.end();

  // Bitcoin Core and older OpenSSL write a and b in one byte each.
  const equation = domain.enter(Tag.sequence);
  expect('coefficient a', unsigned(equation.read(Tag.octetString)) === CURVE.a);
  expect('coefficient b', unsigned(equation.read(Tag.octetString)) === CURVE.b);
  expect('seed', !equation.isAt(Tag.bitString));
  equation.end();

  const [x, y] = [CURVE.Gx.toString(16), CURVE.Gy.toString(16)];
  expect('generator', [`02${x}`, `04${x}${y}`, `06${x}${y}`].includes(toHex(domain.read(Tag.octetString))));
  expect('order', readInteger(domain) === CURVE.n);
  // RFC 3279 2.3.5 requires the cofactor for ECDH.
  expect('cofactor', domain.isAt(Tag.integer) && readInteger(domain) === 1n);
  domain.end();
}

function unsigned(bytes: Uint8Array): bigint {
  return BigInt(`0x0${toHex(bytes)}`);
}

/** `undefined` for a negative INTEGER. */
function readInteger(reader: DerReader): bigint | undefined {
  const contents = reader.read(Tag.integer);
  return (contents[0] ?? 0) < 0x80 ? unsigned(contents) : undefined;
}
