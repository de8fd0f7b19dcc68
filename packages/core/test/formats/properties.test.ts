import { runInNewContext } from 'node:vm';
import type { Result, Secp256k1 } from '@secp-kit/core';
import { decodePrivKey, decodePubKey, decodeSignature, type KeyInput } from '@secp-kit/core/formats';
import { encodePrivKey, encodePubKey, encodeSignature } from '@secp-kit/core/formats';
import { PRIV_KEY_FORMATS, PUB_KEY_FORMATS, ALL_SIGNATURE_FORMATS } from '@secp-kit/core/formats';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectRefusal, handles, hex, key, N, QUOTED_INPUT, sha256, word } from './support.js';

const SEED = 256;

/** Numbers from 1 to n − 1: fast-check's edge cases, and hashes with up to 31 leading zero bytes. */
const scalar = fc.oneof(
  fc.bigInt(1n, N - 1n),
  fc.nat().map((seed) => BigInt(`0x${hex(sha256(String(seed)))}`)),
  fc.tuple(fc.nat(), fc.nat(31)).map(([seed, zeros]) => BigInt(`0x${hex(sha256(String(seed)).subarray(zeros))}`) | 1n),
);

/** An encoding as it is, and as a file's bytes. */
const asGiven = <T extends string | object>(encoded: T): (T | Uint8Array)[] =>
  encoded instanceof Uint8Array
    ? [encoded]
    : [encoded, Buffer.from(typeof encoded === 'string' ? encoded : JSON.stringify(encoded))];

describe.each(handles)('on $id', ({ secp }) => {
  const runs = { seed: SEED, numRuns: 40 };

  it('round-trips every key format', () => {
    const property = fc.property(scalar, (d) => {
      const { privKey, pubKey } = secp.ecKeyPairCreate(secp.ecPrivKeyParse(d).unwrap());
      for (const format of PRIV_KEY_FORMATS) {
        for (const input of asGiven(encodePrivKey(secp, privKey, format))) {
          expect(decodePrivKey(secp, input).unwrap().equals(privKey), format).toBe(true);
        }
      }
      for (const format of PUB_KEY_FORMATS) {
        const expected = /^(x-only|npub)/.test(format) ? `02${pubKey.xOnly().toHex()}` : pubKey.toHex();
        for (const input of asGiven(encodePubKey(secp, pubKey, format))) {
          expect(decodePubKey(secp, input).unwrap().toHex(), format).toBe(expected);
        }
      }
    });
    fc.assert(property, runs);
  });

  it('round-trips every signature format, with its text encoding named or detected', () => {
    const property = fc.property(scalar, scalar, fc.nat(3), (r, s, id) => {
      for (const format of ALL_SIGNATURE_FORMATS) {
        const layout = format.split('-')[0] as typeof format;
        const compact = Buffer.concat([word(r), word(layout === 'eip2098' && s > N / 2n ? N - s : s)]);
        const recoverable = secp
          .ecdsaRecoverableSignatureParseCompact(compact, /rsv|eip2098|parts/.test(layout) ? id % 2 : id)
          .unwrap();
        const signature = layout === 'schnorr' ? secp.schnorrSigParse(compact).unwrap() : recoverable;
        const expected = /rsv|vrs|eip2098|recovered|parts/.test(layout) ? recoverable.toHex() : hex(compact);
        for (const input of asGiven(encodeSignature(secp, signature, format))) {
          for (const named of [format, layout])
            expect(decodeSignature(secp, input, named).unwrap().toHex()).toBe(expected);
        }
      }
    });
    fc.assert(property, runs);
  });
});

