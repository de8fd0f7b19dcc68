import { Secp256k1 } from 'secp-kit';
import type { Arguments } from './arguments.js';

/** The provider that `--provider` names, or else the library's own choice. */
export function chosenProvider({ values }: Arguments): Secp256k1 {
  return values.provider === undefined ? Secp256k1.get() : Secp256k1.getById(values.provider).unwrap();
}
