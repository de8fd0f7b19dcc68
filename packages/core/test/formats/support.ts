import { createECDH, createHash, createPrivateKey, createPublicKey } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { provider as native } from '@secp-kit/backend-native';
import { provider as pure } from '@secp-kit/backend-pure';
import { provider as wasm } from '@secp-kit/backend-wasm';
import type { ErrorCode, PrivKey, Result } from '@secp-kit/core';
import type { FormatResult } from '@secp-kit/core/formats';
import { expect } from 'vitest';

export const handles = [native, wasm, pure].map((provider) => ({ id: provider.id, secp: provider.get() }));

export const N = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n;

export const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex');
export const bytesOf = (digits: string) => Buffer.from(digits, 'hex');
export const word = (value: bigint) => bytesOf(value.toString(16).padStart(64, '0'));
export const sha256 = (data: string | Uint8Array) => createHash('sha256').update(data).digest();

/** One key in the forms that OpenSSL gives it. */
export function opensslKey(scalar: Buffer) {
  const ecdh = createECDH('secp256k1');
  ecdh.setPrivateKey(scalar);
  const point = ecdh.getPublicKey();
  const [x, y] = [point.subarray(1, 33), point.subarray(33)];
  const publicJwk = { kty: 'EC', crv: 'secp256k1', x: x.toString('base64url'), y: y.toString('base64url') };
  const jwk = { ...publicJwk, d: scalar.toString('base64url') };
  const privateKey = createPrivateKey({ key: jwk, format: 'jwk' });
  const publicKey = createPublicKey(privateKey);
  return {
    scalar,
    point,
    x,
    y,
    compressed: ecdh.getPublicKey(null, 'compressed'),
    jwk,
    publicJwk,
    privateKey,
    publicKey,
    sec1: privateKey.export({ type: 'sec1', format: 'der' }),
    sec1Pem: privateKey.export({ type: 'sec1', format: 'pem' }) as string,
    pkcs8: privateKey.export({ type: 'pkcs8', format: 'der' }),
    pkcs8Pem: privateKey.export({ type: 'pkcs8', format: 'pem' }) as string,
    spki: publicKey.export({ type: 'spki', format: 'der' }),
    spkiPem: publicKey.export({ type: 'spki', format: 'pem' }) as string,
  };
}

export const key = opensslKey(sha256('a key for tests'));
export const otherKey = opensslKey(sha256('another key for tests'));

/** A DER element of these parts, given as bytes or hex. */
export function der(tag: number, ...parts: (Uint8Array | string)[]) {
  const body = Buffer.concat(parts.map((part) => (typeof part === 'string' ? bytesOf(part) : part)));
  const { length } = body;
  const head = length < 0x80 ? [length] : length < 0x100 ? [0x81, length] : [0x82, length >> 8, length & 0xff];
  return Buffer.concat([Buffer.of(tag, ...head), body]);
}

export const pem = (label: string, body: Buffer) =>
  `-----BEGIN ${label}-----\n${body.toString('base64').replace(/.{1,64}/g, '$&\n')}-----END ${label}-----\n`;

export const CURVE_OID = bytesOf('06052b8104000a');
export const algorithm = (curve: Buffer = CURVE_OID) => der(0x30, '06072a8648ce3d0201', curve);
export const bits = (point: Buffer) => der(0x03, '00', point);
export const spki = (point: Buffer, curve?: Buffer) => der(0x30, algorithm(curve), bits(point));
export const sec1 = (scalar: Buffer, ...fields: Buffer[]) => der(0x30, '020101', der(0x04, scalar), ...fields);

export const generator = opensslKey(word(1n));

/** secp256k1's explicit parameters, with some replaced. */
export function explicitCurve(changes: Partial<Record<'p' | 'a' | 'b' | 'g' | 'n' | 'h', Buffer | string>> = {}) {
  const {
    p = der(0x02, '00', word(2n ** 256n - 2n ** 32n - 977n)),
    a = word(0n),
    b = word(7n),
    g = generator.point,
    n = der(0x02, '00', word(N)),
    h = '020101',
  } = changes;
  const equation = der(0x30, der(0x04, a), der(0x04, b));
  return der(0x30, '020101', der(0x30, '06072a8648ce3d0101', p), equation, der(0x04, g), n, h);
}

/** A run of 20 letters and digits in a message would be part of a key: no word or curve name is that long. */
export const QUOTED_INPUT = /[0-9A-Za-z+/]{20}/;

export function expectRefusal(result: Result<unknown>, code: ErrorCode, cause: RegExp) {
  if (result.ok) expect.unreachable('The input was accepted.');
  expect(result.error.message).toMatch(cause);
  expect(result.error.code).toBe(code);
  expect(result.error.message).not.toMatch(QUOTED_INPUT);
}

/** The parsed JSON of a file in `fixtures`. */
export const fixture = (name: string): unknown =>
  JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), 'utf8'));

/** For tests of reading alone, in which providers cannot differ. */
export const { secp } = handles[0]!;

export const scalarOf = (result: Result<PrivKey>) => hex(result.unwrap().exportBytes());

export function remedyOf(result: FormatResult<unknown>) {
  if (result.ok) expect.unreachable('The input was accepted.');
  const { message, remedy } = result.error;
  expect(message.startsWith(`${remedy!.problem} `), message).toBe(true);
  return { kind: remedy?.kind, choices: remedy?.choices };
}