describe('junk', () => {
  const secp = handles[0]!.secp;
  const keys = secp.ecKeyPairCreate(secp.ecPrivKeyParse(key.scalar).unwrap());
  const signed = secp.ecdsaSignRecoverable(key.x, keys.privKey).unwrap();
  const schnorr = secp.schnorrSigSign32(key.x, keys, { auxRand: key.y }).unwrap();

  const decodeAll = (handle: Secp256k1, input: unknown): Result<unknown>[] => [
    decodePrivKey(handle, input as KeyInput).map((privKey) => hex(privKey.exportBytes())),
    decodePubKey(handle, input as KeyInput).map(String),
    ...ALL_SIGNATURE_FORMATS.map((format) => decodeSignature(handle, input as string, format).map(String)),
  ];

  /** `provider-unavailable` is what an unforeseen exception turns into. */
  function expectOrderly(result: Result<unknown>) {
    if (result.ok) return;
    if (result.error.code === 'provider-unavailable' || QUOTED_INPUT.test(result.error.message)) {
      expect.unreachable(result.error.message);
    }
  }

  it('is refused in any argument, whatever its type', () => {
    const junk = fc
      .anything({ withBigInt: true, withBoxedValues: true, withDate: true, withMap: true, withNullPrototype: true })
      .filter((value) => typeof value !== 'string');
    const property = fc.property(junk, (value) => {
      const results = [
        ...decodeAll(secp, value),
        ...decodeAll(value as Secp256k1, key.x),
        decodeSignature(secp, signed.toHex(), value as 'rsv'),
      ];
      results.forEach(expectOrderly);
      expect(results.filter((result) => result.ok)).toEqual([]);
    });
    fc.assert(property, { seed: SEED, numRuns: 300 });
  });

  const files = [
    ...PRIV_KEY_FORMATS.map((format) => encodePrivKey(secp, keys.privKey, format)),
    ...PUB_KEY_FORMATS.map((format) => encodePubKey(secp, keys.pubKey, format)),
    ...ALL_SIGNATURE_FORMATS.map((format) =>
      encodeSignature(secp, format.startsWith('schnorr') ? schnorr : signed, format),
    ),
  ].map((encoded) => asGiven(encoded).at(-1) as Uint8Array);

  const damage = (file: Uint8Array) =>
    fc
      .tuple(fc.nat(file.length - 1), fc.nat(2), fc.uint8Array({ maxLength: 2 }))
      .map(([at, cut, added]) => Buffer.concat([file.subarray(0, at), added, file.subarray(at + cut)]));

  it('gets the same orderly answer from every provider, as text, bytes or a damaged file of any format', () => {
    const input = fc.oneof(
      { weight: 6, arbitrary: fc.constantFrom(...files).chain(damage) },
      fc.string({ unit: 'binary', maxLength: 100 }),
      fc.uint8Array({ maxLength: 140, size: 'max' }),
    );
    const property = fc.property(input, (value) => {
      const [first, ...others] = handles.map((handle) => decodeAll(handle.secp, value));
      first!.forEach(expectOrderly);
      for (const other of others) expect(JSON.stringify(other)).toBe(JSON.stringify(first));
    });
    fc.assert(property, { seed: SEED, numRuns: 1000 });
  });

  it.each(['x963', 'sec1-der', 'sec1-pem', 'pkcs8-der', 'pkcs8-pem', 'jwk', 'wif', 'nsec'] as const)(
    'never turns damaged %s into another key',
    (format) => {
      const property = fc.property(damage(files[PRIV_KEY_FORMATS.indexOf(format)]!), (file) =>
        decodePrivKey(secp, file).unwrapOr(keys.privKey).equals(keys.privKey),
      );
      fc.assert(property, { seed: SEED, numRuns: 500 });
    },
  );

  it('may be a detached buffer, a revoked proxy or a getter that throws', () => {
    const detached = Uint8Array.from(key.scalar);
    structuredClone(detached.buffer, { transfer: [detached.buffer] });
    const revocable = Proxy.revocable({}, {});
    revocable.revoke();
    const throwing = Object.defineProperty({ ...key.jwk }, 'd', {
      get() {
        throw new Error(key.jwk.d);
      },
    });
    expectRefusal(decodePrivKey(secp, detached), 'invalid-argument', /detached/);
    expectRefusal(decodePrivKey(secp, revocable.proxy), 'invalid-argument', /threw/);
    expectRefusal(decodePrivKey(secp, throwing), 'invalid-argument', /threw/);
  });

  it("is not what another realm's bytes or a shared buffer are", () => {
    const foreign = runInNewContext('Uint8Array.from(bytes)', { bytes: [...key.pkcs8] }) as Uint8Array;
    const shared = new Uint8Array(new SharedArrayBuffer(key.sec1Pem.length));
    shared.set(Buffer.from(key.sec1Pem));
    for (const input of [foreign, shared]) expect(decodePrivKey(secp, input).unwrap().equals(keys.privKey)).toBe(true);
  });
});
