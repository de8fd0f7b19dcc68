import { createHash } from 'node:crypto';
import { ProviderId, Secp256k1 } from 'secp-kit';

/** A handle on each built-in provider. One that does not load fails the test file. */
export const HANDLES = Object.values(ProviderId).map((id) => Secp256k1.getById(id).unwrap());

/** Private keys or seeds that are the same in every run. */
export function seeds(count: number) {
  return Array.from({ length: count }, (_, index) => Uint8Array.from(createHash('sha256').update(`${index}`).digest()));
}
