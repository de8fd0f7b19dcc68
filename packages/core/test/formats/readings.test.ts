// A key in any form that we know of is read as itself or refused, and never as another key.
import { base58, bech32, createBase58check } from '@scure/base';
import {
  classifyKey,
  decodeHex,
  decodePrivKey,
  decodePubKey,
  encodePrivKey,
  encodePubKey,
} from '@secp-kit/core/formats';
import { encodeSignature, PRIV_KEY_FORMATS, PUB_KEY_FORMATS } from '@secp-kit/core/formats';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bytesOf, expectRefusal, hex, key, remedyOf, scalarOf, secp, sha256 } from './support.js';

const privKey = secp.ecPrivKeyParse(key.scalar).unwrap();
const runs = { seed: 58, numRuns: 400 };
const BASE58 = '123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz';

/** Random keys, with the first and last bytes that marks are made of, and those whose base58 is also base64. */
const scalars = fc.oneof(
  fc
    .tuple(fc.nat(), fc.constantFrom('', '00', '02', '03', '04', '30', 'ed', '0802'), fc.constantFrom('', '01', '0a'))
    .map(([seed, start, end]) => start + hex(sha256(String(seed))).slice(start.length + end.length) + end),
  fc
    .tuple(
      fc.nat(),
      fc.constantFrom('A', 'Ag', 'z', 'K'),
      fc.constantFrom(43, 44),
      fc.constantFrom(...Array.from('AEQgw48')),
    )
    .map(([seed, start, length, end]) => {
      const middle = [...sha256(`a${seed}`), ...sha256(`b${seed}`)].map((byte) => BASE58[byte % 58]).join('');
      return hex(base58.decode((start + middle).slice(0, length - 1) + end));
    })
    .filter((digits) => digits.length === 64),
);

/** Bytes in every spelling. */
const spellings = (digits: string) => {
  const bytes = bytesOf(digits);
  const base64 = bytes.toString('base64');
  const url = bytes.toString('base64url');
  const texts = [digits, `0x${digits}`, digits.toUpperCase(), base64, base64.replace(/=/g, ''), url];
  return [
    bytes,
    Buffer.concat([bytes, Buffer.from('\n')]),
    ...texts,
    url.padEnd(base64.length, '='),
    base58.encode(bytes),
  ];
};

const privateForms = (d: string) =>
  [d, `00${d}`, `${d}01`, `08021220${d}`, `e1b0f79b20${d}`, `3030020100300706052b8104000a04220420${d}`]
    .flatMap(spellings)
    .concat(`z${base58.encode(bytesOf(`8126${d}`))}`, `z${base58.encode(bytesOf(d))}`, BigInt(`0x${d}`).toString());

const publicForms = (compressed: string, point: string) =>
  [compressed, point, point.slice(2), `0421${compressed}`, `0441${point}`, `08021221${compressed}`, `0a21${compressed}`]
    .flatMap(spellings)
    .concat(`z${base58.encode(bytesOf(`e701${compressed}`))}`);

describe('every known form', () => {
  it('of a private key is read as itself or refused', () => {
    let read = 0;
    const property = fc.property(scalars, (d) => {
      for (const input of privateForms(d)) {
        const result = decodePrivKey(secp, input);
        if (result.ok) read++;
        if (result.ok && scalarOf(result) !== d) expect.unreachable(`Another key from ${hex(Buffer.from(input))}`);
      }
    });
    fc.assert(property, runs);
    expect(read).toBeGreaterThan(30 * runs.numRuns);
  });

  it('of a public key is read as itself or refused, and never as a private key', () => {
    let read = 0;
    const property = fc.property(scalars, fc.constantFrom('02', '03'), (x, prefix) => {
      const pubKey = secp.ecPubKeyParse(bytesOf(prefix + x));
      fc.pre(pubKey.ok);
      for (const input of publicForms(prefix + x, pubKey.unwrap().toHex('uncompressed'))) {
        const result = decodePubKey(secp, input);
        if (result.ok) read++;
        if ((result.ok && result.value.toHex() !== prefix + x) || decodePrivKey(secp, input).ok) {
          expect.unreachable(`Another key from ${hex(Buffer.from(input))}`);
        }
      }
    });
    fc.assert(property, { ...runs, numRuns: 150 });
    expect(read).toBeGreaterThan(40 * 150);
  });

  it('is read as itself once its format is named', () => {
    const property = fc.property(scalars, (d) => {
      const bytes = bytesOf(d);
      for (const [format, input] of [
        ['base58', base58.encode(bytes)],
        ['base64', bytes.toString('base64').slice(0, -1)],
        ['base64url', bytes.toString('base64url')],
        ['stacks', `${d}01`],
        ['xrpl', `00${d}`],
      ] as const) {
        expect(scalarOf(decodePrivKey(secp, input, { format }))).toBe(d);
      }
    });
    fc.assert(property, runs);
  });
});

