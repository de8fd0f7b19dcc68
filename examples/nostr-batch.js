// A relay's check of incoming events: one call checks the shape, the id and the signature of each.
import { finalizeEvent, generateSecretKey } from 'nostr-tools/pure';
import { Secp256k1 } from 'secp-kit';
import { nostr } from 'secp-kit/nostr';

const events = Array.from({ length: 20 }, (_, index) => {
  const event = finalizeEvent({ kind: 1, created_at: index, tags: [], content: 'gm' }, generateSecretKey());
  return index === 7 ? { ...event, content: 'altered on the way' } : event;
});

const verdicts = await nostr(Secp256k1.get()).verifyEventsAsync(events);
console.log(
  'bad events:',
  verdicts.flatMap((isValid, index) => (isValid ? [] : [index])),
);
