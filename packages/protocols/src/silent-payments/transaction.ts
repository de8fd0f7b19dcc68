/** What a transaction's inputs give: to the sender its outputs, and to everyone else its tweak. */
import type { PrivKey, PubKey, Secp256k1, SharedSecret, XOnlyPubKey } from '@secp-kit/core';
import {
  callForeign,
  exactly,
  type Keep,
  readBytes,
  readOptions,
  refuse,
  refuseArgument,
  taggedHash,
  toHex,
  valueOf,
  withSecrets,
} from '@secp-kit/core/internal';
import { readPubKey } from '../common/public-keys.js';
import { blaming, readParties, requireSome } from '../common/parties.js';
import { sum } from '../common/points.js';
import { sumSecrets } from '../common/secrets.js';
import { decodeAddress } from './address.js';
import type { SilentAddress } from './api.js';
import { MAX_INPUTS, MAX_OUTPUTS, MAX_PER_SCAN_KEY } from './limits.js';
import { readCheckedKey, readUncheckedKey, SENDER_MEMBERS } from './sender-input.js';
import { outputTweak, sharedPoint } from './shared-point.js';

const hashInputs = taggedHash('BIP0352/Inputs');
const OUTPOINT = exactly(36);

interface Input<Key> {
  readonly outpoint: Uint8Array;
  readonly key: Key | undefined;
}

type Inputs<Key> = readonly [Input<Key>, ...Input<Key>[]];

/** A misspelt member is refused: a key that went unread would make a payment that nobody can find. */
function readInputs<Member extends string, Key>(
  inputs: unknown,
  members: readonly Member[],
  readKey: (input: Partial<Record<Member, unknown>>, name: string, item: object) => Key | undefined,
): Inputs<Key> {
  const names = new Map<string, string>();
  const list = readParties(inputs, 'inputs', MAX_INPUTS, (item, name) => {
    const input = readOptions(item ?? null, ['outpoint', ...members], name);
    const outpoint = readBytes(input.outpoint, `${name}.outpoint`, OUTPOINT);
    const hex = toHex(outpoint);
    const earlier = names.get(hex);
    if (earlier) refuse('invalid-argument', `${name} has the same outpoint as ${earlier}. A coin is spent only once.`);
    names.set(hex, name);
    return { outpoint, key: readKey(input, name, item as object) };
  });
  return requireSome(list, 'inputs');
}

function isLess(a: Uint8Array, b: Uint8Array): boolean {
  const at = a.findIndex((byte, i) => byte !== b[i]);
  return (a[at] ?? 0) < (b[at] ?? 0);
}

/** h, from the least of all outpoints and the sum A of the keys. */
function inputHash(inputs: Inputs<unknown>, keySum: PubKey): Uint8Array {
  const least = inputs.reduce((best, input) => (isLess(input.outpoint, best.outpoint) ? input : best));
  return hashInputs(least.outpoint, keySum.toBytes());
}

export function transactionTweak(secp: Secp256k1, inputs: unknown): PubKey | undefined {
  const list = readInputs(inputs, ['pubKey'], ({ pubKey }, name) =>
    pubKey === undefined ? undefined : readPubKey(secp, pubKey, `${name}.pubKey`),
  );
  const keys = list.map(({ key }) => key);
  const keySum = sum(secp, keys);
  return keySum && valueOf(secp.ecPubKeyTweakMul(keySum, inputHash(list, keySum)));
}

function readSenderInputs(secp: Secp256k1, keep: Keep, inputs: unknown): Inputs<PrivKey> {
  const unchecked: string[] = [];
  const list = readInputs(inputs, SENDER_MEMBERS, (input, name, item) => {
    // A script that is undefined by mistake must not turn the checks off.
    const isChecked =
      input.prevoutScript !== undefined || callForeign(`Reading ${name}`, () => 'prevoutScript' in item);
    if (!isChecked) unchecked.push(name);
    return (isChecked ? readCheckedKey : readUncheckedKey)(secp, keep, input, name);
  });
  const [first] = unchecked;
  if (first !== undefined && unchecked.length < list.length) {
    refuseArgument(
      'invalid-argument',
      first,
      'has no prevoutScript, though other inputs do. Give every input its script.',
    );
  }
  return list;
}

/** BIP352's input_hash·a. */
function senderSecret(secp: Secp256k1, keep: Keep, inputs: Inputs<PrivKey>): PrivKey {
  const keys = inputs.map(({ key }) => key);
  if (!keys.some(Boolean)) {
    refuse('invalid-argument', 'No input has a privKey that counts. A silent payment needs at least one.');
  }
  const total =
    sumSecrets(secp, keep, keys) ?? refuse('point-at-infinity', "The inputs' keys add up to 0. Choose other inputs.");
  return keep(valueOf(secp.ecPrivKeyTweakMul(total, inputHash(inputs, secp.ecPubKeyCreate(total)))));
}

interface Recipient extends SilentAddress {
  /** The hex of the scan key. */
  readonly wallet: string;
  /** How many earlier recipients have that scan key. */
  readonly k: number;
}

function readRecipients(secp: Secp256k1, recipients: unknown): Recipient[] {
  const addresses = new Map<unknown, SilentAddress>();
  const counts = new Map<string, number>();
  let network: string | undefined;
  return readParties(recipients, 'recipients', MAX_OUTPUTS, (text, name) => {
    const address = addresses.get(text) ?? decodeAddress(secp, text, name);
    addresses.set(text, address);
    network ??= address.network;
    if (address.network !== network) {
      refuse('invalid-argument', `${name} is for ${address.network}, but an earlier one is for ${network}.`);
    }
    const wallet = address.scanKey.toHex();
    const k = counts.get(wallet) ?? 0;
    if (k === MAX_PER_SCAN_KEY) {
      refuse('limit-exceeded', `${name} is past the ${MAX_PER_SCAN_KEY} outputs that one scan key may get.`);
    }
    counts.set(wallet, k + 1);
    return { ...address, wallet, k };
  });
}

export function createOutputs(secp: Secp256k1, payment: unknown): XOnlyPubKey[] {
  return withSecrets((keep) => {
    const given = readOptions(payment ?? null, ['inputs', 'recipients'], 'payment');
    const recipients = readRecipients(secp, given.recipients);
    const secret = senderSecret(secp, keep, readSenderInputs(secp, keep, given.inputs));
    const sharedPoints = new Map<string, SharedSecret>();
    return recipients.map(({ scanKey, spendKey, wallet, k }, index) => {
      const shared = sharedPoints.get(wallet) ?? keep(sharedPoint(secp, scanKey, secret, 'scanKey'));
      sharedPoints.set(wallet, shared);
      return blaming([index], () => {
        // The tweak links the output to the address, and ecPubKeyTweakAdd would take variable time on it.
        const tweak = keep(valueOf(secp.ecPrivKeyParse(keep(outputTweak(shared, k)))));
        return valueOf(secp.ecPubKeyCombine(spendKey, secp.ecPubKeyCreate(tweak))).xOnly();
      });
    });
  });
}
