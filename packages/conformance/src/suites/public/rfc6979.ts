// RFC 6979 lists no vectors for secp256k1. These two files of noble-curves stand in for them.
import { z } from 'zod';
import { ANY_ERROR, call, fails, privKey, single, VALID, type Case } from '../../case.js';
import { bytes32, toHex, toInt, utf8 } from '../../reference/bytes.js';
import { N } from '../../reference/curve.js';
import { compact, signWithNonce } from '../../reference/ecdsa.js';
import { sha256 } from '../../reference/sha256.js';
import { hex, hexOf } from '../../vectors/read.js';
import { MAX } from '../samples.js';

const nonces = z.array(z.object({ message: z.string(), d: hexOf(32), k0: hexOf(32) }));

const signing = z.object({ d: hexOf(32), m: hexOf(32) });
const signed = signing.extend({ signature: hexOf(64) });
const withEntropy = signed.extend({
  extraEntropy0: hexOf(64),
  extraEntropy1: hexOf(64),
  extraEntropyN: hexOf(64),
  extraEntropyMax: hexOf(64),
  extraEntropyRand: hexOf(64),
});

const signatures = z.object({
  valid: z.array(signed),
  invalid: z.object({
    sign: z.array(signing.extend({ description: z.string() })),
    verify: z.array(z.object({ description: z.string(), Q: hex, m: hexOf(32), signature: hexOf(64) })),
  }),
  extraEntropy: z.array(withEntropy),
});

const ENTROPIES = [
  ['extraEntropy0', 0n],
  ['extraEntropy1', 1n],
  ['extraEntropyN', N],
  ['extraEntropyMax', MAX],
] as const;

/** `rfc6979.json`: the signature must be the one that the listed nonce gives. */
export function nonceCases(text: string): Case[] {
  return nonces.parse(JSON.parse(text)).map(({ message, d, k0 }, i) => {
    const signature = signWithNonce(toInt(d), sha256(utf8(message)), toInt(k0));
    return single(`nonce ${i}`, call('ecdsaSignMessage', message, privKey(d)), toHex(compact(signature)));
  });
}

function signedCase(name: string, { d, m, signature }: z.output<typeof signed>): Case {
  return {
    name,
    checks: [
      { call: call('ecdsaSign', m, privKey(d)), expected: toHex(signature) },
      { call: call('ecdsaVerify', signature, m, call('ecPubKeyCreate', privKey(d))), expected: VALID },
    ],
  };
}

function entropyCase(vector: z.output<typeof withEntropy>, index: number): Case {
  const { name, checks } = signedCase(`extra entropy ${index}`, vector);
  const { d, m } = vector;
  return {
    name,
    checks: [
      ...checks,
      ...ENTROPIES.map(([field, entropy]) => ({
        call: call('ecdsaSign', m, privKey(d), { extraEntropy: bytes32(entropy) }),
        expected: toHex(vector[field]),
      })),
      // The file does not give the entropy behind this one, so it can only be verified.
      { call: call('ecdsaVerify', vector.extraEntropyRand, m, call('ecPubKeyCreate', privKey(d))), expected: VALID },
    ],
  };
}

/** `ecdsa.json`: deterministic signatures, refusals and extra entropy. */
export function signatureCases(text: string): Case[] {
  const { valid, invalid, extraEntropy } = signatures.parse(JSON.parse(text));
  return [
    ...valid.map((vector, i) => signedCase(`valid ${i}`, vector)),
    ...invalid.sign.map(({ description, d, m }, i) =>
      single(`invalid sign ${i} ${description}`, call('ecdsaSign', m, privKey(d)), fails('invalid-private-key')),
    ),
    ...invalid.verify.map(({ description, Q, m, signature }, i) =>
      single(`invalid verify ${i} ${description}`, call('ecdsaVerify', signature, m, Q), ANY_ERROR),
    ),
    ...extraEntropy.map(entropyCase),
  ];
}
