import { base58 } from '@scure/base';
import { provider } from '@secp-kit/backend-native';
import {
  decodePrivKey,
  decodePubKey,
  decryptPrivKey,
  encodePrivKey,
  encryptPrivKey,
  PRIV_KEY_FORMATS,
} from '@secp-kit/core/formats';
import { afterEach, expect, it, vi } from 'vitest';
import { hex, key, otherKey } from './support.js';

const secp = provider.get();
const privKey = secp.ecPrivKeyParse(key.scalar).unwrap();

const PASSPHRASE = 'correct horse battery staple';

afterEach(() => vi.unstubAllGlobals());

/** The arrays that `work` made with `new Uint8Array` or `slice`, and that still hold the key or the passphrase after it. */
function copiesLeftBy(work: () => unknown): Uint8Array[] {
  const made: Uint8Array[] = [];
  const slice = vi.spyOn(Uint8Array.prototype, 'slice');
  const construct = (target: Uint8ArrayConstructor, args: [number]) => made[made.push(new target(...args)) - 1]!;
  vi.stubGlobal('Uint8Array', new Proxy(Uint8Array, { construct }));
  work();
  vi.unstubAllGlobals();
  made.push(...slice.mock.results.map(({ value }) => value as Uint8Array));
  slice.mockRestore();
  const spellings = [key.scalar, Buffer.from(hex(key.scalar)), Buffer.from(PASSPHRASE)];
  return made.filter((array) => spellings.some((spelling) => Buffer.from(array).includes(spelling)));
}

it.each(PRIV_KEY_FORMATS)('leaves no copy of a key but the result when it writes %s', (format) => {
  let result: unknown;
  const left = copiesLeftBy(() => (result = encodePrivKey(secp, privKey, format)));
  expect(left).toEqual(result instanceof Uint8Array ? [result] : []);
});

it.each(PRIV_KEY_FORMATS)(
  'leaves no copy of a key that it reads or refuses as %s, and the input as it was',
  (format) => {
    const encoded = encodePrivKey(secp, privKey, format);
    const input = typeof encoded === 'string' ? Buffer.from(encoded) : encoded;
    const before = JSON.stringify(input);
    expect(copiesLeftBy(() => decodePrivKey(secp, input).unwrap().destroy())).toEqual([]);
    // A bare scalar may pass for an x-only key, which is public by then.
    if (!['raw', 'hex', 'base64'].includes(format)) expect(copiesLeftBy(() => decodePubKey(secp, input))).toEqual([]);
    expect(JSON.stringify(input)).toBe(before);
  },
);

it('leaves no copy of a key from a damaged file', () => {
  const damaged = [
    key.sec1.subarray(0, -1),
    Buffer.concat([otherKey.point, key.scalar]),
    { ...otherKey.jwk, d: key.jwk.d },
  ];
  for (const input of damaged) expect(copiesLeftBy(() => decodePrivKey(secp, input))).toEqual([]);
});

it('leaves no copy of a key from a wrapper, a variable or text that it will not guess at', () => {
  const digits = hex(key.scalar);
  const inputs = [
    ...[`00${digits}`, `08021220${digits}`, `3030020100300706052b8104000a04220420${digits}`],
    ...[`A_KEY=${digits}\nB_KEY=${hex(otherKey.scalar)}`, base58.encode(key.scalar), hex(Buffer.from(digits))],
    ...[{ privateKey: key.scalar }, { ...key.jwk, d: key.scalar }],
  ];
  for (const input of inputs)
    expect(copiesLeftBy(() => decodePrivKey(secp, input).map((read) => read.destroy()))).toEqual([]);
});

it('leaves no copy of a key or a passphrase that it encrypts or decrypts with', () => {
  const passphrase = Buffer.from(PASSPHRASE);
  expect(copiesLeftBy(() => encryptPrivKey(secp, privKey, passphrase))).toEqual([]);
  for (const type of ['pkcs8', 'sec1'] as const) {
    const file = key.privateKey.export({ type, format: 'pem', cipher: 'aes-256-cbc', passphrase });
    expect(copiesLeftBy(() => decryptPrivKey(secp, file, passphrase).unwrap().destroy())).toEqual([]);
  }
  expect(passphrase.toString()).toBe(PASSPHRASE);
});
