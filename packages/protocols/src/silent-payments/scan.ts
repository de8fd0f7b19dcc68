/**
 * BIP352, "Scanning". Nearly every transaction is someone else's, which k = 0 shows. So that step runs on the bulk
 * calls, and only a transaction that passes it is walked through.
 */
import type { Err, PubKey, PubKeyInput, Result, XOnlyPubKey } from '@secp-kit/core';
import {
  type Answers,
  attempt,
  call,
  callForeign,
  fromBigInt,
  isRecord,
  ok,
  refuseType,
  type Steps,
  valueOf,
  withSecrets,
} from '@secp-kit/core/internal';
import type { FoundOutput } from './api.js';
import { MAX_PER_SCAN_KEY } from './limits.js';
import { runSearches, Search } from './matching.js';
import { Outputs } from './outputs.js';
import { firstOutputTweak, outputTweak, sharedPoint } from './shared-point.js';
import { type Wallet, withLabelSecret } from './wallet.js';

type Found = readonly FoundOutput[];

/** One answer for millions of transactions. */
const NOTHING_FOUND: Result<Found> = /* @__PURE__ */ Object.freeze(ok(Object.freeze([])));

interface Transaction {
  /** As the caller gave it: ECDH will check it. */
  readonly tweak: unknown;
  readonly outputs: Outputs;
}

export function readTransaction({ secp }: Wallet, item: unknown): Transaction {
  if (!isRecord(item)) return refuseType('An item', 'an object with tweak and outputs', item);
  const [tweak, outputs] = callForeign('Reading an item', () => [item.tweak, item.outputs]);
  return { tweak, outputs: new Outputs(secp, outputs) };
}

/** Tries k = 0, 1, … until one has no output. */
export function* scanOne(wallet: Wallet, { tweak, outputs }: Transaction): Steps<Found> {
  const { secp, scanKey, spendKey } = wallet;
  const shared = sharedPoint(secp, tweak, scanKey, 'tweak');
  try {
    const found: FoundOutput[] = [];
    while (found.length < MAX_PER_SCAN_KEY) {
      const addend = outputTweak(shared, found.length);
      const search = searchFor(valueOf(secp.ecPubKeyTweakAdd(spendKey, addend)), outputs);
      yield* runSearches(wallet, [search]);
      const x = outputs.xs[search.index];
      if (x === undefined) break;
      outputs.drop(search.index);
      const label = search.label?.number;
      const output = valueOf(secp.xOnlyPubKeyParse(fromBigInt(x)));
      found.push({ output, label, privKeyTweak: label === undefined ? addend : addLabel(wallet, addend, label) });
      yield;
    }
    return found;
  } finally {
    shared.destroy();
  }
}

function searchFor({ x, y }: PubKey, outputs: Outputs): Search {
  return new Search({ x, y }, outputs);
}

/** t_k + l_m. */
function addLabel(wallet: Wallet, addend: Uint8Array, label: number): Uint8Array {
  return withLabelSecret(wallet, label, (secret) =>
    withSecrets((keep) => keep(valueOf(wallet.secp.ecPrivKeyTweakAdd(secret, addend))).exportBytes()),
  );
}

const NO_TWEAK = new Uint8Array(32);

/** t_0 for each transaction tweak. */
function* firstOutputTweaks({ secp, scanKey }: Wallet, tweaks: readonly unknown[]): Steps<Result<Uint8Array>[]> {
  const [keys, output] = [tweaks as readonly PubKeyInput[], firstOutputTweak];
  const secrets = yield* call({
    now: () => secp.ecdhMany(keys, scanKey, { output }),
    later: (options) => secp.ecdhManyAsync(keys, scanKey, { ...options, output }),
  });
  return secrets.map((secret) => attempt(() => valueOf(secret, 'tweak').exportBytes()));
}

/** key + t_0·G for each, or why there is no t_0. */
function* firstOutputs({ secp }: Wallet, key: PubKey, tweaks: readonly Result<Uint8Array>[]): Steps<Result<PubKey>[]> {
  const addends = tweaks.map((tweak) => tweak.unwrapOr(NO_TWEAK));
  const points = yield* call({
    now: () => secp.ecPubKeyTweakAddMany(key, addends),
    later: (options) => secp.ecPubKeyTweakAddManyAsync(key, addends, options),
  });
  return points.map((point, i) => (tweaks[i]?.ok ? point : (tweaks[i] as Err)));
}

/** Outputs are held as numbers while their chunk is scanned, so a chunk ends once it has this many. */
const OUTPUTS_PER_CHUNK = 8192;

function readTransactions(wallet: Wallet, items: readonly unknown[]): Result<Transaction>[] {
  const transactions: Result<Transaction>[] = [];
  let outputs = 0;
  for (const item of items) {
    const transaction = attempt(() => readTransaction(wallet, item));
    transactions.push(transaction);
    outputs += transaction.ok ? transaction.value.outputs.xs.length : 0;
    if (outputs > OUTPUTS_PER_CHUNK) break;
  }
  return transactions;
}

export function* scanChunk(wallet: Wallet, items: readonly unknown[], results: Answers<Found>): Steps<void> {
  const transactions = readTransactions(wallet, items);
  const tweaks = transactions.map((transaction) => transaction.unwrapOr(undefined)?.tweak);
  const points = yield* firstOutputs(wallet, wallet.spendKey, yield* firstOutputTweaks(wallet, tweaks));
  const searches = points.map((point, i) => {
    const transaction = transactions[i];
    return transaction?.ok ? point.map((key) => searchFor(key, transaction.value.outputs)) : (transaction as Err);
  });
  const sound = searches.filter((search) => search.ok).map(({ value }) => value);
  yield* runSearches(wallet, sound);
  for (const [i, search] of searches.entries()) {
    if (!search.ok) results.push(search as Err);
    else if (search.value.index === Infinity) results.push(NOTHING_FOUND);
    else results.push(ok(yield* scanOne(wallet, { tweak: tweaks[i], outputs: search.value.outputs })));
  }
}

/** `spendKeys` are B_spend and every B_m. */
export function* candidatesChunk(
  wallet: Wallet,
  spendKeys: Iterable<PubKey>,
  tweaks: readonly unknown[],
  results: Answers<XOnlyPubKey[]>,
): Steps<void> {
  const addends = yield* firstOutputTweaks(wallet, tweaks);
  const columns: Result<XOnlyPubKey>[][] = [];
  for (const key of spendKeys) {
    columns.push((yield* firstOutputs(wallet, key, addends)).map((point) => point.map((sum) => sum.xOnly())));
  }
  for (let i = 0; i < tweaks.length; i++) {
    results.push(attempt(() => columns.map((column) => valueOf(column[i] as Result<XOnlyPubKey>))));
  }
}
