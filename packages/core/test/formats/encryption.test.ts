import { execFileSync } from 'node:child_process';
import { createCipheriv, createPrivateKey, generateKeyPairSync, pbkdf2Sync, scryptSync } from 'node:crypto';
import { keccak_256 } from '@noble/hashes/sha3.js';
import { provider } from '@secp-kit/backend-pure';
import type { ErrorCode } from '@secp-kit/core';
import { classifyKey, decodePrivKey, decodePubKey, decryptPrivKey, encryptPrivKey } from '@secp-kit/core/formats';
import { describe, expect, it } from 'vitest';
import { bytesOf, der, expectRefusal, hex, key, opensslKey, remedyOf, scalarOf, secp, sha256 } from './support.js';

const D = hex(key.scalar);
const privKey = secp.ecPrivKeyParse(key.scalar).unwrap();
const lock = (cipher: string, passphrase = 'test') => ({ cipher, passphrase });
const locked = key.privateKey.export({ type: 'pkcs8', format: 'pem', ...lock('aes-256-cbc') }) as string;

function keystore(kdf: 'scrypt' | 'pbkdf2', passphrase = 'test', plain = key.scalar, point = key.point) {
  const [salt, iv] = [sha256('salt'), sha256('iv').subarray(16)];
  const derived =
    kdf === 'scrypt'
      ? scryptSync(passphrase, salt, 32, { N: 16, r: 2, p: 3 })
      : pbkdf2Sync(passphrase, salt, 9, 32, 'sha256');
  const ciphertext = createCipheriv('aes-128-ctr', derived.subarray(0, 16), iv).update(plain);
  const cost = kdf === 'scrypt' ? { n: 16, r: 2, p: 3 } : { c: 9, prf: 'hmac-sha256' };
  return {
    version: 3,
    address: hex(keccak_256(point.subarray(1))).slice(24),
    crypto: {
      cipher: 'aes-128-ctr',
      cipherparams: { iv: hex(iv) },
      ciphertext: hex(ciphertext),
      kdf,
      kdfparams: { ...cost, dklen: 32, salt: hex(salt) },
      mac: hex(keccak_256(Buffer.concat([derived.subarray(16), ciphertext]))),
    },
  };
}

const changed = (kdf: 'scrypt' | 'pbkdf2', members: object, kdfparams: object = {}) => {
  const { crypto, ...rest } = keystore(kdf);
  return { ...rest, crypto: { ...crypto, ...members, kdfparams: { ...crypto.kdfparams, ...kdfparams } } };
};

describe('with OpenSSL', () => {
  it.each(['aes-128-cbc', 'aes-192-cbc', 'aes-256-cbc'])('opens what it writes with %s', (cipher) => {
    const options = lock(cipher, 'pässphrase 🔑');
    for (const file of [
      key.privateKey.export({ type: 'pkcs8', format: 'pem', ...options }),
      key.privateKey.export({ type: 'pkcs8', format: 'der', ...options }),
      key.privateKey.export({ type: 'sec1', format: 'pem', ...options }),
    ]) {
      for (const passphrase of [options.passphrase, Buffer.from(options.passphrase)]) {
        expect(scalarOf(decryptPrivKey(secp, file, passphrase))).toBe(D);
      }
    }
  });

  it('writes what it opens, at the stated cost, and with a new salt and IV each time', () => {
    const files = [encryptPrivKey(secp, privKey, 'pässphrase'), encryptPrivKey(secp, privKey, 'pässphrase')];
    expect(createPrivateKey({ key: files[0]!, passphrase: 'pässphrase' }).equals(key.privateKey)).toBe(true);
    expect(scalarOf(decryptPrivKey(secp, files[1]!, 'pässphrase'))).toBe(D);
    const layout = /0410(.{32})02030927c0300c06082a864886f70d02090500301d060960864801650304012a0410(.{32})/;
    const drawn = files.flatMap((file) => layout.exec(hex(Buffer.from(file.split('-----')[2]!, 'base64')))!.slice(1));
    expect(new Set(drawn).size).toBe(4);
  });
});

