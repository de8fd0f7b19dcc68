/** BIP32's CKDpub: I = HMAC-SHA512(chain code, key ‖ index). The child is key + I_L·G, and its chain code is I_R. */
import type { AsyncOptions, BulkProgress, Bytes, Err, PubKey, Result, Secp256k1 } from '@secp-kit/core';
import {
  type Answers,
  attemptOn,
  call,
  describeValue,
  ListWork,
  MAX_ITEMS,
  ok,
  readControl,
  refuseArgument,
  runOrThrow,
  type Steps,
  valueOf,
} from '@secp-kit/core/internal';
import { hmacWith } from '../common/hmac.js';
import type { Bip32Node } from './api.js';

const FIRST_HARDENED = 0x8000_0000;

/** How many hashes are made between two chances to pause. */
const PER_STEP = 64;

function readWholeNumber(value: unknown, name: string): number {
  if (typeof value === 'number' && Number.isSafeInteger(value) && value >= 0) return value;
  return refuseArgument('invalid-argument', name, `must be a whole number, 0 or more, got ${describeValue(value)}.`);
}

function refuseHardened(): never {
  return refuseArgument('invalid-argument', 'index', 'must be below 2^31: a hardened child needs the private key.');
}

export class PublicNode implements Bip32Node {
  readonly pubKey: PubKey;
  readonly #secp: Secp256k1;
  /** Bytes that end with the chain code. A child keeps all of I, which saves a copy. */
  readonly #chainCode: Uint8Array;

  constructor(secp: Secp256k1, pubKey: PubKey, chainCode: Uint8Array) {
    this.#secp = secp;
    this.#chainCode = chainCode;
    this.pubKey = pubKey;
    Object.freeze(this);
  }

  get chainCode(): Bytes {
    return this.#chainCode.slice(-32);
  }

  child(index: number): Result<Bip32Node> {
    const secp = this.#secp;
    return attemptOn(secp, () => {
      if (readWholeNumber(index, 'index') >= FIRST_HARDENED) refuseHardened();
      const hash = childHasher(this)(index);
      return new PublicNode(secp, valueOf(secp.ecPubKeyTweakAdd(this.pubKey, hash.slice(0, 32))), hash);
    });
  }

  children(from: number, count: number): Result<Bip32Node>[] {
    return runOrThrow(() => derivation(this.#secp, this, from, count).now());
  }

  async childrenAsync(from: number, count: number, options?: AsyncOptions<BulkProgress>): Promise<Result<Bip32Node>[]> {
    return runOrThrow(() => derivation(this.#secp, this, from, count).later(readControl(options)));
  }
}

/** Gives I for each index. */
function childHasher({ pubKey, chainCode }: Bip32Node): (index: number) => Bytes {
  const hmac = hmacWith('sha512', chainCode, 37);
  const data = new Uint8Array(37);
  data.set(pubKey.toBytes());
  return (index) => {
    for (let i = 0; i < 4; i++) data[36 - i] = index >>> (8 * i);
    return hmac(data);
  };
}

function derivation(secp: Secp256k1, parent: Bip32Node, from: unknown, count: unknown): ListWork<Bip32Node> {
  const [first, total] = [readWholeNumber(from, 'from'), readWholeNumber(count, 'count')];
  if (total > MAX_ITEMS) refuseArgument('limit-exceeded', 'count', `may be at most ${MAX_ITEMS}, got ${total}.`);
  const hashFor = childHasher(parent);
  let next = first;

  function* work({ length }: readonly unknown[], results: Answers<Bip32Node>): Steps<void> {
    const hashes: Bytes[] = [];
    const tweaks: Bytes[] = [];
    while (hashes.length < length && next < FIRST_HARDENED) {
      const hash = hashFor(next++);
      hashes.push(hash);
      if (tweaks.push(hash.slice(0, 32)) % PER_STEP === 0) yield;
    }
    if (hashes.length === 0) refuseHardened(); // So are all that are left, and they get this reason.
    const keys = yield* call({
      now: () => secp.ecPubKeyTweakAddMany(parent.pubKey, tweaks),
      later: (options) => secp.ecPubKeyTweakAddManyAsync(parent.pubKey, tweaks, options),
    });
    keys.forEach((key, i) =>
      results.push(key.ok ? ok(new PublicNode(secp, key.value, hashes[i] as Bytes)) : (key as Err)),
    );
  }
  // The indexes follow from `next`, so the list has nothing to copy.
  return new ListWork(secp, { count: total, forEach: () => undefined }, work);
}
