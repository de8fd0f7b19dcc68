import { call, fails, single, type Case } from '../../case.js';
import { fromHex, toHex } from '../../reference/bytes.js';
import { N } from '../../reference/curve.js';
import { compact, der, type Signature } from '../../reference/ecdsa.js';
import { FROM_N_UP, range, seededScalar, type Named } from '../samples.js';

/** Each is a variation on 3006 020101 020102, which is r = 1, s = 2. */
const MALFORMED: Named<string> = [
  ['a set for a sequence', '3106 020101 020102'],
  ['a length too short', '3005 020101 020102'],
  ['a length too long', '3007 020101 020102'],
  ['a length in long form', '308106 020101 020102'],
  ['an indefinite length', '3080 020101 020102 0000'],
  ['a length of 2^32 - 1', '3084ffffffff 020101 020102'],
  ['a byte after the sequence', '3006 020101 020102 01'],
  ['a byte after s', '3007 020101 020102 00'],
  ['a third integer', '3009 020101 020102 020103'],
  ['no s', '3003 020101'],
  ['an empty sequence', '3000'],
  ['r as a bit string', '3006 030101 020102'],
  ['s as an octet string', '3006 020101 040102'],
  ['an empty r', '3005 0200 020102'],
  ['an empty s', '3005 020101 0200'],
  ['r with a needless zero', '3007 02020001 020102'],
  ['s with a needless zero', '3007 020101 02020002'],
  ['a negative r', '3006 020181 020102'],
  ['a negative s', '3006 020101 020182'],
  ["r's length in long form", '3007 02810101 020102'],
  ['s running past the end', '3006 020101 020202'],
];

function roundTripCase(name: string, signature: Signature): Case {
  const fromDer = call('ecdsaSignatureParseDer', der(signature));
  const fromCompact = call('ecdsaSignatureParseCompact', compact(signature));
  return {
    name,
    checks: [
      { call: call('ecdsaSignatureSerializeCompact', fromDer), expected: toHex(compact(signature)) },
      { call: call('ecdsaSignatureSerializeDer', fromCompact), expected: toHex(der(signature)) },
    ],
  };
}

/** Strict DER, read and written. */
export function derCases(): Case[] {
  const integers: Named<bigint> = [
    ['1', 1n],
    ['127', 127n],
    ['128', 128n],
    ['2^247', 2n ** 247n],
    ['2^248 - 1', 2n ** 248n - 1n],
    ['2^255 - 1', 2n ** 255n - 1n],
    ['2^255', 2n ** 255n],
    ['n - 1', N - 1n],
  ];
  const outOfRange: Named<bigint> = [['0', 0n], ...FROM_N_UP, ['2^256 + 1', 2n ** 256n + 1n]];
  const whole = { r: seededScalar('der r'), s: seededScalar('der s') };
  const refused = (name: string, bytes: Uint8Array, expected = fails('invalid-encoding')): Case =>
    single(`${name} is refused`, call('ecdsaSignatureParseDer', bytes), expected);
  return [
    ...integers.flatMap(([rName, r]) =>
      integers.map(([sName, s]) => roundTripCase(`r = ${rName}, s = ${sName}`, { r, s })),
    ),
    ...MALFORMED.map(([name, hex]) => refused(name, fromHex(hex.replaceAll(' ', '')))),
    ...range(der(whole).length).map((length) => refused(`a cut after ${length} bytes`, der(whole).slice(0, length))),
    refused('a compact signature', compact(whole)),
    ...outOfRange.flatMap(([name, value]) => [
      refused(`r = ${name}`, der({ r: value, s: 1n }), fails('invalid-signature')),
      refused(`s = ${name}`, der({ r: 1n, s: value }), fails('invalid-signature')),
    ]),
  ];
}
