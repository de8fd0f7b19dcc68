import { sha512 } from '@noble/hashes/sha2.js';
import { decodePubKey } from '@secp-kit/core/formats';
import { z } from 'zod';
import { ANY_ERROR, Call, call, privKey, single, VALID, type Case, type Check, type Expected } from '../../case.js';
import { toHex, toInt } from '../../reference/bytes.js';
import { sha256 } from '../../reference/sha256.js';
import { hex, hexOf } from '../../vectors/read.js';

const test = z.object({ tcId: z.int(), comment: z.string(), result: z.enum(['valid', 'invalid', 'acceptable']) });

const ecdsaGroup = z.object({
  type: z.enum(['EcdsaVerify', 'EcdsaBitcoinVerify', 'EcdsaP1363Verify']),
  sha: z.enum(['SHA-256', 'SHA-512']),
  publicKey: z.object({ uncompressed: hexOf(65) }),
  tests: z.array(test.extend({ msg: hex, sig: hex })),
});
const ecdsaFile = z.object({ testGroups: z.array(ecdsaGroup) });

const ecdhGroup = z.object({ tests: z.array(test.extend({ public: hex, private: hex, shared: hex })) });
const ecdhFile = z.object({ testGroups: z.array(ecdhGroup) });

const nameOf = ({ tcId, comment }: z.output<typeof test>): string => `tcId ${tcId} ${comment}`.trim();

/** An `acceptable` case may be refused, but never answered wrongly. */
function expectation({ result }: z.output<typeof test>, answer: string): Expected {
  return { valid: answer, invalid: ANY_ERROR, acceptable: [answer, ANY_ERROR] }[result];
}

function groupCases({ type, sha, publicKey, tests }: z.output<typeof ecdsaGroup>): Case[] {
  const key = publicKey.uncompressed;
  const highS = type === 'EcdsaBitcoinVerify' ? 'reject' : 'accept';
  return tests.map((vector) => {
    const signature = type === 'EcdsaP1363Verify' ? vector.sig : call('ecdsaSignatureParseDer', vector.sig);
    const digest = sha === 'SHA-256' ? sha256(vector.msg) : sha512(vector.msg).slice(0, 32);
    const expected = expectation(vector, VALID);
    const checks: Check[] = [{ call: call('ecdsaVerify', signature, digest, key, { highS }), expected }];
    if (sha === 'SHA-512') {
      checks.push({
        call: call('ecdsaVerifyMessage', signature, vector.msg, key, { hash: 'sha512', highS }),
        expected,
      });
    }
    return { name: nameOf(vector), checks };
  });
}

/** Any of Wycheproof's ECDSA files. Each group says its encoding, its hash and whether high-S is allowed. */
export function ecdsaCases(text: string): Case[] {
  return ecdsaFile.parse(JSON.parse(text)).testGroups.flatMap(groupCases);
}

/** Wycheproof's ECDH file, whose public keys are SPKI and whose secret is the x coordinate. */
export function ecdhCases(text: string): Case[] {
  const vectors = ecdhFile.parse(JSON.parse(text)).testGroups.flatMap((group) => group.tests);
  return vectors.map((vector) => {
    const key = new Call('decodePubKey', [vector.public], (secp, [spki]) => decodePubKey(secp, spki as Uint8Array));
    const agreement = call('ecdh', key, privKey(toInt(vector.private)), { output: 'x' });
    return single(nameOf(vector), agreement, expectation(vector, toHex(vector.shared)));
  });
}
