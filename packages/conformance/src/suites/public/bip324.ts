import { ellswiftInverse } from '@secp-kit/protocols/hazmat';
import { z } from 'zod';
import { type Case, type Check } from '../../case.js';
import { concat, toHex, toInt } from '../../reference/bytes.js';
import { P } from '../../reference/curve.js';
import { show } from '../../show.js';
import { absent, hexOf, readCsv } from '../../vectors/read.js';
import { steps } from '../protocols/calls.js';
import { decode, xdh } from '../protocols/ellswift.js';
import { range } from '../samples.js';

/** The files give x alone. y has the parity of t. */
function decodes(encoding: Uint8Array, x: Uint8Array): Check {
  const parity = Number((toInt(encoding.subarray(32)) % P) % 2n);
  return { call: decode(encoding), expected: toHex(concat(2 + parity, x)) };
}

/** `ellswift_decode_test_vectors.csv`. */
export function decodeCases(text: string): Case[] {
  const rows = z.array(z.object({ ellswift: hexOf(64), x: hexOf(32), comment: z.string() })).parse(readCsv(text));
  return rows.map(({ ellswift, x, comment }, i) => ({
    name: `decode ${i} ${comment}`,
    checks: [decodes(ellswift, x)],
  }));
}

/** `xswiftec_inv_test_vectors.csv`: each row has a t, or none, for all eight cases of the inverse. */
export function inverseCases(text: string): Case[] {
  const given = readCsv(text).map((row) => ({ ...row, ts: range(8).map((which) => row[`case${which}_t`]) }));
  const rows = z
    .array(z.object({ u: hexOf(32), x: hexOf(32), ts: z.array(z.union([absent, hexOf(32)])) }))
    .parse(given);
  return rows.map(({ u, x, ts }, i) => ({
    name: `inverse ${i}`,
    checks: ts.flatMap((t, which) => {
      const call = steps('XSwiftECInv', { x, u, which }, (secp, own) => ellswiftInverse(secp, own.x, own.u, which));
      return [{ call, expected: show(t) }, ...(t ? [decodes(concat(u, t), x)] : [])];
    }),
  }));
}

/** `packet_encoding_test_vectors.csv`, up to the shared secret. */
export function secretCases(text: string): Case[] {
  const row = z.object({
    ...{ in_priv_ours: hexOf(32), in_ellswift_ours: hexOf(64), in_ellswift_theirs: hexOf(64) },
    ...{ in_initiating: z.enum(['0', '1']), mid_x_ours: hexOf(32), mid_x_theirs: hexOf(32) },
    ...{ mid_x_shared: hexOf(32), mid_shared_secret: hexOf(32) },
  });
  const rows = z.array(row).parse(readCsv(text));
  return rows.map(({ in_priv_ours: secret, in_ellswift_ours: ours, in_ellswift_theirs: theirs, ...rest }, i) => {
    const input = { secret, ours, theirs, initiator: rest.in_initiating === '1' };
    return {
      name: `shared secret ${i}`,
      checks: [
        decodes(ours, rest.mid_x_ours),
        decodes(theirs, rest.mid_x_theirs),
        { call: xdh(input, (x) => x), expected: toHex(rest.mid_x_shared) },
        { call: xdh(input), expected: toHex(rest.mid_shared_secret) },
      ],
    };
  });
}
