/** What a transaction's inputs give: to the sender its outputs, and to everyone else its tweak. */
import type { PrivKey, PubKey, Secp256k1, SharedSecret, XOnlyPubKey } from '@secp-kit/core';
import { exactly, readBytes, readFlag, readOptions, refuse } from '@secp-kit/core/internal';
import { readPrivKey, readPubKey, take } from '../common/handle.js';
import { taggedHash } from '../common/hash.js';
import { blaming, readParties, requireSome } from '../common/parties.js';
import { signOf, sum } from '../common/points.js';
import { type Keep, withSecrets } from '../common/secrets.js';
import { decodeAddress } from './address.js';
import type { SilentAddress } from './api.js';
import { MAX_INPUTS, MAX_OUTPUTS, MAX_PER_SCAN_KEY } from './limits.js';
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
  readKey: (input: Partial<Record<Member, unknown>>, name: string) => Key | undefined,
): Inputs<Key> {
  const list = readParties(inputs, 'inputs', MAX_INPUTS, (item, name) => {
    const input = readOptions(item ?? null, ['outpoint', ...members], name);
    return { outpoint: readBytes(input.outpoint, `${name}.outpoint`, OUTPOINT), key: readKey(input, name) };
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
  return keySum && take(secp.ecPubKeyTweakMul(keySum, inputHash(list, keySum)));
}

/** The inputs, each with a copy of the secret that it contributes. */
function readPrivateInputs(secp: Secp256k1, keep: Keep, inputs: unknown): Inputs<Uint8Array> {
  return readInputs(inputs, ['privKey', 'taproot'], ({ privKey, taproot }, name) => {
    const isTaproot = readFlag(taproot, `${name}.taproot`);
    if (privKey === undefined) return undefined;
    const key = readPrivKey(secp, privKey, `${name}.privKey`);
    const isNegated = isTaproot && signOf(secp.ecPubKeyCreate(key)) < 0n;
    return keep((isNegated ? keep(take(secp.ecPrivKeyNegate(key))) : key).exportBytes());
  });
}

/** h·a. */
function senderSecret(secp: Secp256k1, keep: Keep, inputs: Inputs<Uint8Array>): PrivKey {
  const keys = inputs.flatMap(({ key }) => (key ? [key] : []));
  if (keys.length === 0) refuse('invalid-argument', 'No input has a privKey. A silent payment needs at least one.');
  let total: PrivKey | undefined;
  for (const key of keys) {
    const next = total ? secp.ecPrivKeyTweakAdd(total, key) : secp.ecPrivKeyParse(key);
    total = !next.ok && next.error.code === 'invalid-tweak' ? undefined : keep(take(next)); // It may pass through 0.
  }
  if (!total) return refuse('point-at-infinity', "The inputs' keys add up to 0. Choose other inputs.");
  return keep(take(secp.ecPrivKeyTweakMul(total, inputHash(inputs, secp.ecPubKeyCreate(total)))));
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
    const secret = senderSecret(secp, keep, readPrivateInputs(secp, keep, given.inputs));
    const sharedPoints = new Map<string, SharedSecret>();
    return recipients.map(({ scanKey, spendKey, wallet, k }, index) => {
      const shared = sharedPoints.get(wallet) ?? keep(sharedPoint(secp, scanKey, secret, 'scanKey'));
      sharedPoints.set(wallet, shared);
      return blaming([index], () => take(secp.ecPubKeyTweakAdd(spendKey, outputTweak(shared, k))).xOnly());
    });
  });
}
