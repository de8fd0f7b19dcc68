/** BIP352, "Inputs For Shared Secret Derivation". Scripts are taken to be those of a valid transaction. */
import { ripemd160 } from '@noble/hashes/legacy.js';
import type { PubKey, Secp256k1 } from '@secp-kit/core';
import {
  ANY_BYTES,
  type BytesRule,
  callForeign,
  digest,
  equalBytes,
  isRecord,
  readArray,
  readBytes,
  refuse,
  refuseType,
  toBigInt,
} from '@secp-kit/core/internal';
import { liftX } from '../common/points.js';

const OP_1 = 0x51;
const OP_16 = 0x60;
const ANNEX = 0x50;

/** BIP341's H, an internal key whose secret nobody knows. */
const UNSPENDABLE_KEY = 0x50929b74c1a04954b78b4b6035e97a5e078a5a0f28ec96d547bfee9ace803ac0n;

/** No longer script can be spent. */
const SCRIPT: BytesRule = { ...ANY_BYTES, lengths: 'at most 10000', allows: (length) => length <= 10_000 };

/** Whether `script` is these first bytes, then a hash or key of this length, then these last bytes. */
function fits(script: Uint8Array, first: readonly number[], length: number, last: readonly number[] = []): boolean {
  return (
    script.length === first.length + length + last.length &&
    first.every((byte, i) => script[i] === byte) &&
    last.every((byte, i) => script[first.length + length + i] === byte)
  );
}

const isP2tr = (script: Uint8Array): boolean => fits(script, [OP_1, 32], 32);
const isP2wpkh = (script: Uint8Array): boolean => fits(script, [0, 20], 20);
const isP2sh = (script: Uint8Array): boolean => fits(script, [0xa9, 20], 20, [0x87]);
const isP2pkh = (script: Uint8Array): boolean => fits(script, [0x76, 0xa9, 20], 20, [0x88, 0xac]);
const pushesP2wpkh = (script: Uint8Array): boolean => fits(script, [22, 0, 20], 20);

function isFutureSegwit(script: Uint8Array): boolean {
  const [version = 0, length = 0] = script;
  return version > OP_1 && version <= OP_16 && length >= 2 && length <= 40 && script.length === length + 2;
}

export function inputPubKey(secp: Secp256k1, input: unknown): PubKey | undefined {
  if (!isRecord(input)) return refuseType('input', 'an object with prevoutScript, scriptSig and witness', input);
  const given = callForeign('Reading input', () => [input.prevoutScript, input.scriptSig, input.witness]);
  const spent = readBytes(given[0], 'prevoutScript', SCRIPT);
  const scriptSig = readBytes(given[1], 'scriptSig', SCRIPT);
  const witness: Uint8Array[] = [];
  readArray(given[2], 'witness', (item, index) => {
    // An annex, a control block and the presence of a script are all that can matter.
    if (witness.push(readBytes(item, `witness[${index}]`, ANY_BYTES)) > 3) witness.shift();
  });

  if (isFutureSegwit(spent)) {
    refuse('unsupported-format', 'The input spends a SegWit version above 1. Skip the whole transaction.');
  }
  if (isP2tr(spent)) return hasNoKeyPath(witness) ? undefined : liftX(secp, toBigInt(spent, 2), false);
  if (isP2wpkh(spent) || (isP2sh(spent) && pushesP2wpkh(scriptSig))) return compressedKey(secp, topOf(witness));
  return isP2pkh(spent) ? compressedKey(secp, findPreimage(scriptSig, spent.slice(3, 23))) : undefined;
}

const topOf = (stack: readonly Uint8Array[]): Uint8Array | undefined => stack[stack.length - 1];

function hasNoKeyPath(witness: readonly Uint8Array[]): boolean {
  const stack = topOf(witness)?.[0] === ANNEX ? witness.slice(0, -1) : witness;
  const controlBlock = stack.length >= 2 ? topOf(stack) : undefined;
  return controlBlock !== undefined && controlBlock.length >= 33 && toBigInt(controlBlock, 1) === UNSPENDABLE_KEY;
}

const isKeyPrefix = (byte: number | undefined): boolean => byte === 2 || byte === 3;

function compressedKey(secp: Secp256k1, bytes: Uint8Array | undefined): PubKey | undefined {
  return bytes?.length === 33 && isKeyPrefix(bytes[0]) ? liftX(secp, toBigInt(bytes, 1), bytes[0] === 3) : undefined;
}

/** Anyone can rewrite a scriptSig, so the key is found by its hash, wherever it stands. */
function findPreimage(scriptSig: Uint8Array, hash160: Uint8Array): Uint8Array | undefined {
  for (let at = scriptSig.length - 33; at >= 0; at--) {
    if (!isKeyPrefix(scriptSig[at])) continue;
    const key = scriptSig.slice(at, at + 33);
    if (equalBytes(ripemd160(digest('sha256', key)), hash160)) return key;
  }
  return undefined;
}
