/** NIP-44, version 2: the key is HKDF-extract of the shared x, with the salt "nip44-v2". */
import type { Err, PrivKey, PubKeyInput, Result, Secp256k1, SharedSecret } from '@secp-kit/core';
import { withPrefix } from '@secp-kit/core/engine';
import {
  type Answers,
  attempt,
  call,
  encodeUtf8,
  exactly,
  isKind,
  ListWork,
  parseHex,
  readBytes,
  readItemsOf,
  refuseArgument,
  type Steps,
  valueOf,
  wiping,
} from '@secp-kit/core/internal';
import { hmacWith } from '../common/hmac.js';

const X_ONLY = /* @__PURE__ */ exactly(32, '64 hex digits, an XOnlyPubKey, or 32 bytes in a Uint8Array');

let extract: ((x: Uint8Array) => Uint8Array) | undefined;

/** ECDH's `output`. The key takes the place of x, which ECDH wipes. */
function output(x: Uint8Array): Uint8Array {
  extract ??= hmacWith('sha256', encodeUtf8('nip44-v2'), 32);
  wiping(extract(x), (key) => x.set(key));
  return x;
}

/** The full key with this x and an even y. The shared x is the same for either y. */
function readKey(secp: Secp256k1, value: unknown): PubKeyInput {
  if (isKind(value, 'XOnlyPubKey')) return valueOf(secp.ecPubKeyFromXOnly(value));
  if (typeof value !== 'string') return withPrefix(2, readBytes(value, 'pubkey', X_ONLY));
  const x = value.length === 64 ? parseHex(value) : undefined;
  if (x) return withPrefix(2, x);
  const advice = value.startsWith('npub1')
    ? " For an npub, use decodePubKey from 'secp-kit/formats', and its xOnly()."
    : '';
  return refuseArgument('invalid-encoding', 'pubkey', `must be 64 hex digits, with no prefix.${advice}`);
}

export function conversationKey(secp: Secp256k1, pubkey: unknown, privKey: PrivKey): SharedSecret {
  return named(secp.ecdh(readKey(secp, pubkey), privKey, { output }));
}

/** The secret, or an error that spells the argument as Nostr does. */
function named(secret: Result<SharedSecret>): SharedSecret {
  return valueOf(secret, !secret.ok && secret.error.argument === 'pubKey' ? 'pubkey' : undefined);
}

export function keyAgreement(secp: Secp256k1, pubkeys: unknown, privKey: PrivKey): ListWork<SharedSecret> {
  function* work(chunk: readonly unknown[], results: Answers<SharedSecret>): Steps<void> {
    const given = chunk.map((pubkey) => attempt(() => readKey(secp, pubkey)));
    const keys = given.filter((key) => key.ok).map(({ value }) => value);
    const secrets = yield* call({
      now: () => secp.ecdhMany(keys, privKey, { output }),
      later: (options) => secp.ecdhManyAsync(keys, privKey, { ...options, output }),
    });
    let next = 0;
    for (const key of given) {
      results.push(key.ok ? attempt(() => named(secrets[next++] as Result<SharedSecret>)) : (key as Err));
    }
  }
  return new ListWork(secp, readItemsOf(pubkeys, 'pubkeys'), work);
}
