import { createHash } from 'node:crypto';
import { provider as native } from '@secp-kit/backend-native';
import { provider as pure } from '@secp-kit/backend-pure';
import { provider as wasm } from '@secp-kit/backend-wasm';

export const PROVIDERS = [native, wasm, pure];

/** The 32 bytes of each number, joined. */
export function bytesOf(...numbers: bigint[]) {
  return Uint8Array.from(Buffer.from(numbers.map((number) => number.toString(16).padStart(64, '0')).join(''), 'hex'));
}

export function numberOf(bytes: Uint8Array) {
  return BigInt(`0x${Buffer.from(bytes).toString('hex')}`);
}

/** 32 bytes that look random, and are the same in every run. */
export function seeded(label: string) {
  return Uint8Array.from(createHash('sha256').update(label).digest());
}
