import { createHash } from 'node:crypto';
import { createBase58check } from '@scure/base';
import { HDKey } from '@scure/bip32';
import { bip32, type Bip32Node } from '@secp-kit/adapters/bip32';
import { provider as kernel } from '@secp-kit/backend-kernel';
import { describe, expect, it } from 'vitest';
import { codeOf, countTurns, errorOf, HANDLES, seeded } from './support.js';

const HARDENED = 2 ** 31;
const base58check = createBase58check((bytes: Uint8Array) => createHash('sha256').update(bytes).digest());

const wallet = HDKey.fromMasterSeed(seeded('wallet')).derive("m/84'/0'/0'");
const xpub = wallet.publicExtendedKey;
const keys = bip32(kernel.get());
const account = keys.parse(xpub).unwrap();

const partsOf = ({ pubKey, chainCode }: Bip32Node) => [pubKey.toBytes(), chainCode];
const theirParts = ({ publicKey, chainCode }: HDKey) => [publicKey, chainCode];

/** An extended key with some of its bytes replaced. */
function altered(at: number, bytes: ArrayLike<number>, text = xpub) {
  const decoded = base58check.decode(text);
  decoded.set(bytes, at);
  return base58check.encode(decoded);
}

const CASES = [0, 250, 65_530, 2 ** 24 - 5, new DataView(seeded('index').buffer).getUint32(0) >>> 2, HARDENED - 10].map(
  (first, i) => {
    const parent = HDKey.fromExtendedKey(HDKey.fromMasterSeed(seeded(`seed ${i}`)).publicExtendedKey);
    const children = Array.from({ length: 10 }, (_, offset) => parent.deriveChild(first + offset));
    return { first, parent, expected: children.map(theirParts), grandchild: theirParts(children[9]!.deriveChild(i)) };
  },
);

it.each(HANDLES)('derives what @scure/bip32 does, on $id', async (secp) => {
  for (const [i, { first, parent, expected, grandchild }] of CASES.entries()) {
    const node = bip32(secp).parse(parent.publicExtendedKey).unwrap();
    expect(partsOf(node)).toEqual(theirParts(parent));
    const singly = expected.map((_, offset) => node.child(first + offset));
    for (const children of [singly, node.children(first, 10), await node.childrenAsync(first, 10)]) {
      expect(children.map((child) => partsOf(child.unwrap()))).toEqual(expected);
      expect(partsOf(children[9]!.unwrap().child(i).unwrap())).toEqual(grandchild);
    }
  }
});

describe('parse', () => {
  it.each([
    ...[
      ['xpub', '0488b21e'],
      ['ypub', '049d7cb2'],
      ['zpub', '04b24746'],
      ['Ypub', '0295b43f'],
      ['Zpub', '02aa7ed3'],
    ],
    ...[
      ['tpub', '043587cf'],
      ['upub', '044a5262'],
      ['vpub', '045f1cf6'],
      ['Upub', '024289ef'],
      ['Vpub', '02575483'],
    ],
  ])('reads a %s, as it is pasted', (prefix, version) => {
    const text = altered(0, Buffer.from(version, 'hex'));
    expect(text.slice(0, 4)).toBe(prefix);
    expect(partsOf(keys.parse(`\ufeff ${text}\r\n`).unwrap())).toEqual(theirParts(wallet));
  });

  const xprv = wallet.privateExtendedKey;

  it.each([
    ['unsupported-format', 'is an xprv', xprv],
    ['unsupported-format', 'is an xprv', xprv.slice(0, -1)],
    ['unsupported-format', 'xprv (zprv)', altered(0, Buffer.from('04b2430c', 'hex'), xprv)],
    ['unsupported-format', 'xprv (tprv)', altered(0, Buffer.from('04358394', 'hex'), xprv)],
    ['unsupported-format', 'holds a private key', altered(0, Buffer.from('0488b21e', 'hex'), xprv)],
    ['unsupported-format', 'unknown version', altered(0, Buffer.from('019da462', 'hex'))],
    ['unsupported-format', 'descriptor', `wpkh([d34db33f/84h/0h/0h]${xpub}/0/*)`],
    ['unsupported-format', 'path', `${xpub}/0`],
    ['invalid-encoding', 'checksum', xpub.slice(0, -1) + (xpub.endsWith('a') ? 'b' : 'a')],
    ['invalid-encoding', 'Base58', `${xpub.slice(0, -1)}0`],
    ['invalid-encoding', 'got 110', xpub.slice(0, -1)],
    ['invalid-encoding', 'got 1000000', 'a'.repeat(1e6)],
    ['invalid-encoding', 'depth of 0', altered(4, [0])],
    ['invalid-public-key', "xpub's key", altered(45, [4])],
    ['invalid-public-key', 'not a point', altered(46, new Uint8Array(32))],
    ['invalid-argument', 'a string', null as never],
  ])('gives %s, saying "%s" and quoting nothing', (code, words, text) => {
    const error = errorOf(keys.parse(text));
    expect(error).toEqual({ code, argument: 'xpub', message: expect.stringContaining(words) as string });
    expect(error?.message).not.toMatch(/\w{20}/);
  });
});

