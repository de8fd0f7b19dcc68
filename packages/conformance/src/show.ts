import type { PubKey, Result } from '@secp-kit/core';
import { Call } from './case.js';
import { toHex } from './reference/bytes.js';

/** By shape, so that a provider built on another copy of core is understood too. */
export function isResult(value: unknown): value is Result<unknown> {
  try {
    return typeof value === 'object' && value !== null && 'ok' in value && 'unwrap' in value;
  } catch {
    return false; // A revoked proxy, which the contract suite passes as an argument.
  }
}

/** Whether `value` is an object literal. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

function showObject(value: object): string {
  if (value instanceof Uint8Array) return toHex(value);
  if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`;
  if (value instanceof Call)
    return value.args.length ? `${value.name}(${value.args.map(show).join(', ')})` : value.name;
  if (isResult(value)) return value.ok ? show(value.value) : `error ${value.error.code}`;
  if ('privKey' in value && 'pubKey' in value && 'xOnlyPubKey' in value) {
    return show([value.privKey, value.pubKey, value.xOnlyPubKey]);
  }
  if ('signature' in value && 'recoveryId' in value && 'toBytes' in value) {
    return show([value.signature, value.recoveryId]);
  }
  if ('exportBytes' in value) return toHex((value as { exportBytes(): Uint8Array }).exportBytes());
  if ('xOnly' in value) return toHex((value as PubKey).toBytes('uncompressed'));
  if ('toBytes' in value) return toHex((value as { toBytes(): Uint8Array }).toBytes());
  const fields = Object.entries(value).map(([name, field]) => `${name}: ${show(field)}`);
  return `{${fields.sort().join(', ')}}`;
}

/**
 * The text by which outcomes are compared and reported. Bytes are hex, a PubKey is uncompressed so that y counts, a
 * KeyPair and a RecoverableSignature are lists of their parts, and a secret is shown: every one here is a test key.
 */
export function show(value: unknown): string {
  if (typeof value === 'object' && value !== null) return showObject(value);
  if (typeof value === 'function') return 'a function';
  return typeof value === 'bigint' ? `${value < 0n ? '-' : ''}0x${value.toString(16).replace('-', '')}` : String(value);
}
