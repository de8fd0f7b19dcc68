import type { PubKey, Result, Secp256k1, XOnlyPubKey } from '@secp-kit/core';
import { insist, MAX_ITEMS, readArray, readControl, refuse } from '@secp-kit/core/internal';
import { attemptOn, requireOpen } from '../common/handle.js';
import { encodeAddress } from './address.js';
import type { FoundOutput, Receiver } from './api.js';
import { candidatesChunk, readTransaction, scanChunk, scanOne } from './scan.js';
import { answerLater, answerNow, type ListWork, runNow } from './steps.js';
import { labelledSpendKey, readLabel, readWallet, type Wallet } from './wallet.js';

export function createReceiver(secp: Secp256k1, options: unknown): Receiver {
  const wallet = readWallet(secp, options);
  const labelledKeys: PubKey[] = [];

  /** B_spend and each B_m, which is worked out when it is first needed. */
  function* spendKeys(): Generator<PubKey> {
    yield wallet.spendKey;
    for (const [i, label] of wallet.labels.entries()) yield (labelledKeys[i] ??= labelledSpendKey(wallet, label));
  }
  const scanning = (items: unknown): ListWork<readonly FoundOutput[]> => ({
    secp,
    items: copyList(secp, items, 'items', MAX_ITEMS),
    answer: (chunk, results) => scanChunk(wallet, chunk, results),
  });
  const listing = (tweaks: unknown): ListWork<XOnlyPubKey[]> => ({
    secp,
    items: copyList(secp, tweaks, 'tweaks', Math.floor(MAX_ITEMS / (wallet.labels.length + 1))),
    answer: (chunk, results) => candidatesChunk(wallet, spendKeys(), chunk, results),
  });
  const later = async <T>(work: () => ListWork<T>, control: unknown): Promise<Result<T>[]> =>
    insist(() => answerLater(work(), readControl(control)));

  return Object.freeze<Receiver>({
    address: (label) => attemptOn(secp, () => addressOf(wallet, label)).unwrap(),
    scan: (item) => attemptOn(secp, () => runNow(scanOne(wallet, readTransaction(wallet, item)))),
    scanMany: (items) => insist(() => answerNow(scanning(items))),
    scanManyAsync: (items, control) => later(() => scanning(items), control),
    candidates: (tweaks) => insist(() => answerNow(listing(tweaks))),
    candidatesAsync: (tweaks, control) => later(() => listing(tweaks), control),
  });
}

function copyList(secp: Secp256k1, list: unknown, name: string, limit: number): unknown[] {
  requireOpen(secp);
  const items: unknown[] = [];
  readArray(list, name, (item) => items.push(item), limit);
  return items;
}

function addressOf(wallet: Wallet, number: unknown): string {
  const { scanPubKey: scanKey, spendKey, network } = wallet;
  if (number === undefined) return encodeAddress({ scanKey, spendKey, network });
  const label =
    wallet.labelsByNumber.get(readLabel(number, 'label')) ??
    refuse('invalid-argument', 'This receiver would miss payments to that label. Make one with it among its labels.');
  return encodeAddress({ scanKey, spendKey: labelledSpendKey(wallet, label), network });
}
