import { bech32m } from '@scure/base';
import type { Secp256k1 } from '@secp-kit/core';
import { concat, refuse, refuseType } from '@secp-kit/core/internal';
import { readPubKey } from '../common/public-keys.js';
import type { Network, SilentAddress } from './api.js';

export const NETWORKS: readonly Network[] = ['mainnet', 'testnet'];
const PREFIXES: Record<Network, string> = { mainnet: 'sp', testnet: 'tsp' };

const MAX_LENGTH = 1023;
const KEYS_LENGTH = 66;
const RESERVED_VERSION = 31;

export function encodeAddress({ scanKey, spendKey, network }: SilentAddress): string {
  const words = bech32m.toWords(concat(scanKey.toBytes(), spendKey.toBytes()));
  return bech32m.encode(PREFIXES[network], [0, ...words], MAX_LENGTH);
}

export function decodeAddress(secp: Secp256k1, value: unknown, name: string): SilentAddress {
  if (typeof value !== 'string') return refuseType(name, 'a string', value);
  const text = value.trim();
  const malformed = (fault: string): never => refuse('invalid-encoding', `${name} ${fault}.`);
  if (text.length > MAX_LENGTH) malformed(`has ${text.length} characters, and may have ${MAX_LENGTH}`);
  if (/^sprt1/i.test(text)) malformed('has the regtest prefix sprt1, which is not read. Use its tsp1 form on regtest');
  if (!/^t?sp1/i.test(text)) malformed('is not a silent payment address, which starts with sp1 or tsp1');
  if (/[a-z]/.test(text) && /[A-Z]/.test(text)) malformed('mixes upper and lower case');

  const decoded = bech32m.decodeUnsafe(text, MAX_LENGTH);
  const network = decoded ? NETWORKS.find((one) => PREFIXES[one] === decoded.prefix) : undefined;
  if (!decoded || !network) return malformed('fails its bech32m checksum. Check for a typo, or copy it again');
  const [version, ...words] = decoded.words;
  if (version === RESERVED_VERSION) {
    refuse('unsupported-format', `${name} is of version ${version}, which is reserved for an incompatible change.`);
  }
  const keys = bech32m.fromWordsUnsafe(words);
  if (!keys) return malformed('has stray bits after its last byte');
  if (keys.length < KEYS_LENGTH || (version === 0 && keys.length > KEYS_LENGTH)) {
    malformed(`holds ${keys.length} bytes, where its two keys take ${KEYS_LENGTH}`);
  }
  return Object.freeze({
    scanKey: readPubKey(secp, keys.slice(0, 33), `${name}'s scan key`),
    spendKey: readPubKey(secp, keys.slice(33, 66), `${name}'s spend key`),
    network,
  });
}
