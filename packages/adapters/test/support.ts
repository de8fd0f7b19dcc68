import { createHash } from 'node:crypto';
import { provider as kernel } from '@secp-kit/backend-kernel';
import { provider as native } from '@secp-kit/backend-native';
import { provider as pure } from '@secp-kit/backend-pure';
import { provider as wasm } from '@secp-kit/backend-wasm';
import type { Result } from '@secp-kit/core';

export const HANDLES = [kernel, native, wasm, pure].map((provider) => provider.get());

/** 32 bytes that look random, and are the same in every run. */
export const seeded = (name: string) => Uint8Array.from(createHash('sha256').update(name).digest());

export const errorOf = (result: Result<unknown>) => (result.ok ? undefined : result.error);
export const codeOf = (result: Result<unknown>) => errorOf(result)?.code ?? 'ok';

/** Counts the turns that the event loop gets, until `stop` is called. */
export function countTurns() {
  const counter = { turns: 0, stop: () => clearImmediate(next) };
  const tick = () => {
    counter.turns++;
    next = setImmediate(tick);
  };
  let next = setImmediate(tick);
  return counter;
}
