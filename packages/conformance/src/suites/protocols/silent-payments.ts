// The cases of `bip352` that need no files.
import type { Secp256k1 } from '@secp-kit/core';
import { silentPayments, type Receiver, type SpentInput } from '@secp-kit/protocols/silent-payments';
import { fails, single, type Call, type Case } from '../../case.js';
import { bytes32, concat, fromHex, toHex } from '../../reference/bytes.js';
import { compressed, G, mod, N, parity, publicPoint, uncompressed } from '../../reference/curve.js';
import * as reference from '../../reference/silent-payments.js';
import { show } from '../../show.js';
import { firstWhere, OFF_CURVE_X, range, seededBytes, seededScalar } from '../samples.js';
import { privKeyOn, steps } from './calls.js';

type Label = number | undefined;

const SCAN = seededScalar('scan key');
const SPEND = seededScalar('spend key');
const xOf = (secret: bigint): Uint8Array => bytes32(publicPoint(secret).x);

function receiverOn(secp: Secp256k1, labels: readonly number[]): Receiver {
  const spendKey = secp.ecPubKeyCreate(privKeyOn(secp, SPEND));
  return silentPayments(secp)
    .receiver({ scanKey: privKeyOn(secp, SCAN), spendKey, labels })
    .unwrap();
}

function inputOf(name: string, yParity: number, taproot = false): reference.Input & { secret: bigint } {
  const secret = firstWhere(
    (attempt) => seededScalar(`${name} ${attempt}`),
    (one) => parity(publicPoint(one)) === yParity,
  );
  return { outpoint: seededBytes(name, 36), secret, taproot };
}

function send(inputs: readonly reference.Input[], paid: readonly Label[]): Call {
  return steps('createOutputs', { inputs, paid }, (secp, given) => {
    const receiver = receiverOn(
      secp,
      paid.filter((label) => label !== undefined),
    );
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- inputs without a script must keep working
    return silentPayments(secp).createOutputs({
      inputs: given.inputs.map(({ secret, ...rest }) => ({
        ...rest,
        privKey: secret ? privKeyOn(secp, secret) : undefined,
      })),
      recipients: paid.map((label) => receiver.address(label)),
    });
  });
}

function transactionTweak(inputs: readonly reference.Input[]): Call {
  const keys = inputs.map(({ outpoint, secret, taproot }) => {
    if (secret === undefined) return { outpoint };
    return { outpoint, pubKey: taproot ? concat(2, xOf(secret)) : compressed(publicPoint(secret)) };
  });
  return steps('transactionTweak', keys, (secp, given) =>
    silentPayments(secp).transactionTweak(given).unwrap()?.toBytes(),
  );
}

/** Scans in each of the three ways, among other items, and gives the one answer or else all three. */
function scan(labels: readonly number[], tweak: bigint, outputs: readonly Uint8Array[]): Call {
  const input = { labels, tweak: compressed(publicPoint(tweak)), outputs };
  return steps('scan, scanMany and scanManyAsync', input, async (secp, item) => {
    const receiver = receiverOn(secp, labels);
    const items = [{ ...item, tweak: concat(2, bytes32(OFF_CURVE_X)) }, item, { ...item, tweak: compressed(G) }];
    const lists = [
      items.map((one) => receiver.scan(one)),
      receiver.scanMany(items),
      await receiver.scanManyAsync(items),
    ];
    return [...new Set(lists.map(show))].join(' but ');
  });
}

const scanned = (found: readonly unknown[]): string => `[${fails('invalid-public-key')}, ${show(found)}, []]`;

function foundAt(tweak: bigint, k: number, label: Label) {
  const added = (reference.outputTweak(tweak, SCAN, k) + reference.labelSecret(SCAN, label)) % N;
  return { output: xOf(SPEND + added), label, privKeyTweak: bytes32(added) };
}

/** `labels` are the receiver's, and `paid` those of the addresses that the sender pays. */
function paymentCase(name: string, inputs: reference.Input[], paid: Label[], labels: number[] = []): Case {
  const tweak = reference.tweakSecret(inputs);
  const found = paid.map((label, k) => foundAt(tweak, k, label));
  const outputs = found.map(({ output }) => output);
  const shuffled = [bytes32(OFF_CURVE_X), ...outputs, bytes32(G.x)].reverse();
  return {
    name,
    checks: [
      { call: send(inputs, paid), expected: show(outputs) },
      { call: transactionTweak(inputs), expected: toHex(compressed(publicPoint(tweak))) },
      { call: scan(labels, tweak, shuffled), expected: scanned(found) },
    ],
  };
}

/** Enough labels that a scan of a few outputs starts from the outputs. */
const MANY_LABELS = range(32);

