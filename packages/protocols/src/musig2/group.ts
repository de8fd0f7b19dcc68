/** BIP327: KeySort, KeyAgg and ApplyTweak. Everything here is public. */
import { type PubKey, Secp256k1 } from '@secp-kit/core';
import {
  ADDEND,
  ANY_BYTES,
  attemptOn,
  BYTES_32,
  type BytesRule,
  isBytes,
  lengthOf,
  mod,
  readBytes,
  readNumber,
  readOptions,
  refuse,
  refuseType,
  taggedHash,
  toBigInt,
  toHex,
} from '@secp-kit/core/internal';
import { readHolderKey } from '../common/public-keys.js';
import { tapTweak } from '../common/hash.js';
import { readParties, requireSome } from '../common/parties.js';
import { plusMultipleOfG, signOf, sum, times } from '../common/points.js';
import type { MuSigGroup } from './api.js';

const { N } = Secp256k1;

export const MAX_SIGNERS = 65_536;

const hashList = taggedHash('KeyAgg list');
const hashCoefficient = taggedHash('KeyAgg coefficient');

/** One key of a group, which may stand at several positions. */
export interface Member {
  readonly key: PubKey;
  readonly coefficient: bigint;
  readonly indexes: number[];
}

/** What signing needs to know of a group, whose key is sign·Σ coefficient·key + tweak·G. */
export interface Aggregation {
  readonly signers: readonly PubKey[];
  /** By the hex of the key. */
  readonly members: ReadonlyMap<string, Member>;
  readonly key: PubKey;
  /** BIP327's gacc, as 1 or −1. */
  readonly sign: bigint;
  /** BIP327's tacc. */
  readonly tweak: bigint;
}

const aggregations = new WeakMap<object, Aggregation>();

/** What is behind a real group. */
export function findAggregation(value: unknown): Aggregation | undefined {
  return aggregations.get(value as object);
}

export function readGroup(value: unknown): Aggregation {
  return findAggregation(value) ?? refuseType('group', 'a group from aggregateKeys', value);
}

export function memberOf({ signers, members }: Aggregation, key: PubKey): Member {
  return (
    members.get(key.toHex()) ??
    refuse('invalid-argument', `The signer's key is not one of the group's keys.${negationAdvice(key, signers)}`)
  );
}

/** For a key that is not among those expected: the way out, if one of them was lifted from its x alone. */
export function negationAdvice({ x }: PubKey, expected: readonly PubKey[]): string {
  if (!expected.some((key) => key.x === x)) return '';
  return ' Its negation was given instead: the signer must negate their private key with ecPrivKeyNegate, and start again.';
}

/** The member with a key that the caller names. Bytes that are a member's need no square root to be known good. */
export function readMember(secp: Secp256k1, group: Aggregation, pubKey: unknown): Member {
  const bytes = isBytes(pubKey) && lengthOf(pubKey) === 33 ? readBytes(pubKey, 'pubKey', ANY_BYTES) : undefined;
  return (bytes && group.members.get(toHex(bytes))) ?? memberOf(group, readHolderKey(secp, pubKey, 'pubKey'));
}

function readSigners(secp: Secp256k1, pubKeys: unknown): PubKey[] {
  return readParties(pubKeys, 'pubKeys', MAX_SIGNERS, (key, name) => readHolderKey(secp, key, name));
}

export function sortKeys(secp: Secp256k1, pubKeys: unknown): PubKey[] {
  return readSigners(secp, pubKeys)
    .map((key) => ({ key, hex: key.toHex() }))
    .sort((a, b) => Number(a.hex > b.hex) - Number(a.hex < b.hex))
    .map(({ key }) => key);
}

export function aggregateKeys(secp: Secp256k1, pubKeys: unknown): MuSigGroup {
  const signers = Object.freeze(requireSome(readSigners(secp, pubKeys), 'pubKeys'));
  const list = new Uint8Array(33 * signers.length);
  signers.forEach((key, index) => list.set(key.toBytes(), 33 * index));
  const listHash = hashList(list);

  const members = new Map<string, Member>();
  const terms = signers.map((key, index) => {
    const bytes = key.toBytes();
    const hex = toHex(bytes);
    const isSecondKey = members.size === 1;
    const member = members.get(hex) ?? {
      key,
      coefficient: isSecondKey ? 1n : toBigInt(hashCoefficient(listHash, bytes)),
      indexes: [],
    };
    members.set(hex, member);
    member.indexes.push(index);
    return times(secp, key, member.coefficient);
  });
  const key = sum(secp, terms) ?? refuse('point-at-infinity', 'These keys add up to infinity, which is no group key.');
  return toGroup(secp, { signers, members, key, sign: 1n, tweak: 0n });
}

function applyTweak(secp: Secp256k1, group: Aggregation, tweak: unknown, options: unknown): Aggregation {
  const addend = toBigInt(readNumber(tweak, 'tweak', ADDEND));
  const { xOnly } = readOptions(options, ['xOnly']);
  // No default: the wrong kind of tweak gives the right key half the time, so a test could miss it.
  if (typeof xOnly !== 'boolean') refuseType('xOnly', 'true (for Taproot) or false (for BIP32)', xOnly);
  const sign = xOnly ? signOf(group.key) : 1n;
  const key =
    plusMultipleOfG(secp, times(secp, group.key, sign), addend) ??
    refuse('point-at-infinity', "tweak cancels the group's key: their sum is infinity.");
  return { ...group, key, sign: sign * group.sign, tweak: mod(addend + sign * group.tweak, N) };
}

const MERKLE_ROOT: BytesRule = { ...BYTES_32, hint: () => 'For an output with no scripts, leave it out.' };

function applyTaprootTweak(secp: Secp256k1, group: Aggregation, merkleRoot: unknown): Aggregation {
  const root = merkleRoot === undefined ? undefined : readBytes(merkleRoot, 'merkleRoot', MERKLE_ROOT);
  return applyTweak(secp, group, tapTweak(group.key, root), { xOnly: true });
}

function toGroup(secp: Secp256k1, aggregation: Aggregation): MuSigGroup {
  const group = Object.freeze<MuSigGroup>({
    signers: aggregation.signers,
    pubKey: aggregation.key,
    xOnlyPubKey: aggregation.key.xOnly(),
    tweak: (tweak, options) => attemptOn(secp, () => toGroup(secp, applyTweak(secp, aggregation, tweak, options))),
    taprootTweak: (merkleRoot) =>
      attemptOn(secp, () => toGroup(secp, applyTaprootTweak(secp, aggregation, merkleRoot))),
  });
  aggregations.set(group, aggregation);
  return group;
}
