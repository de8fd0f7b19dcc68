import { getConversationKey } from 'nostr-tools/nip44';
import { verifyEvent } from 'nostr-tools/pure';
import type { KeyPair } from 'secp-kit';
import { provider } from 'secp-kit/kernel';
import { nostr, type NostrEvent } from 'secp-kit/nostr';
import { type Contender, loop } from '../measure.js';
import type { Job } from './job.js';

const COUNT = 4096;

interface Inbox {
  /** Replies of about 400 bytes, each by another author, as `JSON.parse` gives them. */
  readonly events: readonly NostrEvent[];
  readonly reader: KeyPair;
  /** The conversation key with each author, worked out from the author's side. */
  readonly keys: ReadonlyMap<string, string>;
}

let made: Inbox | undefined;

function makeInbox(): Inbox {
  const secp = provider.get();
  const { signEvent, conversationKey } = nostr(secp);
  const keyPairOf = (name: string): KeyPair =>
    secp.ecKeyPairCreate(secp.ecPrivKeyParse(secp.taggedSha256('bench', name)).unwrap());
  const reader = keyPairOf('reader');
  const keys = new Map<string, string>();
  const events = Array.from({ length: COUNT }, (_, index) => {
    const author = keyPairOf(`${index}`);
    const tags = [
      ['e', author.xOnlyPubKey.toHex()],
      ['p', reader.xOnlyPubKey.toHex()],
    ];
    const content = `Note ${index}. `.padEnd(160, 'The quick brown fox jumps over the lazy dog. ');
    const event = signEvent({ kind: 1, created_at: 1_700_000_000 + index, tags, content }, author).unwrap();
    keys.set(event.pubkey, conversationKey(reader.xOnlyPubKey, author.privKey).unwrap().exportBytes().join());
    return event;
  });
  return { events: JSON.parse(JSON.stringify(events)) as NostrEvent[], reader, keys };
}

const inbox = (): Inbox => (made ??= makeInbox());
const authors = (): string[] => inbox().events.map(({ pubkey }) => pubkey);
const isKeyWith = (key: Uint8Array | undefined, author: string): boolean => key?.join() === inbox().keys.get(author);
const areAllTrue = (verdicts: readonly boolean[]): boolean => verdicts.length === COUNT && verdicts.every(Boolean);

/** A copy of each event, since nostr-tools marks one that it has verified, and skips it the next time. */
const verifyingLoop: Job['peer'] = (name) => loop(name, inbox().events, (event) => verifyEvent({ ...event }), Boolean);

export const NOSTR_JOBS: readonly Job[] = [
  {
    title: '`verifyEvent`, against nostr-tools',
    peer: verifyingLoop,
    ours: (name, secp) => loop(name, inbox().events, nostr(secp).verifyEvent, Boolean),
  },
  {
    title: '`verifyEvents`, 4,096, against a loop on nostr-tools',
    atLeast: 180,
    peer: verifyingLoop,
    ours: (name, secp) => loop(name, [inbox().events], nostr(secp).verifyEvents, areAllTrue, COUNT),
  },
  {
    title: '`conversationKeys`, 256, against a loop on nostr-tools',
    peer(name: string): Contender {
      const secret = inbox().reader.privKey.exportBytes();
      return loop(name, authors(), (author) => getConversationKey(secret, author), isKeyWith);
    },
    ours: (name, secp) =>
      loop(
        name,
        [authors().slice(0, 256)],
        (list) => nostr(secp).conversationKeys(list, inbox().reader.privKey),
        (keys, list) => list.every((author, i) => isKeyWith(keys[i]?.unwrap().exportBytes(), author)),
        256,
      ),
  },
];
