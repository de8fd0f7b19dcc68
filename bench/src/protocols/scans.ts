/** Scanning for silent payments. The addon works out what there is to find. */
import { hash } from 'node:crypto';
import { createRequire } from 'node:module';
import type { Result, Secp256k1 } from 'secp-kit';
import { type FoundOutput, type Receiver, silentPayments } from 'secp-kit/silent-payments';
import { type Contender, loop } from '../measure.js';
import { sha256 } from '../samples.js';

type Coordinates = (x: Uint8Array, y: Uint8Array) => Uint8Array;

const addon = createRequire(import.meta.url)('secp256k1/bindings') as {
  publicKeyCreate(secret: Buffer, compressed?: boolean): Uint8Array;
  ecdh(key: Uint8Array, secret: Buffer, options: { hashfn: Coordinates }, output: Uint8Array): Uint8Array;
  publicKeyTweakAdd(key: Uint8Array, tweak: Buffer, compressed: boolean, output: Uint8Array): Uint8Array;
};

export interface Transaction {
  readonly tweak: Uint8Array;
  readonly outputs: readonly Uint8Array[];
}

const SCAN_SECRET = sha256('scan key');
const SPEND_KEY = addon.publicKeyCreate(sha256('spend key'), false);

// The peer's loop allocates as little as it can, and is spared a square root for the spend key.
const tag = sha256('BIP0352/SharedSecret');
const hashInput = Buffer.concat([tag, tag, Buffer.alloc(37)]);
const [noOutput, point] = [Buffer.alloc(0), Buffer.alloc(33)];
const pointX = point.subarray(1);
const KEEP_POINT = {
  xbuf: Buffer.alloc(32),
  ybuf: Buffer.alloc(32),
  hashfn(x: Uint8Array, y: Uint8Array): Uint8Array {
    hashInput[64] = 2 + ((y[31] ?? 0) & 1);
    hashInput.set(x, 65);
    return noOutput;
  },
};

/** x(B_spend + t_k·G) by the addon, in bytes that the next call overwrites. */
function ownOutput(tweak: Uint8Array, k: number): Buffer {
  addon.ecdh(tweak, SCAN_SECRET, KEEP_POINT, noOutput);
  hashInput.writeUInt32BE(k, 97);
  addon.publicKeyTweakAdd(SPEND_KEY, hash('sha256', hashInput, 'buffer'), true, point);
  return pointX;
}

const keyNamed = (name: string): Uint8Array => addon.publicKeyCreate(sha256(name));
const isOurs = (index: number): boolean => index % 1024 === 1000;

let made: readonly Transaction[] | undefined;

/** 2,048 transactions of two outputs, of which two pay us. */
export function transactions(): readonly Transaction[] {
  return (made ??= Array.from({ length: 2048 }, (_, index) => {
    const tweak = keyNamed(`tweak ${index}`);
    const last = isOurs(index) ? Uint8Array.from(ownOutput(tweak, 0)) : keyNamed(`last ${index}`).slice(1);
    return { tweak, outputs: [keyNamed(`first ${index}`).slice(1), last] };
  }));
}

/** 23,000 outputs, of which the last 2,323 are ours, in the reverse of the order in which they are found. */
export function hostileTransaction(): Transaction {
  const tweak = keyNamed('hostile');
  const output = (k: number): Uint8Array =>
    k < 2323 ? Uint8Array.from(ownOutput(tweak, k)) : keyNamed(`${k}`).slice(1);
  return { tweak, outputs: Array.from({ length: 23_000 }, (_, k) => output(k)).reverse() };
}

/** A receiver with this many labels, the one for change among them. */
export function receiverOn(secp: Secp256k1, labelCount = 1): Receiver {
  const labels = Array.from({ length: labelCount }, (_, i) => i);
  const scanKey = secp.ecPrivKeyParse(SCAN_SECRET).unwrap();
  return silentPayments(secp).receiver({ scanKey, spendKey: SPEND_KEY, labels }).unwrap();
}

/** Whether these are the answers for `transactions()`, repeated any number of times. */
export function areRight(results: readonly Result<readonly FoundOutput[]>[]): boolean {
  return results.every((result, index) => result.ok && result.value.length === Number(isOurs(index)));
}

export function scanMany(name: string, receiver: Receiver, items = transactions()): Contender {
  const scan = (all: readonly Transaction[]): ReturnType<Receiver['scanMany']> => receiver.scanMany(all);
  return loop(name, [items], scan, (results) => results.length === items.length && areRight(results), items.length);
}

/** It looks for no label, not even the one for change. */
export function addonLoop(name: string): Contender {
  const scan = ([, { tweak, outputs }]: [number, Transaction]): boolean => {
    const own = ownOutput(tweak, 0);
    return outputs.some((output) => own.equals(output));
  };
  return loop(name, [...transactions().entries()], scan, (found, [index]) => found === isOurs(index));
}