describe('text with two readings', () => {
  const middle = hex(key.scalar).slice(2);

  it.each([
    ['AKqXPGhKhPkL7mogqV28RdHFtnoYdv3vXynuucAJHyo', /base58 and base64.*format option/, ['base58', 'base64']],
    [base58.encode(key.scalar), /looks like base58/, ['base58']],
    [`00${middle}01`, /Stacks.*XRPL/, ['stacks', 'xrpl']],
    [`ED${middle}01`, /Stacks.*Ed25519/, ['stacks']],
    ['stagingDeployer_walletSigningPrivateKeyOurs=', /an empty variable, and base64url/, ['base64url']],
    ['YOUR_PRIVATE_KEY_GOES_HERE_DO_NOT_COMMIT_ME', /placeholder, and base64url/, ['base64url']],
    ['replace-this-with-the-private-key-of-ours-0', /placeholder, and base64url/, ['base64url']],
  ])('is refused, with both named: %s', (text, cause, choices) => {
    expectRefusal(decodePrivKey(secp, text), 'invalid-encoding', cause);
    expect(remedyOf(decodePrivKey(secp, text))).toEqual({ kind: 'format', choices });
    for (const format of choices) expect(decodePrivKey(secp, text, { format: format as 'hex' }).ok).toBe(true);
  });

  it('is never a private key where it may be a public one', () => {
    expectRefusal(decodePrivKey(secp, `02${middle}01`), 'invalid-private-key', /is a public key.*Stacks/);
    expectRefusal(decodePrivKey(secp, `Ag${'5'.repeat(42)}`), 'invalid-private-key', /public key in base64.*base58/);
  });

  it('is not what an empty variable is, whatever the length or style of its name', () => {
    const words = fc.array(fc.constantFrom('staging', 'key', 'private', 'v2', 'secp256k1', 'of', 'wallet', 'eth'), {
      minLength: 24,
      maxLength: 24,
    });
    const styles = [
      (word: string) => word,
      (word: string) => word.toUpperCase(),
      (word: string) => word[0]!.toUpperCase() + word.slice(1),
    ];
    const property = fc.property(
      words,
      fc.constantFrom(...styles),
      fc.constantFrom(12, 42, 43, 43, 43, 44),
      fc.constantFrom(...Array.from('AEQgw48')),
      (list, style, length, end) => {
        const name = `${list
          .map(style)
          .join('_')
          .slice(0, length - 2)}_${end}`;
        for (const options of [undefined, { format: 'base64' }, { format: 'base64url' }] as const) {
          expectRefusal(decodePrivKey(secp, `${name}=\n`, options), 'invalid-encoding', /empty/);
        }
      },
    );
    fc.assert(property, runs);
  });

  it('is not what an intact address is, though 43 characters of it are base64', () => {
    const addresses = Array.from({ length: 20 }, (_, i) =>
      bech32.encodeFromBytes('osmo', sha256(String(i)).subarray(12)),
    );
    for (const address of addresses) expectRefusal(decodePrivKey(secp, address), 'unsupported-format', /bech32/);
    const tezos = createBase58check(sha256).encode(bytesOf(`11a2e0c9${hex(key.scalar)}`));
    expectRefusal(decodePrivKey(secp, tezos), 'unsupported-format', /Base58Check of a kind that is not read/);
  });
});

