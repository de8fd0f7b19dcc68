/** BIP352, "Inputs For Shared Secret Derivation". Scripts are taken to be those of a valid transaction. */
import type { PubKey, Secp256k1 } from '@secp-kit/core';
import {
  ANY_BYTES,
  callForeign,
  equalBytes,
  isRecord,
  readArray,
  readBytes,
  refuse,
  refuseType,
  toBigInt,
} from '@secp-kit/core/internal';
import { liftX } from '../common/points.js';
import { hash160, parseScript, SCRIPT } from './scripts.js';

const ANNEX = 0x50;

/** BIP341's H, an internal key whose secret nobody knows. */
const UNSPENDABLE_KEY = 0x50929b74c1a04954b78b4b6035e97a5e078a5a0f28ec96d547bfee9ace803ac0n;

export function inputPubKey(secp: Secp256k1, input: unknown): PubKey | undefined {
  if (!isRecord(input)) return refuseType('input', 'an object with prevoutScript, scriptSig and witness', input);
  const given = callForeign('Reading input', () => [input.prevoutScript, input.scriptSig, input.witness]);
  const { type, payload } = parseScript(readBytes(given[0], 'prevoutScript', SCRIPT));
  const scriptSig = readBytes(given[1], 'scriptSig', SCRIPT);
  const witness: Uint8Array[] = [];
  readArray(given[2], 'witness', (item, index) => {
    // An annex, a control block and the presence of a script are all that can matter.
    if (witness.push(readBytes(item, `witness[${index}]`, ANY_BYTES)) > 3) witness.shift();
  });

  if (type === 'future SegWit') {
    refuse('unsupported-format', 'The input spends a SegWit version above 1. Skip the whole transaction.');
  }
  if (type === 'P2TR') return hasNoKeyPath(witness) ? undefined : liftX(secp, toBigInt(payload), false);
  if (type === 'P2WPKH' || (type === 'P2SH' && pushesP2wpkh(scriptSig))) return compressedKey(secp, topOf(witness));
  return type === 'P2PKH' ? compressedKey(secp, findPreimage(scriptSig, payload)) : undefined;
}

function pushesP2wpkh(scriptSig: Uint8Array): boolean {
  return scriptSig[0] === 22 && parseScript(scriptSig.subarray(1)).type === 'P2WPKH';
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
function findPreimage(scriptSig: Uint8Array, keyHash: Uint8Array): Uint8Array | undefined {
  for (let at = scriptSig.length - 33; at >= 0; at--) {
    if (!isKeyPrefix(scriptSig[at])) continue;
    const key = scriptSig.slice(at, at + 33);
    if (equalBytes(hash160(key), keyHash)) return key;
  }
  return undefined;
}
