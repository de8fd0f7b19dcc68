import type { Result, Secp256k1 } from '@secp-kit/core';
import { attemptOn, checkSecp, readControl, requirePrivKey, runOrThrow } from '@secp-kit/core/internal';
import type { Nostr } from './api.js';
import { conversationKey, keyAgreement } from './conversation-key.js';
import { signEvent } from './event.js';
import { verification, verifyEvent, verifyEventAsync } from './verify.js';

export type * from './api.js';

/**
 * Nostr on this handle: verifying and signing events (NIP-01), and conversation keys (NIP-44).
 *
 * @example
 * ```ts
 * import { Secp256k1 } from 'secp-kit';
 * import { nostr } from 'secp-kit/nostr';
 *
 * const secp = Secp256k1.get();
 * console.log(nostr(secp).verifyEvent({ content: 'unsigned' })); // → false
 * ```
 */
export function nostr(secp: Secp256k1): Nostr {
  runOrThrow(() => checkSecp(secp));
  return Object.freeze<Nostr>({
    verifyEvent: (event) => runOrThrow(() => verifyEvent(secp, event)),
    verifyEventAsync: (event) => verifyEventAsync(secp, event),
    verifyEvents: (events) => unwrapAll(runOrThrow(() => verification(secp, events).now())),
    verifyEventsAsync: async (events, options) =>
      unwrapAll(await runOrThrow(() => verification(secp, events).later(readControl(options)))),
    signEvent: (template, keyPair) => attemptOn(secp, () => signEvent(secp, template, keyPair)),
    conversationKey: (pubkey, privKey) => attemptOn(secp, () => conversationKey(secp, pubkey, privKey)),
    conversationKeys: (pubkeys, privKey) => runOrThrow(() => keyAgreement(secp, pubkeys, privKey).now()),
    conversationKeysAsync: async (pubkeys, privKey, options) =>
      runOrThrow(() =>
        keyAgreement(secp, pubkeys, privKey).later(readControl(options), () => void requirePrivKey(privKey, 'privKey')),
      ),
  });
}

/** Throws if any event has no verdict, since a false would tell the caller that it is forged. */
function unwrapAll(verdicts: readonly Result<boolean>[]): boolean[] {
  return verdicts.map((verdict) => verdict.unwrap());
}
