import { z } from 'zod';
import { call, fails, keyPair, VALID, type Case } from '../../case.js';
import { concat, toHex, toInt } from '../../reference/bytes.js';
import { finite, parity } from '../../reference/curve.js';
import { tweakXOnly } from '../../reference/schnorr.js';
import { show } from '../../show.js';
import { hex, hexOf } from '../../vectors/read.js';
import { asKeyPair } from '../expect.js';

const output = z.object({
  given: z.object({ internalPubkey: hexOf(32) }),
  intermediary: z.object({ merkleRoot: hexOf(32).nullable(), tweak: hexOf(32), tweakedPubkey: hexOf(32) }),
});

const spend = z.object({
  given: z.object({ txinIndex: z.int(), internalPrivkey: hexOf(32) }),
  intermediary: z.object({ tweak: hexOf(32), tweakedPrivkey: hexOf(32), sigMsg: hex, sigHash: hexOf(32) }),
  expected: z.object({ witness: z.tuple([hex]) }),
});

const file = z.object({
  scriptPubKey: z.array(output),
  keyPathSpending: z.array(z.object({ inputSpending: z.array(spend) })),
});

function outputCase({ given, intermediary }: z.output<typeof output>, index: number): Case {
  const internal = given.internalPubkey;
  const { merkleRoot, tweak, tweakedPubkey } = intermediary;
  // The file gives the parity only inside control blocks, which a key-only output lacks.
  const yParity = parity(finite(tweakXOnly(toInt(internal), toInt(tweak))));
  return {
    name: `output key ${index}`,
    checks: [
      { call: call('taggedSha256', 'TapTweak', concat(internal, merkleRoot ?? concat())), expected: toHex(tweak) },
      {
        call: call('xOnlyPubKeyTweakAdd', internal, tweak),
        expected: show({ xOnlyPubKey: tweakedPubkey, parity: yParity }),
      },
      { call: call('xOnlyPubKeyTweakAddCheck', tweakedPubkey, yParity, internal, tweak), expected: VALID },
      {
        call: call('xOnlyPubKeyTweakAddCheck', tweakedPubkey, 1 - yParity, internal, tweak),
        expected: fails('verification-failed'),
      },
    ],
  };
}

function spendCase({ given, intermediary, expected }: z.output<typeof spend>): Case {
  const { tweak, tweakedPrivkey, sigMsg, sigHash } = intermediary;
  const tweaked = call('keyPairXOnlyTweakAdd', keyPair(given.internalPrivkey), tweak);
  const signature = expected.witness[0].slice(0, 64); // A hash type may follow.
  const key = call('ecPubKeyCreate', call('ecPrivKeyParse', tweakedPrivkey));
  return {
    name: `key-path spend of input ${given.txinIndex}`,
    checks: [
      { call: tweaked, expected: asKeyPair(toInt(tweakedPrivkey)) },
      { call: call('taggedSha256', 'TapSighash', sigMsg), expected: toHex(sigHash) },
      { call: call('schnorrSigSign32', sigHash, tweaked, { auxRand: new Uint8Array(32) }), expected: toHex(signature) },
      { call: call('schnorrSigVerify', signature, sigHash, key), expected: VALID },
    ],
  };
}

/** BIP341's `wallet-test-vectors.json`: tweaked public keys, tweaked private keys and key-path signatures. */
export function bip341Cases(text: string): Case[] {
  const { scriptPubKey, keyPathSpending } = file.parse(JSON.parse(text));
  return [...scriptPubKey.map(outputCase), ...keyPathSpending.flatMap((tx) => tx.inputSpending.map(spendCase))];
}