describe('from', () => {
  it('takes a key in any form, and keeps a chain code of its own', () => {
    for (const pubKey of [account.pubKey, wallet.publicKey!, account.pubKey.toBytes('uncompressed')]) {
      const chainCode = wallet.chainCode!;
      const node = keys.from({ pubKey, chainCode }).unwrap();
      chainCode.fill(0);
      node.chainCode.fill(0);
      expect(partsOf(keys.from(node).unwrap().child(1).unwrap())).toEqual(theirParts(wallet.deriveChild(1)));
    }
  });

  it('names the part that is wrong', () => {
    const { pubKey, chainCode } = account;
    const results = [
      keys.from({ pubKey, chainCode: chainCode.slice(1) }),
      keys.from({ pubKey: chainCode, chainCode }),
      keys.from(null as never),
    ];
    expect(results.map((result) => errorOf(result)?.argument)).toEqual(['chainCode', 'pubKey', 'parts']);
  });
});

describe('an index', () => {
  it('that is hardened is refused, and those before it are derived', async () => {
    const refusal = errorOf(account.child(HARDENED));
    expect(refusal).toMatchObject({ code: 'invalid-argument', message: expect.stringContaining('hardened') as string });
    for (const children of [account.children(HARDENED - 2, 4), await account.childrenAsync(HARDENED - 2, 4)]) {
      expect(children.map(errorOf)).toEqual([undefined, undefined, refusal, refusal]);
    }
    expect([account.child(2 ** 32), ...account.children(2 ** 32, 1)].map(errorOf)).toEqual([refusal, refusal]);
  });

  it.each([-1, 1.5, NaN, '1', 1n, undefined] as never[])('of %s is refused', async (junk) => {
    expect(codeOf(account.child(junk))).toBe('invalid-argument');
    expect(() => account.children(junk, 1)).toThrow('from must be a whole number');
    await expect(account.childrenAsync(0, junk)).rejects.toThrow('count must be a whole number');
  });
});

describe('a long range', () => {
  it('keeps its order across chunks, and lets the event loop run', async () => {
    const counter = countTurns();
    const later = await account.childrenAsync(7, 20_000);
    counter.stop();
    expect(counter.turns).toBeGreaterThan(8);
    for (const children of [later, account.children(7, 20_000)]) {
      expect(children).toHaveLength(20_000);
      for (const at of [0, 7, 8, 1023, 1024, 4096, 19_999]) {
        expect(partsOf(children[at]!.unwrap())).toEqual(theirParts(wallet.deriveChild(7 + at)));
      }
    }
  });

  it.each(['aborted', 'closed'])('gives the rest the reason once it is %s', async (code) => {
    const [controller, secp] = [new AbortController(), kernel.get()];
    const stop = () => (code === 'closed' ? secp.close() : controller.abort());
    const options = {
      signal: controller.signal,
      onProgress: ({ done }: { done: number }) => (done > 0 ? stop() : undefined),
    };
    const children = await bip32(secp).parse(xpub).unwrap().childrenAsync(0, 100_000, options);
    expect([children[0]!, children[99_999]!].map(codeOf)).toEqual(['ok', code]);
  });

  it('may be empty, and has a limit', () => {
    expect(account.children(5, 0)).toEqual([]);
    expect(() => account.children(0, 4_194_305)).toThrow('at most 4194304');
  });
});
