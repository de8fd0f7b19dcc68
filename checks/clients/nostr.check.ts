import NDK, { NDKEvent, NDKKind, NDKPrivateKeySigner } from '@nostr-dev-kit/ndk';
import { SimplePool, useWebSocketImplementation } from 'nostr-tools/pool';
import { finalizeEvent, generateSecretKey } from 'nostr-tools/pure';
import { Secp256k1 } from 'secp-kit';
import { provider as kernel } from 'secp-kit/kernel';
import { nostr, type NostrEvent } from 'secp-kit/nostr';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { WebSocket } from 'ws';
import { type Relay, startRelay } from './relay.js';

// Node 20 has no WebSocket of its own.
useWebSocketImplementation(WebSocket);
vi.stubGlobal('WebSocket', WebSocket);

const HANDLES = [kernel.get(), ...['native', 'wasm', 'pure'].map((id) => Secp256k1.getById(id).unwrap())];

const note = (content: string) => ({ kind: 1, created_at: Math.floor(Date.now() / 1000), tags: [], content });
const idsOf = (events: readonly { id: string }[]): string[] => events.map(({ id }) => id).sort();

describe.each(HANDLES)('on $id', (secp) => {
  const adapter = nostr(secp);
  const signed = (content: string): NostrEvent => adapter.signEvent(note(content), secp.ecKeyPairCreate()).unwrap();
  const forgeries = (): NostrEvent[] => [
    { ...signed('original'), content: 'altered' },
    { ...signed('borrowed signature'), sig: signed('other').sig },
  ];

  async function ownRelay(): Promise<Relay> {
    const relay = await startRelay(adapter);
    onTestFinished(() => relay.close());
    return relay;
  }

  it('a nostr-tools pool publishes to a relay on the adapter, and drops what a relay forges', async () => {
    const relay = await ownRelay();
    const pool = new SimplePool();
    onTestFinished(() => pool.destroy());
    const verifyEvent = vi.fn(adapter.verifyEvent);
    pool.verifyEvent = verifyEvent;

    const valid = Array.from({ length: 40 }, (_, i) =>
      i % 2 ? signed(`ours ☀ ${i}`) : finalizeEvent(note(`theirs\n${i}`), generateSecretKey()),
    );
    const forged = forgeries();
    const outcomes = await Promise.allSettled([...forged, ...valid].flatMap((one) => pool.publish([relay.url], one)));
    expect(outcomes.map(({ status }) => status)).toEqual([
      ...forged.map(() => 'rejected'),
      ...valid.map(() => 'fulfilled'),
    ]);

    relay.events.unshift(...forged);
    expect(idsOf(await pool.querySync([relay.url], { kinds: [1] }, { maxWait: 60_000 }))).toEqual(idsOf(valid));
    expect(verifyEvent).toHaveBeenCalledTimes(42);
  });

  it('NDK publishes to that relay, and reports a forgery only after it has delivered it', async () => {
    const relay = await ownRelay();
    const ndk = new NDK({
      explicitRelayUrls: [relay.url],
      // Either of these would make it connect to public relays.
      enableOutboxModel: false,
      autoConnectUserRelays: false,
      lowestValidationRatio: 1,
      signatureVerificationFunction: adapter.verifyEventAsync,
    });
    onTestFinished(() => ndk.pool.relays.forEach((one) => one.disconnect()));
    await ndk.connect();

    const own = new NDKEvent(ndk, note('from NDK'));
    await own.sign(NDKPrivateKeySigner.generate());
    await own.publish();
    expect(idsOf(relay.events)).toEqual([own.id]);

    const [valid, forged] = [Array.from({ length: 20 }, (_, i) => signed(`note ${i}`)), forgeries()];
    relay.events.splice(0, 1, ...forged, ...valid);
    const [delivered, reported]: [NDKEvent[], NDKEvent[]] = [[], []];
    ndk.on('event:invalid-sig', (event) => reported.push(event));
    ndk.subscribe({ kinds: [NDKKind.Text] }, { onEvent: (event) => delivered.push(event) });

    await expect.poll(() => idsOf(delivered.filter((event) => event.signatureVerified))).toEqual(idsOf(valid));
    await expect.poll(() => idsOf(reported)).toEqual(idsOf(forged));
    expect(idsOf(delivered)).toEqual(idsOf([...forged, ...valid])); // The guide warns of this.
  });
});
