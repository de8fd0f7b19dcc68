import { base58, bech32 } from '@scure/base';
import { decodePrivKey, decodePubKey, decodeSignature, decryptPrivKey, encodePrivKey } from '@secp-kit/core/formats';
import { afterEach, expect, it, vi } from 'vitest';
import { expectRefusal, fixture, hex, key, remedyOf, scalarOf, secp, sha256 } from './support.js';

const cases = fixture('cases') as { name: string; input: string; right: string }[];
const ncryptsec = cases.find(({ name }) => name === 'ncryptsec')!;
const changed = (at: number, byte: number) => {
  const bytes = bech32.fromWords(bech32.decode(ncryptsec.input as never, 200).words);
  bytes[at] = byte;
  return bech32.encode('ncryptsec', bech32.toWords(bytes), 200);
};

afterEach(() => vi.unstubAllGlobals());

it('opens an ncryptsec as people keep it, and says why one does not open', () => {
  for (const input of [ncryptsec.input.toUpperCase(), `A=1\nNOSTR="${ncryptsec.input}"\n`]) {
    expect(scalarOf(decryptPrivKey(secp, input, 'pw0'))).toBe(ncryptsec.right);
  }
  expect(remedyOf(decodePrivKey(secp, ncryptsec.input)).kind).toBe('decrypt');
  expectRefusal(decryptPrivKey(secp, ncryptsec.input, 'pw1'), 'invalid-argument', /passphrase is wrong/);
  expectRefusal(decryptPrivKey(secp, ncryptsec.input, 'pw0\r\n'), 'invalid-argument', /line break or byte-order/);
  expectRefusal(decryptPrivKey(secp, changed(42, 9), 'pw0'), 'invalid-argument', /file was changed/);
  expectRefusal(decryptPrivKey(secp, changed(1, 255), 'pw0'), 'limit-exceeded', /256 MiB/);
  expectRefusal(decryptPrivKey(secp, changed(0, 1), 'pw0'), 'unsupported-format', /version 2/);
  expectRefusal(decryptPrivKey(secp, ncryptsec.input.slice(0, -1), 'pw0'), 'invalid-encoding', /checksum/);
});

it('says that scrypt could not get its memory', () => {
  const input = changed(1, 18);
  const construct = (target: new (size: unknown) => object, args: [unknown]) => {
    if (typeof args[0] === 'number' && args[0] > 2 ** 24) throw new RangeError('Array buffer allocation failed');
    return new target(...args);
  };
  for (const type of [Uint32Array, Int32Array]) vi.stubGlobal(type.name, new Proxy(type, { construct }));
  expectRefusal(decryptPrivKey(secp, input, 'pw0'), 'limit-exceeded', /needs 256 MiB of memory/);
});

it("reads a WIF after each of Electrum's script types", () => {
  const wif = encodePrivKey(secp, secp.ecPrivKeyParse(key.scalar).unwrap(), 'wif');
  for (const type of ['p2pkh', 'p2wpkh', 'p2wpkh-p2sh']) {
    expect(scalarOf(decodePrivKey(secp, `${type}:${wif}\n`))).toBe(hex(key.scalar));
    expect(scalarOf(decodePrivKey(secp, `${type}:${wif}`, { format: 'wif' }))).toBe(hex(key.scalar));
  }
});

it("reads base58 in a DID's verification method, unless its type is of another curve", () => {
  const text = base58.encode(key.compressed);
  for (const member of [{ publicKeyBase58: text }, { publicKeyMultibase: `z${text}` }]) {
    const read = (curve: string) => decodePubKey(secp, { type: `Ecdsa${curve}Key`, ...member });
    expect(read('Secp256k1').unwrap().toHex()).toBe(hex(key.compressed));
    expectRefusal(read('Secp256r1'), 'unsupported-format', /not secp256k1/);
  }
});

it("reads the answer of each cloud's client, and its JSON", () => {
  const signature = secp.ecdsaSign(sha256('kms'), secp.ecPrivKeyParse(key.scalar).unwrap()).unwrap();
  const bytes = Buffer.from(signature.toBytes());
  for (const answer of [
    { Signature: bytes },
    { signature: bytes },
    { result: bytes },
    { value: bytes.toString('base64url') },
  ]) {
    for (const input of [answer, JSON.stringify(answer)]) {
      expect(decodeSignature(secp, input, 'compact').unwrap().toHex()).toBe(signature.toHex());
    }
  }
});