describe('encryptPrivKey', () => {
  it('keeps the key out of the file when randomBytes repeats itself', () => {
    const stuck = provider.get({ randomBytes: () => key.scalar });
    const file = encryptPrivKey(stuck, stuck.ecPrivKeyCreate(), 'test');
    expect(hex(Buffer.from(file.split('-----')[2]!, 'base64'))).not.toContain(D.slice(0, 32));
  });

  it('throws for a passphrase that is empty or of another type', () => {
    expect(() => encryptPrivKey(secp, privKey, '')).toThrow(/passphrase is empty/);
    expect(() => encryptPrivKey(secp, privKey, undefined as never)).toThrow(/passphrase must be/);
  });
});

describe('a keystore', () => {
  it.each(['scrypt', 'pbkdf2'] as const)('opens with %s, as an object or a file', (kdf) => {
    for (const input of [keystore(kdf), Buffer.from(`\ufeff${JSON.stringify(keystore(kdf), null, 2)}`, 'utf16le')]) {
      expect(scalarOf(decryptPrivKey(secp, input, 'test'))).toBe(D);
    }
  });

  it('opens without an address, under an empty passphrase, and with a key that lost its leading zero', () => {
    expect(scalarOf(decryptPrivKey(secp, { ...keystore('scrypt', ''), address: undefined }, ''))).toBe(D);
    const small = opensslKey(bytesOf(`00${D.slice(2)}`));
    const file = keystore('pbkdf2', 'test', small.scalar.subarray(1), small.point);
    expect(scalarOf(decryptPrivKey(secp, file, 'test'))).toBe(hex(small.scalar));
  });

  it('opens whether or not its writer normalized the passphrase', () => {
    const typed = 'cafe\u0301 \ufb01n';
    for (const stored of [typed, typed.normalize('NFKC')]) {
      expect(scalarOf(decryptPrivKey(secp, keystore('scrypt', stored), typed))).toBe(D);
    }
  });

  it('gives no other key when its IV, which the MAC leaves out, is changed', () => {
    const file = changed('scrypt', { cipherparams: { iv: '00'.repeat(16) } });
    expectRefusal(decryptPrivKey(secp, file, 'test'), 'invalid-private-key', /address/);
  });
});

it('calls every wrong passphrase wrong, also one that gives good padding', () => {
  const legacy = key.privateKey.export({ type: 'sec1', format: 'pem', ...lock('aes-128-cbc') });
  const kinds = Array.from({ length: 1500 }, (_, i) => remedyOf(decryptPrivKey(secp, legacy, `no ${i}`)).kind);
  expect(new Set(kinds)).toEqual(new Set(['passphrase']));
  for (const file of [locked, keystore('scrypt')]) {
    expectRefusal(decryptPrivKey(secp, file, 'Test'), 'invalid-argument', /passphrase is wrong/);
  }
});

it('sends an encrypted key and a plain one each to its own function', () => {
  for (const file of [locked, keystore('scrypt')]) {
    expect(remedyOf(decodePrivKey(secp, file)).kind).toBe('decrypt');
    expectRefusal(decodePubKey(secp, file), 'unsupported-format', /decryptPrivKey/);
  }
  expectRefusal(decryptPrivKey(secp, key.pkcs8Pem, 'test'), 'unsupported-format', /not encrypted.*decodePrivKey/);
});

it('names the curve of a foreign key once it is open', () => {
  const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const file = privateKey.export({ type: 'pkcs8', format: 'pem', ...lock('aes-256-cbc') });
  expectRefusal(decryptPrivKey(secp, file, 'test'), 'unsupported-format', /P-256/);
});

const pbes2 = (kdf: string, counts: string[], size = 144) => {
  const derivation = der(0x30, kdf, der(0x30, der(0x04, key.x), ...counts.map((count) => der(0x02, count))));
  const cipher = der(0x30, '060960864801650304012a', der(0x04, Buffer.alloc(16)));
  return der(0x30, der(0x30, '06092a864886f70d01050d', der(0x30, derivation, cipher)), der(0x04, Buffer.alloc(size)));
};
const [PBKDF2, SCRYPT] = ['06092a864886f70d01050c', '06092b06010401da47040b'];

