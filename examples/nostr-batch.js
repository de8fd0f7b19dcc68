// A relay's check of incoming events: one batch verifies them all, and names the bad ones.
import { finalizeEvent, generateSecretKey, getEventHash, validateEvent } from 'nostr-tools/pure';
import { Secp256k1 } from 'secp-kit';

const events = Array.from({ length: 20 }, (_, index) => {
  const event = finalizeEvent({ kind: 1, created_at: index, tags: [], content: 'gm' }, generateSecretKey());
  return index === 7 ? { ...event, content: 'altered on the way' } : event;
});

/**
 * Text that is not lower-case hex gives no bytes, which the batch counts as a failing item.
 *
 * @param {string} hex
 */
const bytes = (hex) => Buffer.from(/^([0-9a-f]{2})+$/.test(hex) ? hex : '', 'hex');

const batch = Secp256k1.get().createBatch();
for (const event of events) {
  // Hash the event yourself: a valid signature over the id that it claims says nothing about its content.
  const id = validateEvent(event) ? getEventHash(event) : '';
  batch.addSchnorr(bytes(id === event.id ? event.sig : ''), bytes(id), bytes(event.pubkey));
}

const result = await batch.verifyAsync();
if (result.ok) console.log('all events are valid');
else if (result.error.code === 'verification-failed') console.log('bad events:', result.error.indexes);
else result.unwrap(); // After any other error, no event counts as verified.