function paymentCases(): Case[] {
  const [even, odd] = [inputOf('even', 0), inputOf('odd', 1)];
  const opposite = { outpoint: seededBytes('opposite', 36), secret: N - even.secret };
  return [
    paymentCase('one input', [odd], [undefined]),
    paymentCase('Taproot inputs of each parity', [inputOf('a', 1, true), inputOf('b', 0, true), odd], [undefined]),
    paymentCase('the least outpoint has no key', [even, { outpoint: new Uint8Array(36) }], [undefined]),
    paymentCase('keys whose sum passes through 0', [even, opposite, odd], [undefined]),
    paymentCase('change is found unasked', [even], [0, undefined]),
    paymentCase('labels, repeated and not', [even, odd], [2 ** 32 - 1, undefined, 7, 7], [7, 2 ** 32 - 1]),
    paymentCase('many labels', [odd], [31, 5, undefined, 0, 17], MANY_LABELS),
    {
      name: 'keys that add up to 0',
      checks: [
        { call: send([even, opposite], [undefined]), expected: fails('point-at-infinity') },
        { call: transactionTweak([even, opposite]), expected: 'undefined' },
      ],
    },
  ];
}

function scanCases(): Case[] {
  const tweak = seededScalar('tweak');
  const [plain, change, third] = [foundAt(tweak, 0, undefined), foundAt(tweak, 0, 0), foundAt(tweak, 2, undefined)];
  const minusLabel = xOf(mod(SPEND + reference.outputTweak(tweak, SCAN, 0) - reference.labelSecret(SCAN, 0), N));
  const candidates = steps('candidates', compressed(publicPoint(tweak)), (secp, key) =>
    receiverOn(secp, [9]).candidates([key, key.slice(1)]),
  );
  const firstKeys = [plain, change, foundAt(tweak, 0, 9)].map(({ output }) => output);
  return [
    ...Object.entries({ few: [], many: MANY_LABELS }).flatMap(([count, labels]) => [
      single(
        `a gap in k ends the scan, with ${count} labels`,
        scan(labels, tweak, [third.output, plain.output]),
        scanned([plain]),
      ),
      single(`P − L is not ours, with ${count} labels`, scan(labels, tweak, [minusLabel]), scanned([])),
      single(
        `the earlier of two for one k, with ${count} labels`,
        scan(labels, tweak, [change.output, plain.output]),
        scanned([change]),
      ),
    ]),
    single('candidates', candidates, `[${show(firstKeys)}, ${fails('invalid-length')}]`),
  ];
}

function inputCases(): Case[] {
  const [key, x, signature, none] = [compressed(G), bytes32(G.x), new Uint8Array(64), new Uint8Array(0)];
  const keyHash = fromHex('751e76e8199196d454941c45d1b3a323f1433bd6');
  const unspendable = concat(0xc0, fromHex('50929b74c1a04954b78b4b6035e97a5e078a5a0f28ec96d547bfee9ace803ac0'));
  const [p2tr, p2wpkh] = [concat(0x51, 32, x), concat(0, 20, keyHash)];
  const [p2sh, p2pkh] = [concat(0xa9, 20, keyHash, 0x87), concat(0x76, 0xa9, 20, keyHash, 0x88, 0xac)];
  const [found, skipped] = [toHex(key), 'undefined'];
  const table: [string, Uint8Array, Uint8Array, SpentInput['witness'], string][] = [
    ['P2TR by key path', p2tr, none, [signature], found],
    ['P2TR by script path', p2tr, none, [signature, concat(0xc0, x)], found],
    ['P2TR with no key path', p2tr, none, [signature, unspendable], skipped],
    ['P2TR with no key path, and an annex', p2tr, none, [signature, signature, unspendable, concat(0x50)], skipped],
    ['P2TR whose signature looks like a control block', p2tr, none, [unspendable, concat(0x50)], found],
    ['P2WPKH', p2wpkh, none, [signature, key], found],
    ['P2WPKH with an uncompressed key', p2wpkh, none, [signature, uncompressed(G)], skipped],
    ['P2SH around P2WPKH', p2sh, concat(22, p2wpkh), [signature, key], found],
    ['P2SH around P2WSH', p2sh, concat(34, 0, 32, x), [signature, key], skipped],
    ['P2PKH with another key after its own', p2pkh, concat(33, key, 33, 3, x, 0x75), [], found],
    ['P2WSH', concat(0, 32, x), none, [signature, key], skipped],
    ['an anchor', concat(0x51, 2, 0x4e, 0x73), none, [], skipped],
    ['SegWit version 2', concat(0x52, 32, x), none, [], fails('unsupported-format')],
  ];
  return table.map(([name, prevoutScript, scriptSig, witness, expected]) => {
    const call = steps('inputPubKey', { prevoutScript, scriptSig, witness }, (secp, input) =>
      silentPayments(secp).inputPubKey(input).unwrap()?.toBytes(),
    );
    return single(`the key of ${name}`, call, expected);
  });
}

export function silentPaymentCases(): Case[] {
  return [...paymentCases(), ...scanCases(), ...inputCases()];
}