// classifyKey takes no passphrase, so what it refuses is refused before any work.
it.each<[string, Buffer | Record<string, unknown>, ErrorCode, RegExp]>([
  ['one round too many', pbes2(PBKDF2, ['4c4b41']), 'limit-exceeded', /5,000,000 rounds/],
  ['more rounds than a number holds', pbes2(PBKDF2, ['7f'.repeat(200)]), 'limit-exceeded', /5,000,000 rounds/],
  ['negative rounds', pbes2(PBKDF2, ['ff']), 'invalid-encoding', /not positive/],
  ['a huge derived key', pbes2(PBKDF2, ['01', '7fffffff']), 'invalid-encoding', /key length/],
  ['scrypt of 512 MiB', pbes2(SCRYPT, ['080000', '08', '01']), 'limit-exceeded', /256 MiB/],
  ['half a block', pbes2(PBKDF2, ['01'], 136), 'invalid-encoding', /whole AES blocks/],
  ['a keystore of 2^31 rounds', changed('pbkdf2', {}, { c: 2 ** 31 }), 'limit-exceeded', /rounds/],
  ['a keystore of much work', changed('scrypt', {}, { n: 2 ** 18, r: 8, p: 5 }), 'limit-exceeded', /2\^23/],
  ['a keystore of many lanes', changed('scrypt', {}, { n: 2, r: 1, p: 2 ** 20 }), 'limit-exceeded', /r \* p/],
  ['a keystore with an odd N', changed('scrypt', {}, { n: 1000 }), 'invalid-encoding', /power of 2/],
  ['a keystore with half a round', changed('pbkdf2', {}, { c: 0.5 }), 'invalid-encoding', /"c" is not/],
  ['a keystore with a short MAC', changed('scrypt', { mac: '00' }), 'invalid-encoding', /"mac" is not 32 bytes/],
  ['a keystore of another cipher', changed('scrypt', { cipher: 'aes-128-cbc' }), 'unsupported-format', /"cipher"/],
  ["a validator's keystore", { ...keystore('scrypt'), version: 4 }, 'unsupported-format', /BLS/],
])('refuses %s before any work', (_name, file, code, cause) => {
  expectRefusal(classifyKey(file, 'private'), code, cause);
  expectRefusal(decryptPrivKey(secp, file, 'test'), code, cause);
});

it('takes costs that are just within the limits', () => {
  for (const file of [pbes2(PBKDF2, ['4c4b40']), changed('scrypt', {}, { n: 2 ** 18, r: 8, p: 4 })]) {
    expect(classifyKey(file, 'private').unwrap()).toBe('encrypted');
  }
});

it('loads no cipher on Node until a key is decrypted', () => {
  const script = `
    import { Session } from 'node:inspector';
    const session = new Session();
    const loaded = [];
    session.connect();
    session.on('Debugger.scriptParsed', ({ params }) => loaded.push(params.url));
    session.post('Debugger.enable');
    const hasCiphers = () => loaded.some((url) => /@noble.ciphers|scrypt\\.js$|pbkdf2\\.js$|build.ciphers/.test(url));
    const secp = (await import('@secp-kit/backend-pure')).provider.get();
    const { decodePrivKey, decryptPrivKey } = await import('@secp-kit/core/formats');
    decodePrivKey(secp, process.argv[1]);
    const before = hasCiphers();
    console.log(before, decryptPrivKey(secp, process.argv[1], 'test').ok, hasCiphers());`;
  const args = ['--input-type=module', '--eval', script, JSON.stringify(keystore('scrypt'))];
  expect(execFileSync(process.execPath, args, { cwd: new URL('.', import.meta.url), encoding: 'utf8' })).toBe(
    'false true true\n',
  );
});
