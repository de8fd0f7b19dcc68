import { createHash } from 'node:crypto';
import { provider as kernel } from '@secp-kit/backend-kernel';
import type { Result } from '@secp-kit/core';

/** The conformance suites run the protocols on every provider, so the tests here take the quickest. */
export const secp = kernel.get();

/** Bytes that look random, and are the same in every run. */
export const noise = (name: string, length = 32) =>
  Uint8Array.from(createHash('shake256', { outputLength: length }).update(name).digest());

export const keyPairNamed = (name: string) => secp.ecKeyPairCreate(secp.ecPrivKeyParse(noise(name)).unwrap());

export const range = (count: number) => Array.from({ length: count }, (_, i) => i);

export const errorOf = (result: Result<unknown>) => (result.ok ? undefined : result.error);
export const codeOf = (result: Result<unknown>) => errorOf(result)?.code ?? 'ok';

/** A list of this length that fails the test if any item is read. */
export function unreadable(length: number): never[] {
  return new Proxy([], {
    get(_, key) {
      if (key === 'length') return length;
      throw new Error('An item was read.');
    },
  });
}
