import type { PubKey, Secp256k1, XOnlyPubKey } from '@secp-kit/core';
import {
  attemptOn,
  ListWork,
  MAX_ITEMS,
  readControl,
  readItemsOf,
  refuse,
  requirePrivKey,
  runNow,
  runOrThrow,
} from '@secp-kit/core/internal';
import { encodeAddress } from './address.js';
import type { FoundOutput, Receiver } from './api.js';
import { candidatesChunk, readTransaction, scanChunk, scanOne } from './scan.js';
import { labelledSpendKey, readLabel, readWallet, type Wallet } from './wallet.js';

export function createReceiver(secp: Secp256k1, options: unknown): Receiver {
  const wallet = readWallet(secp, options);
  const labelledKeys: PubKey[] = [];

  /** B_spend and each B_m, which is worked out when it is first needed. */
  function* spendKeys(): Generator<PubKey> {
    yield wallet.spendKey;
    for (const [i, label] of wallet.labels.entries()) yield (labelledKeys[i] ??= labelledSpendKey(wallet, label));
  }
  const requireScanKey = (): void => void requirePrivKey(wallet.scanKey, 'scanKey');
  const scanning = (items: unknown): ListWork<readonly FoundOutput[]> =>
    new ListWork(secp, readItemsOf(items, 'items'), (chunk, results) => scanChunk(wallet, chunk, results));
  const mostTweaks = Math.floor(MAX_ITEMS / (wallet.labels.length + 1));
  const listing = (tweaks: unknown): ListWork<XOnlyPubKey[]> =>
    new ListWork(secp, readItemsOf(tweaks, 'tweaks', mostTweaks), (chunk, results) =>
      candidatesChunk(wallet, spendKeys(), chunk, results),
    );

  return Object.freeze<Receiver>({
    address: (label) => attemptOn(secp, () => addressOf(wallet, label)).unwrap(),
    scan: (item) => attemptOn(secp, () => runNow(scanOne(wallet, readTransaction(wallet, item)))),
    scanMany: (items) => runOrThrow(() => scanning(items).now()),
    scanManyAsync: async (items, control) =>
      runOrThrow(() => scanning(items).later(readControl(control), requireScanKey)),
    candidates: (tweaks) => runOrThrow(() => listing(tweaks).now()),
    candidatesAsync: async (tweaks, control) =>
      runOrThrow(() => listing(tweaks).later(readControl(control), requireScanKey)),
  });
}

function addressOf(wallet: Wallet, number: unknown): string {
  const { scanPubKey: scanKey, spendKey, network } = wallet;
  if (number === undefined) return encodeAddress({ scanKey, spendKey, network });
  const label =
    wallet.labelsByNumber.get(readLabel(number, 'label')) ??
    refuse('invalid-argument', 'This receiver would miss payments to that label. Make one with it among its labels.');
  return encodeAddress({ scanKey, spendKey: labelledSpendKey(wallet, label), network });
}
