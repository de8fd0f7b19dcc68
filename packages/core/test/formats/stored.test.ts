// What users stored opens in every later release. Version 0.1.0 wrote fixtures/released.json: never change a row of it.
import { decodePrivKey, decodePubKey, decodeSignature, encodePrivKey, encodePubKey } from '@secp-kit/core/formats';
import type { KeyInput, SignatureFormat } from '@secp-kit/core/formats';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bytesOf, fixture, hex, scalarOf, secp } from './support.js';

interface Row {
  kind: 'private' | 'public' | 'signature';
  why: string;
  format: string;
  bytes?: string;
  text?: string;
  object?: KeyInput;
  value: string;
}

/** Text as the encoder gave it, as the command saved it, and as people keep it. */
const asKept = (text: string) => [text, Buffer.from(`${text}\n`), `# Staging\n${text}\n`, `SIGNING_KEY=${text}\n`];

it.each(fixture('released') as Row[])('reads a $kind value stored as $format: $why', (row) => {
  const { kind, format, bytes, text, object, value } = row;
  const inputs = bytes ? [bytesOf(bytes)] : text ? asKept(text) : [object!, ...asKept(JSON.stringify(object))];
  for (const input of inputs) {
    if (kind === 'private') expect(scalarOf(decodePrivKey(secp, input))).toBe(value);
    else if (kind === 'public') expect(decodePubKey(secp, input).unwrap().toHex()).toBe(value);
    else {
      for (const named of [format, format.split('-')[0]] as SignatureFormat[]) {
        expect(
          decodeSignature(secp, input as string, named)
            .unwrap()
            .toHex(),
        ).toBe(value);
      }
    }
  }
});

const UPPER = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const BASE58 = '123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz';
const ALPHABETS = [BASE58, UPPER, UPPER.toLowerCase(), '0123456789abcdef', '0123456789', `${BASE58}0OIl+/`];
const STARTS = ['', '0x', '//', 'npub1', 'nsec1', 'bc1', 'zQ3s', 'K', '5', 'xprv', 'export', 'MB4', 'CAISI', 'eyJ'];

/** Base64 made of what other readings are made of. Random keys would hardly ever give it. */
const suggestive = (length: number) =>
  fc
    .tuple(
      fc.constantFrom(...STARTS),
      fc.constantFrom(...ALPHABETS),
      fc.array(fc.nat(), { minLength: length, maxLength: length }),
    )
    .map(([start, alphabet, picks]) =>
      (start + picks.map((pick) => alphabet[pick % alphabet.length]).join('')).slice(0, length),
    );

const runs = { seed: 13, numRuns: 800 };

it('reads a private key that it wrote, whatever else the text may be', () => {
  const property = fc.property(suggestive(43), (text) => {
    const scalar = Buffer.from(text, 'base64');
    const privKey = secp.ecPrivKeyParse(scalar);
    fc.pre(privKey.ok);
    for (const format of ['base64', 'hex'] as const) {
      for (const input of asKept(encodePrivKey(secp, privKey.unwrap(), format))) {
        expect(scalarOf(decodePrivKey(secp, input))).toBe(hex(scalar));
      }
    }
  });
  fc.assert(property, runs);
});

it('reads a public key that it wrote, whatever else the text may be', () => {
  const property = fc.property(
    suggestive(43),
    fc.constantFrom(...Array.from('gmsw029')),
    fc.boolean(),
    (text, second, endsIn01) => {
      const compressed = Buffer.from(`A${second}${text.slice(1)}`, 'base64');
      if (endsIn01) compressed[32] = 1;
      const x = Buffer.from(text, 'base64');
      for (const [layout, bytes] of [
        ['compressed', compressed],
        ['x-only', x],
      ] as const) {
        const pubKey = layout === 'x-only' ? secp.ecPubKeyFromXOnly(bytes) : secp.ecPubKeyParse(bytes);
        if (!pubKey.ok) continue;
        for (const encoding of ['base64', 'hex'] as const) {
          for (const input of asKept(encodePubKey(secp, pubKey.value, `${layout}-${encoding}`))) {
            expect(decodePubKey(secp, input).unwrap().toHex()).toBe(pubKey.value.toHex());
          }
        }
      }
    },
  );
  fc.assert(property, runs);
});