describe('the format option', () => {
  it('reads each format under its own name, and as no other key under another', () => {
    for (const format of PRIV_KEY_FORMATS) {
      const input = encodePrivKey(secp, privKey, format);
      expect(PRIV_KEY_FORMATS.filter((named) => decodePrivKey(secp, input, { format: named }).ok)).toEqual([format]);
      expect(scalarOf(decodePrivKey(secp, input, { format }))).toBe(hex(key.scalar));
    }
    for (const format of PUB_KEY_FORMATS) {
      const input = encodePubKey(secp, key.point, format);
      expect(PUB_KEY_FORMATS.filter((named) => decodePubKey(secp, input, { format: named }).ok)).toEqual([format]);
      expect(decodePubKey(secp, input, { format }).unwrap().toHex().slice(2)).toBe(hex(key.x));
    }
  });

  it('reads a raw key that spells text', () => {
    expect(scalarOf(decodePrivKey(secp, Buffer.alloc(32, 'a'), { format: 'raw' }))).toBe('61'.repeat(32));
  });

  it.each(['KEY=ваш_ключ_здесь\n\n', 'PRIVATE_KEY=在此输入私钥\r\n', 'votre clé privée va ici 🔑 !'])(
    'takes the 32 bytes of %j for a raw key only when told to',
    (placeholder) => {
      const bytes = Buffer.from(placeholder);
      expect(bytes).toHaveLength(32);
      expectRefusal(decodePrivKey(secp, bytes), 'invalid-encoding', /text, but neither hex nor base64/);
      expect(scalarOf(decodePrivKey(secp, bytes, { format: 'raw' }))).toBe(hex(bytes));
    },
  );

  it('refuses an unknown format or option', () => {
    expectRefusal(decodePrivKey(secp, '', { format: 'npub' as never }), 'unsupported-format', /one of raw, hex/);
    expectRefusal(decodePubKey(secp, '', { fromat: 'hex' } as never), 'invalid-argument', /unknown member/);
    expectRefusal(decodePubKey(secp, '', { name: 1 } as never), 'invalid-argument', /name must be a string/);
  });
});

describe('classifyKey', () => {
  const locked = key.privateKey.export({ type: 'pkcs8', format: 'pem', cipher: 'aes-128-cbc', passphrase: 'test' });

  it.each([
    ['private', key.sec1Pem],
    ['public', key.spkiPem],
    ['public', hex(key.point).slice(2)],
    ['x-only', encodePubKey(secp, key.point, 'npub')],
    ['bare', hex(key.x)],
    ['encrypted', locked],
  ])('finds a key that is %s, whichever kind is wanted', (expected, input) => {
    for (const wanted of ['private', 'public'] as const) expect(classifyKey(input, wanted).unwrap()).toBe(expected);
  });

  it('picks as the decoders do, and refuses what is no key', () => {
    expect(classifyKey(key.sec1Pem + key.spkiPem, 'public').unwrap()).toBe('public');
    expect(classifyKey(hex(key.x), 'private', { format: 'x-only-hex' }).unwrap()).toBe('x-only');
    expectRefusal(classifyKey('abcd', 'private'), 'invalid-length', /2 bytes/);
    expectRefusal(classifyKey(key.sec1Pem, undefined as never), 'invalid-argument', /wanted/);
  });
});

describe('hex text', () => {
  it('becomes bytes in either case, with or without 0x', () => {
    for (const text of ['00fF', '0x00ff', '0X00FF']) expect(decodeHex(text).unwrap()).toEqual(Uint8Array.of(0, 255));
    for (const text of ['', '0x']) expect(decodeHex(text).unwrap()).toEqual(new Uint8Array());
  });

  it('is never padded, trimmed or cut', () => {
    expectRefusal(decodeHex('abc'), 'invalid-encoding', /odd number/);
    for (const text of ['00 ', ' 00', '00:11', '0x0x00', '0xundefined', '００']) {
      expectRefusal(decodeHex(text), 'invalid-encoding', /not valid hex/);
    }
    expectRefusal(decodeHex(key.x as never), 'invalid-argument', /must be a string/);
  });

  it('is told which function to call where bytes or a value are needed', () => {
    const text = hex(key.x) as never;
    expectRefusal(decodePrivKey(secp, text, { format: 'raw' }), 'invalid-argument', /decodeHex/);
    expect(() => encodePrivKey(secp, text, 'wif')).toThrow(/decodePrivKey.*decodeHex/);
    expect(() => encodePubKey(secp, text, 'npub')).toThrow(/decodePubKey.*decodeHex/);
    expect(() => encodeSignature(secp, text, 'rsv')).toThrow(/decodeSignature.*decodeHex/);
  });
});
