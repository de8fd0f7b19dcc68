// BIP352's `send_and_receive_test_vectors.json`. Each side of each transaction is a case.
import type { Secp256k1 } from '@secp-kit/core';
import { silentPayments, type PublicInput } from '@secp-kit/protocols/silent-payments';
import { z } from 'zod';
import { fails, type Case, type Check } from '../../case.js';
import { bytes32, concat, toHex, utf8 } from '../../reference/bytes.js';
import { sha256 } from '../../reference/sha256.js';
import { show } from '../../show.js';
import { hex, hexOf } from '../../vectors/read.js';
import { blames, privKeyOn, steps } from '../protocols/calls.js';

const MAX_PER_SCAN_KEY = 2323;

/** The items of a serialized witness. No count or length here takes more than one byte. */
function witnessItems(bytes: Uint8Array): Uint8Array[] {
  const items: Uint8Array[] = [];
  for (let at = 1; at < bytes.length; at += 1 + (bytes[at] ?? 0)) {
    items.push(bytes.slice(at + 1, at + 1 + (bytes[at] ?? 0)));
  }
  return items;
}

const input = z
  .object({
    ...{ txid: hexOf(32), vout: z.uint32(), scriptSig: hex, txinwitness: hex, private_key: hexOf(32).optional() },
    prevout: z.object({ scriptPubKey: z.object({ hex }) }),
  })
  .transform(({ txid, vout, scriptSig, txinwitness, prevout, private_key: secret }) => ({
    outpoint: concat(bytes32(BigInt(vout)).slice(28), txid).reverse(),
    prevoutScript: prevout.scriptPubKey.hex,
    witness: witnessItems(txinwitness),
    ...{ scriptSig, secret },
  }));

type Input = z.output<typeof input>;

const recipient = z.object({
  ...{ address: z.string(), scan_pub_key: hexOf(33), spend_pub_key: hexOf(33) },
  count: z.int().min(1).max(10_000).default(1),
});

const sending = z.object({
  given: z.object({ vin: z.array(input), recipients: z.array(recipient) }),
  expected: z.object({ outputs: z.array(z.array(hexOf(32))), input_pub_keys: z.array(hexOf(33)) }),
});

const receiving = z.object({
  given: z.object({
    ...{ vin: z.array(input), outputs: z.array(hexOf(32)), labels: z.array(z.uint32()) },
    key_material: z.object({ scan_priv_key: hexOf(32), spend_priv_key: hexOf(32) }),
  }),
  expected: z.object({
    ...{ addresses: z.array(z.string()), tweak: hexOf(33).nullable(), n_outputs: z.int().optional() },
    outputs: z.array(z.object({ pub_key: hexOf(32), priv_key_tweak: hexOf(32), signature: hexOf(64) })).default([]),
  }),
});

const asSet = (items: readonly unknown[]): string => show(items.map(show).sort());

function publicInputs(secp: Secp256k1, vin: readonly Input[]): PublicInput[] {
  return vin.map((one) => ({ outpoint: one.outpoint, pubKey: silentPayments(secp).inputPubKey(one).unwrap() }));
}

function sendingCase(name: string, { given, expected }: z.output<typeof sending>): Case {
  const inputKeys = steps('inputPubKey of each', given.vin, (secp, vin) =>
    vin.flatMap((one) => silentPayments(secp).inputPubKey(one).unwrap()?.toHex() ?? []),
  );
  const decodes = given.recipients.map(({ address, scan_pub_key: scanKey, spend_pub_key: spendKey }): Check => {
    const call = steps('decodeAddress', address, (secp) => {
      const decoded = silentPayments(secp).decodeAddress(address).unwrap();
      return [decoded.scanKey.toBytes(), decoded.spendKey.toBytes(), decoded.network];
    });
    return { call, expected: show([scanKey, spendKey, 'mainnet']) };
  });
  const outputs = steps('createOutputs', given, (secp, { vin, recipients }) => {
    const inputs = vin.map((one) => {
      const privKey = silentPayments(secp).inputPubKey(one).unwrap() && one.secret && privKeyOn(secp, one.secret);
      return { outpoint: one.outpoint, prevoutScript: one.prevoutScript, privKey, eligible: privKey !== undefined };
    });
    const addresses = recipients.flatMap(({ address, count }) => Array<string>(count).fill(address));
    return asSet(silentPayments(secp).createOutputs({ inputs, recipients: addresses }).unwrap());
  });
  const failure = (): string => {
    if (expected.input_pub_keys.length === 0) return fails('invalid-argument');
    const tooMany = given.recipients.some(({ count }) => count > MAX_PER_SCAN_KEY);
    return tooMany ? blames('limit-exceeded', MAX_PER_SCAN_KEY) : fails('point-at-infinity');
  };
  return {
    name,
    checks: [
      { call: inputKeys, expected: show(expected.input_pub_keys) },
      ...decodes,
      { call: outputs, expected: expected.outputs.map((set) => (set.length > 0 ? asSet(set) : failure())) },
    ],
  };
}

function receivingCase(name: string, { given, expected }: z.output<typeof receiving>): Case {
  const { key_material: keys, labels, outputs } = given;
  const { tweak } = expected;
  const receiverOn = (secp: Secp256k1) => {
    const spendKey = secp.ecPubKeyCreate(privKeyOn(secp, keys.spend_priv_key));
    return silentPayments(secp)
      .receiver({ scanKey: privKeyOn(secp, keys.scan_priv_key), spendKey, labels })
      .unwrap();
  };
  const addresses = steps('address', { keys, labels }, (secp) => {
    const receiver = receiverOn(secp);
    return [undefined, ...labels].map((label) => receiver.address(label));
  });
  const served = steps('transactionTweak', given.vin, (secp, vin) =>
    silentPayments(secp).transactionTweak(publicInputs(secp, vin)).unwrap()?.toBytes(),
  );
  const checks: Check[] = [
    { call: addresses, expected: show(expected.addresses) },
    { call: served, expected: tweak ? toHex(tweak) : 'undefined' },
  ];
  if (!tweak) return { name, checks };

  const scan = steps('scanMany, then sign with each key', { keys, labels, tweak, outputs }, (secp, item) => {
    const found = receiverOn(secp)
      .scanMany([item])
      .flatMap((result) => result.unwrap());
    if (expected.n_outputs !== undefined) return found.length;
    const [message, auxRand] = [sha256(utf8('message')), sha256(utf8('random auxiliary data'))];
    const signed = found.map(({ output, privKeyTweak }) => {
      const privKey = secp.ecPrivKeyTweakAdd(privKeyOn(secp, keys.spend_priv_key), privKeyTweak).unwrap();
      const signature = secp.schnorrSigSign32(message, secp.ecKeyPairCreate(privKey), { auxRand }).unwrap();
      return { pub_key: output, priv_key_tweak: privKeyTweak, signature };
    });
    return asSet(signed);
  });
  return { name, checks: [...checks, { call: scan, expected: String(expected.n_outputs ?? asSet(expected.outputs)) }] };
}

export function bip352Cases(text: string): Case[] {
  const file = z.array(z.object({ comment: z.string(), sending: z.array(sending), receiving: z.array(receiving) }));
  return file
    .parse(JSON.parse(text))
    .flatMap((test, i) => [
      ...test.sending.map((side) => sendingCase(`sending ${i}: ${test.comment}`, side)),
      ...test.receiving.map((side, j) => receivingCase(`receiving ${i}.${j}: ${test.comment}`, side)),
    ]);
}
