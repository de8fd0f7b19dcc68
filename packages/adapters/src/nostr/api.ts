import type { AsyncOptions, BulkProgress, KeyPair, PrivKey, Result, SharedSecret, XOnlyPubKey } from '@secp-kit/core';

/** What an author writes. The other members of an event come from signing it. */
export interface EventTemplate {
  /** A whole number from 0 to 65,535. */
  readonly kind: number;
  /** Whole seconds since 1970. */
  readonly created_at: number;
  /** Lists of strings. */
  readonly tags: readonly (readonly string[])[];
  /** Any text that is valid Unicode. */
  readonly content: string;
}

/** A signed event of NIP-01, as nostr-tools and relays take it. */
export interface NostrEvent extends EventTemplate {
  /** A copy of the template's tags. */
  readonly tags: string[][];
  /** The author's x-only key, in 64 lower-case hex digits. */
  readonly pubkey: string;
  /** The SHA-256 of the serialized event, in 64 lower-case hex digits. */
  readonly id: string;
  /** The BIP340 signature of the id, in 128 lower-case hex digits. */
  readonly sig: string;
}

/** Someone's public key: 64 hex digits, an `XOnlyPubKey`, or its 32 bytes. */
export type NostrPubKey = string | XOnlyPubKey | Uint8Array;

/**
 * Nostr on one handle. Each function works without its object, so it can be passed on as a hook.
 *
 * An event is valid if it has NIP-01's shape, its serialization takes at most 1 MiB, its id is the hash of that, and its
 * signature is right. Anything else is false, whatever its type. The verifying functions throw a `SecpError` only where
 * there is no verdict, as on a closed handle.
 */
export interface Nostr {
  /**
   * Whether an event is valid. It neither reads nor sets the mark that nostr-tools leaves on a verified event.
   *
   * @example
   * ```ts
   * import { SimplePool } from 'nostr-tools/pool';
   * import { provider } from 'secp-kit/kernel';
   * import { nostr } from 'secp-kit/nostr';
   *
   * const pool = new SimplePool();
   * pool.verifyEvent = nostr(provider.get()).verifyEvent;
   * ```
   */
  readonly verifyEvent: (event: unknown) => boolean;
  /**
   * As `verifyEvent`, without blocking the event loop. It copies the event before it returns. Calls that arrive
   * together share a batch, so a relay can call it for each message.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   * import { nostr } from 'secp-kit/nostr';
   *
   * const secp = Secp256k1.get();
   * const template = { kind: 1, created_at: Math.floor(Date.now() / 1000), tags: [], content: 'gm' };
   * const event = nostr(secp).signEvent(template, secp.ecKeyPairCreate()).unwrap();
   * console.log(await nostr(secp).verifyEventAsync(event)); // → true
   * ```
   */
  readonly verifyEventAsync: (event: unknown) => Promise<boolean>;
  /**
   * What `verifyEvent` gives for each of up to 4,194,304 events, far faster than a loop.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   * import { nostr } from 'secp-kit/nostr';
   *
   * const secp = Secp256k1.get();
   * const template = { kind: 1, created_at: Math.floor(Date.now() / 1000), tags: [], content: 'gm' };
   * const event = nostr(secp).signEvent(template, secp.ecKeyPairCreate()).unwrap();
   * console.log(nostr(secp).verifyEvents([event, { ...event, content: 'gn' }, null]).join()); // → true,false,false
   * ```
   */
  readonly verifyEvents: (events: readonly unknown[]) => boolean[];
  /**
   * As `verifyEvents`, without blocking the event loop. It copies the list, but reads each event only when it comes to
   * it, so leave the events unchanged until it settles. It rejects if it is stopped.
   */
  readonly verifyEventsAsync: (events: readonly unknown[], options?: AsyncOptions<BulkProgress>) => Promise<boolean[]>;
  /**
   * A new event with the template's four members, and `pubkey`, `id` and `sig`. It refuses a template whose event
   * `verifyEvent` would not accept.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   * import { nostr } from 'secp-kit/nostr';
   *
   * const secp = Secp256k1.get();
   * const template = { kind: 1, created_at: Math.floor(Date.now() / 1000), tags: [], content: 'gm' };
   * const event = nostr(secp).signEvent(template, secp.ecKeyPairCreate()).unwrap();
   * console.log(event.sig.length); // → 128
   * ```
   */
  readonly signEvent: (template: EventTemplate, keyPair: KeyPair) => Result<NostrEvent>;
  /**
   * NIP-44's conversation key, version 2. This is ECDH, which is constant-time only on the `kernel` provider.
   *
   * @example
   * ```ts
   * import { decrypt, encrypt } from 'nostr-tools/nip44';
   * import { Secp256k1 } from 'secp-kit';
   * import { nostr } from 'secp-kit/nostr';
   *
   * const secp = Secp256k1.get();
   * const [me, sender] = [secp.ecKeyPairCreate(), secp.ecKeyPairCreate()];
   * const theirs = nostr(secp).conversationKey(me.xOnlyPubKey, sender.privKey).unwrap();
   * const ours = nostr(secp).conversationKey(sender.xOnlyPubKey, me.privKey).unwrap();
   * console.log(decrypt(encrypt('hello', theirs.exportBytes()), ours.exportBytes())); // → hello
   * ```
   */
  readonly conversationKey: (pubkey: NostrPubKey, privKey: PrivKey) => Result<SharedSecret>;
  /**
   * What `conversationKey` gives for each of up to 4,194,304 keys. A bad key fails only its own item. It throws for an
   * argument that is not an array or is too long, and on a closed handle.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   * import { nostr } from 'secp-kit/nostr';
   *
   * const secp = Secp256k1.get();
   * const [me, sender] = [secp.ecKeyPairCreate(), secp.ecKeyPairCreate()];
   * const keys = nostr(secp).conversationKeys([sender.xOnlyPubKey.toHex(), 'not a key'], me.privKey);
   * console.log(keys.map((key) => key.ok).join()); // → true,false
   * ```
   */
  readonly conversationKeys: (pubkeys: readonly NostrPubKey[], privKey: PrivKey) => Result<SharedSecret>[];
  /**
   * As `conversationKeys`, without blocking the event loop. If it is stopped, or `privKey` is destroyed, the items that
   * are left get the reason.
   */
  readonly conversationKeysAsync: (
    pubkeys: readonly NostrPubKey[],
    privKey: PrivKey,
    options?: AsyncOptions<BulkProgress>,
  ) => Promise<Result<SharedSecret>[]>;
}
