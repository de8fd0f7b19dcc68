import { createHmac } from 'node:crypto';
import { npubEncode, nsecEncode } from 'nostr-tools/nip19';
import { getConversationKey } from 'nostr-tools/nip44';
import { type Event, finalizeEvent, getEventHash, getPublicKey, verifyEvent } from 'nostr-tools/pure';
import { decodePrivKey, decodePubKey, encodePrivKey, encodePubKey } from 'secp-kit/formats';
import { describe, expect, test } from 'vitest';
import { HANDLES, seeds } from './inputs.js';

const SECRETS = seeds(40);
const template = (index: number) => ({ kind: 1, created_at: index, tags: [['t', 'test']], content: `gm ☀ ${index}` });
const bytes = (hex: string) => Buffer.from(hex, 'hex');

/** An event as a relay gets it. nostr-tools marks its own as verified, and would not check them again. */
const overTheWire = (event: Event) => JSON.parse(JSON.stringify(event)) as Event;

const EVENTS = SECRETS.map((secret, index) => overTheWire(finalizeEvent(template(index), secret)));
const DAMAGE: Record<number, Partial<Event>> = {
  0: { content: 'altered' },
  9: { sig: EVENTS[10]!.sig },
  10: { pubkey: EVENTS[11]!.pubkey },
  23: { pubkey: '00'.repeat(32) },
  39: { sig: 'ff'.repeat(64) },
};
const DAMAGED = EVENTS.map((event, index) => ({ ...event, ...DAMAGE[index] }));
const REFUSED = DAMAGED.flatMap((event, index) => (verifyEvent(overTheWire(event)) ? [] : [index]));

describe.each(HANDLES)('on $id', (secp) => {
  const keyPairOf = (secret: Uint8Array) => secp.ecKeyPairCreate(secp.ecPrivKeyParse(secret).unwrap());

  function batchOf(events: Event[]) {
    const batch = secp.createBatch();
    for (const event of events) batch.addSchnorr(bytes(event.sig), bytes(getEventHash(event)), bytes(event.pubkey));
    return batch;
  }

  test('nostr-tools verifies the events that we sign', () => {
    for (const [index, keys] of SECRETS.slice(0, 8).map(keyPairOf).entries()) {
      const unsigned = { ...template(index), pubkey: keys.xOnlyPubKey.toHex() };
      const id = getEventHash(unsigned);
      expect(verifyEvent({ ...unsigned, id, sig: secp.schnorrSigSign32(bytes(id), keys).unwrap().toHex() })).toBe(true);
    }
  });

  test('a batch of its events verifies', async () => {
    expect(batchOf(EVENTS).verify().ok).toBe(true);
    expect((await batchOf(EVENTS).verifyAsync()).ok).toBe(true);
  });

  test('a batch names exactly the events that nostr-tools refuses', async () => {
    expect(REFUSED).toEqual(Object.keys(DAMAGE).map(Number));
    const failure = { ok: false, error: { code: 'verification-failed', indexes: REFUSED } };
    expect(batchOf(DAMAGED).verify()).toMatchObject(failure);
    expect(await batchOf(DAMAGED).verifyAsync()).toMatchObject(failure);
  });

  test('nsec and npub are the same both ways', () => {
    for (const secret of SECRETS.slice(0, 8)) {
      const { privKey, pubKey } = keyPairOf(secret);
      const [nsec, npub] = [nsecEncode(secret), npubEncode(getPublicKey(secret))];
      expect([encodePrivKey(secp, privKey, 'nsec'), encodePubKey(secp, pubKey, 'npub')]).toEqual([nsec, npub]);
      expect(decodePrivKey(secp, nsec).unwrap().equals(privKey)).toBe(true);
      expect(decodePubKey(secp, npub).unwrap().x).toBe(pubKey.x);
    }
  });

  test("our ECDH secret gives the other side's NIP-44 conversation key", () => {
    const ours = keyPairOf(SECRETS[0]!);
    const theirKey = secp.ecPubKeyFromXOnly(bytes(getPublicKey(SECRETS[1]!))).unwrap();
    const shared = secp.ecdh(theirKey, ours.privKey, { output: 'x' }).unwrap();
    const extracted = createHmac('sha256', 'nip44-v2').update(shared.exportBytes()).digest();
    expect(Uint8Array.from(extracted)).toEqual(getConversationKey(SECRETS[1]!, ours.xOnlyPubKey.toHex()));
  });
});
