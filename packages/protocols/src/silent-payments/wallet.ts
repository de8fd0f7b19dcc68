/** A receiver's keys and labels. */
import type { PrivKey, PubKey, Secp256k1 } from '@secp-kit/core';
import {
  type Affine,
  describeValue,
  readChoice,
  readOptions,
  refuse,
  requirePrivKey,
  taggedHash,
  valueOf,
  withSecrets,
} from '@secp-kit/core/internal';
import { readHolderKey } from '../common/public-keys.js';
import { bigEndian } from '../common/hash.js';
import { readParties } from '../common/parties.js';
import { NETWORKS } from './address.js';
import type { Network } from './api.js';
import { MAX_LABELS } from './limits.js';

const hashLabel = taggedHash('BIP0352/Label');
const CHANGE = 0;

/** A label's number m, and its point l_m·G. */
export interface Label extends Affine {
  readonly number: number;
}

export interface Wallet {
  readonly secp: Secp256k1;
  readonly scanKey: PrivKey;
  readonly scanPubKey: PubKey;
  readonly spendKey: PubKey;
  readonly network: Network;
  /** The one for change comes first. */
  readonly labels: readonly Label[];
  readonly labelsByNumber: ReadonlyMap<number, Label>;
  readonly labelsByX: ReadonlyMap<bigint, Label>;
}

export function readLabel(value: unknown, name: string): number {
  if (typeof value === 'number' && value >>> 0 === value) return value >>> 0; // Not -0.
  return refuse('invalid-argument', `${name} must be a whole number from 0 to 2^32 - 1, got ${describeValue(value)}.`);
}

export function readWallet(secp: Secp256k1, options: unknown): Wallet {
  const given = readOptions(options ?? null, ['scanKey', 'spendKey', 'labels', 'network']);
  const spendKey = readHolderKey(secp, given.spendKey, 'spendKey');
  const network = readChoice(given.network, 'network', NETWORKS) ?? 'mainnet';
  const numbers = given.labels === undefined ? [] : readParties(given.labels, 'labels', MAX_LABELS, readLabel);
  const scanKey = requirePrivKey(given.scanKey, 'scanKey');
  const labels = [...new Set([CHANGE, ...numbers])].map((number): Label => {
    const { x, y } = withLabelSecret({ secp, scanKey }, number, (secret) => secp.ecPubKeyCreate(secret));
    return { x, y, number };
  });
  return {
    ...{ secp, scanKey, spendKey, network, labels },
    scanPubKey: secp.ecPubKeyCreate(scanKey),
    labelsByNumber: new Map(labels.map((label) => [label.number, label])),
    labelsByX: new Map(labels.map((label) => [label.x, label])),
  };
}

/** Lends l_m to `use`. It is a secret, since it links a labelled address to the others. */
export function withLabelSecret<T>(
  { secp, scanKey }: Pick<Wallet, 'secp' | 'scanKey'>,
  number: number,
  use: (secret: PrivKey) => T,
): T {
  return withSecrets((keep) => {
    const hash = keep(hashLabel(keep(scanKey.exportBytes()), bigEndian(number, 4)));
    return use(keep(valueOf(secp.ecPrivKeyParse(hash))));
  });
}

/** B_m. */
export function labelledSpendKey({ secp, spendKey }: Wallet, { x, y }: Label): PubKey {
  return valueOf(secp.ecPubKeyCombine(spendKey, valueOf(secp.ecPubKeyFromCoordinates(x, y))));
}
