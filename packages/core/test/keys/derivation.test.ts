import { execFileSync, spawnSync } from 'node:child_process';
import { createECDH, hkdfSync } from 'node:crypto';
import { type DeriveKeyOptions, keyAgreementKeys } from '@secp-kit/core/keys';
import { describe, expect, it } from 'vitest';
import { handles, hex, sha256 } from '../formats/support.js';

const [OURS, THEIRS] = [sha256('ours'), sha256('theirs')];
const peer = createECDH('secp256k1');
peer.setPrivateKey(THEIRS);

const derivers = handles.map(({ secp }) => {
  const keys = keyAgreementKeys(secp);
  const [ours, theirs] = [keys.importPrivate(OURS).unwrap(), keys.importPublic(peer.getPublicKey()).unwrap()];
  return { ours, derive: (options: DeriveKeyOptions) => ours.deriveKey(theirs, options) };
});
const { ours, derive } = derivers[0]!;
const X = peer.computeSecret(ours.publicKey.export('compressed'));

function expectEverywhere(options: DeriveKeyOptions, expected: string) {
  for (const one of derivers) expect(hex(one.derive(options).unwrap().exportBytes())).toBe(expected);
}

const CASES = [1, 16, 31, 32, 33, 64, 100, 8160].map((length, index) => ({
  length,
  salt: Buffer.alloc([0, 1, 64, 65][index % 4]!, 's'),
  info: Buffer.alloc([0, 19, 20, 1000, 5][index % 5]!, 'i'),
}));

describe("'hkdf-sha256'", () => {
  it.each(CASES)("gives OpenSSL's $length bytes", ({ length, salt, info }) => {
    const expected = hex(new Uint8Array(hkdfSync('sha256', X, salt, info, length)));
    expectEverywhere({ kdf: 'hkdf-sha256', salt, info, length }, expected);
  });

  it('gives 32 bytes by default, and takes text as UTF-8', () => {
    expectEverywhere({ kdf: 'hkdf-sha256' }, hex(new Uint8Array(hkdfSync('sha256', X, '', '', 32))));
    const text = { salt: 'sél', info: '鍵' };
    expectEverywhere({ kdf: 'hkdf-sha256', ...text }, hex(new Uint8Array(hkdfSync('sha256', X, 'sél', '鍵', 32))));
  });
});

describe("'x963-sha256'", () => {
  // Node has no binding for it.
  const hasOpenssl = spawnSync('openssl', ['kdf', '-help']).status === 0;

  it('gives what `openssl kdf X963KDF` gave', () => {
    expectEverywhere(
      { kdf: 'x963-sha256', info: 'shared info', length: 40 },
      '6e131f94a2cf4726cca11a792472835a6fee6a4632bd7030633b407f5e8f61a68165b8194aeb3c47',
    );
  });

  it.for(CASES)("gives OpenSSL's $length bytes", ({ length, info }, { skip }) => {
    skip(!hasOpenssl && !process.env.CI, 'needs the command of OpenSSL 3');
    const options = ['digest:SHA256', `hexsecret:${hex(X)}`, ...(info.length > 0 ? [`hexinfo:${hex(info)}`] : [])];
    const args = ['kdf', '-keylen', String(length), ...options.flatMap((option) => ['-kdfopt', option]), 'X963KDF'];
    const expected = execFileSync('openssl', args, { encoding: 'utf8' }).replace(/[:\s]/g, '').toLowerCase();
    expectEverywhere({ kdf: 'x963-sha256', info, length }, expected);
  });
});

describe('deriveKey', () => {
  const kdf = 'hkdf-sha256';

  it.each<[string, unknown, string, RegExp]>([
    ['no options', undefined, 'invalid-argument', /options must be a plain object with kdf/],
    ['no kdf', {}, 'invalid-argument', /kdf is missing/],
    ['an unknown kdf', { kdf: 'hkdf' }, 'invalid-argument', /'hkdf-sha256' or 'x963-sha256', got 'hkdf'/],
    ['a misspelt option', { kdf, len: 16 }, 'invalid-argument', /unknown member 'len'/],
    ['a salt that would be ignored', { kdf: 'x963-sha256', salt: 's' }, 'invalid-argument', /takes no salt/],
    ['an empty key', { kdf, length: 0 }, 'invalid-argument', /from 1 to 8160, got 0/],
    ['part of a byte', { kdf, length: 1.5 }, 'invalid-argument', /whole number/],
    ['a long key', { kdf, length: 8161 }, 'limit-exceeded', /from 1 to 8160, got 8161/],
    ['a long salt', { kdf, salt: new Uint8Array(65_537) }, 'limit-exceeded', /salt may hold 65536 bytes/],
    ['text that is long as UTF-8', { kdf, info: 'é'.repeat(32_769) }, 'limit-exceeded', /info may hold 65536/],
  ])('refuses %s', (_, options, code, words) => {
    const result = derive(options as never);
    expect(result).toHaveProperty('error.code', code);
    expect(result).toHaveProperty('error.message', expect.stringMatching(words));
  });

  it('takes salt and info at their limit', () => {
    expect(derive({ kdf, salt: new Uint8Array(65_536), info: 'i'.repeat(65_536) }).ok).toBe(true);
  });
});
