import { z } from 'zod';
import { ANY_ERROR, call, keyPair, VALID, type Case, type Check } from '../../case.js';
import { toHex } from '../../reference/bytes.js';
import { absent, hex, hexOf, readCsv } from '../../vectors/read.js';

const rows = z.array(
  z.object({
    index: z.string().regex(/^\d+$/),
    'secret key': z.union([absent, hexOf(32)]),
    'public key': hexOf(32),
    aux_rand: z.union([absent, hexOf(32)]),
    message: hex,
    signature: hexOf(64),
    'verification result': z.enum(['TRUE', 'FALSE']),
    comment: z.string(),
  }),
);

/** BIP340's `test-vectors.csv`: every row verifies, and a row with a secret key also signs. */
export function bip340Cases(text: string): Case[] {
  return rows.parse(readCsv(text)).map((row) => {
    const { message, signature, 'secret key': secret, 'public key': key, aux_rand: auxRand } = row;
    const checks: Check[] = [
      {
        call: call('schnorrSigVerify', signature, message, key),
        expected: row['verification result'] === 'TRUE' ? VALID : ANY_ERROR,
      },
    ];
    if (secret) {
      const method = message.length === 32 ? 'schnorrSigSign32' : 'schnorrSigSign';
      checks.push({ call: call(method, message, keyPair(secret), { auxRand }), expected: toHex(signature) });
    }
    return { name: `vector ${row.index} ${row.comment}`.trim(), checks };
  });
}
