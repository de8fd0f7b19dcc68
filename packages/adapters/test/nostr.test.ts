import { provider as kernel } from '@secp-kit/backend-kernel';
import { nostr } from '@secp-kit/adapters/nostr';
import type { Secp256k1 } from '@secp-kit/core';
import fc from 'fast-check';
import * as nip44 from 'nostr-tools/nip44';
import * as tools from 'nostr-tools/pure';
import { describe, expect, it } from 'vitest';
import { codeOf, countTurns, errorOf, HANDLES, seeded } from './support.js';

const quick = kernel.get();
const keyPairOf = (name: string) => quick.ecKeyPairCreate(quick.ecPrivKeyParse(seeded(name)).unwrap());
const author = keyPairOf('author');
const TEMPLATE = { kind: 1, created_at: 1_700_000_000, tags: [['t', 'gm']], content: 'hello' };
const good = nostr(quick).signEvent(TEMPLATE, author).unwrap();

/** An event as a relay gets it, without the mark that nostr-tools leaves on its own. */
const overTheWire = (event: object) => JSON.parse(JSON.stringify(event)) as tools.Event;

/** An event whose id and signature are right for these members, however malformed they are. */
function signedAsIs(change: object) {
  const event = { ...good, ...change };
  const id = seeded(JSON.stringify([0, event.pubkey, event.created_at, event.kind, event.tags, event.content]));
  return { ...event, id: Buffer.from(id).toString('hex'), sig: quick.schnorrSigSign32(id, author).unwrap().toHex() };
}

/** The verdicts of all four calls, which must agree. */
async function verdictsOn(secp: Secp256k1, events: unknown[]) {
  const { verifyEvent, verifyEventAsync, verifyEvents, verifyEventsAsync } = nostr(secp);
  const verdicts = events.map(verifyEvent);
  expect(verifyEvents(events)).toEqual(verdicts);
  expect(await verifyEventsAsync(events)).toEqual(verdicts);
  expect(await Promise.all(events.map(verifyEventAsync))).toEqual(verdicts);
  return verdicts;
}

const awkward = fc.constantFrom(...Array.from('\0\u0001\b\t\n\f\r\u001f"\\/<&\u007f\u0080\u2028\u2029\ufeff\uffff😀'));
const text = fc.oneof(fc.string(), fc.string({ unit: 'binary' }), fc.string({ unit: awkward }));
const templates = fc.sample(
  fc.record({
    kind: fc.nat(65_535),
    created_at: fc.oneof(fc.nat(), fc.maxSafeNat()),
    tags: fc.array(fc.array(text, { maxLength: 4 }), { maxLength: 4 }),
    content: text,
  }),
  { seed: 1, numRuns: 300 },
);

const theirs = templates
  .slice(0, 36)
  .map((template, i) => overTheWire(tools.finalizeEvent({ ...template }, seeded(`author ${i}`))))
  .map((event, i) => ({ ...event, ...[{}, { sig: good.sig }, {}, { content: `${event.content}!` }][i % 4] }));
const theirVerdicts = theirs.map((event) => tools.verifyEvent({ ...event }));

const revoked = Proxy.revocable({}, {});
revoked.revoke();

const MALFORMED: Record<string, unknown> = {
  ...Object.fromEntries(
    [null, undefined, 1, 'text', true, [], {}].map((junk) => [`just ${JSON.stringify(junk)}`, junk]),
  ),
  ...Object.fromEntries(
    Object.keys(good).flatMap((name) =>
      [undefined, null, true, {}, [1], 1n, Symbol('junk')].map((junk, i) => [
        `junk ${i} as ${name}`,
        { ...good, [name]: junk },
      ]),
    ),
  ),
  ...Object.fromEntries(
    (['id', 'sig'] as const).flatMap((name) => [
      [`upper-case ${name}`, { ...good, [name]: good[name].toUpperCase() }],
      [`${name} with 0x`, { ...good, [name]: `0x${good[name]}` }],
      [`${name} with 0x for two digits`, { ...good, [name]: `0x${good[name].slice(2)}` }],
      [`${name} with a line break`, { ...good, [name]: `${good[name]}\n` }],
      [`short ${name}`, { ...good, [name]: good[name].slice(2) }],
      [`${name} as bytes`, { ...good, [name]: Buffer.from(good[name], 'hex') }],
      [`${name} in a list`, { ...good, [name]: [good[name]] }],
    ]),
  ),
  'upper-case pubkey': signedAsIs({ pubkey: good.pubkey.toUpperCase() }),
  'pubkey with 0x': signedAsIs({ pubkey: `0x${good.pubkey}` }),
  'compressed pubkey': signedAsIs({ pubkey: author.pubKey.toHex() }),
  'pubkey off the curve': signedAsIs({ pubkey: '00'.repeat(32) }),
  'pubkey above p': signedAsIs({ pubkey: 'ff'.repeat(32) }),
  'sig out of range': { ...good, sig: 'ff'.repeat(64) },
  'sig of zeros': { ...good, sig: '00'.repeat(64) },
  ...Object.fromEntries(['1', 1.5, -1, 65_536, NaN].map((kind) => [`kind ${kind}`, signedAsIs({ kind })])),
  ...Object.fromEntries(['1', 1.5, -1, 2 ** 53, Infinity].map((at) => [`time ${at}`, signedAsIs({ created_at: at })])),
  'content that is a number': signedAsIs({ content: 1 }),
  'a tag that is text': signedAsIs({ tags: ['t'] }),
  'a number in a tag': signedAsIs({ tags: [['t', 1]] }),
  'a list in a tag': signedAsIs({ tags: [['t', ['x']]] }),
  'a hole in the tags': signedAsIs({ tags: Array(1) }),
  'billions of holes': { ...good, tags: Array(2 ** 32 - 1) },
  'tags that serialize as others': { ...good, tags: Object.assign([['p', 'x']], { toJSON: () => good.tags }) },
  'a lone high surrogate': signedAsIs({ content: 'a\ud83d' }),
  'a lone low surrogate in a tag': signedAsIs({ tags: [['\ude00']] }),
  'a lone surrogate, signed as U+FFFD': { ...signedAsIs({ content: '\ufffd' }), content: '\ud83d' },
  'an id that is signed but is not the hash': { ...good, content: 'altered' },
  'a signed hash that is not the id': { ...good, id: '11'.repeat(32) },
  "nostr-tools' mark on an altered copy": { ...tools.finalizeEvent({ ...TEMPLATE }, seeded('author')), content: '' },
  'a getter that throws': Object.defineProperty({ ...good }, 'tags', { get: () => expect.unreachable() }),
  'a revoked proxy': revoked.proxy,
};

it('serializes as nostr-tools does', () => {
  for (const template of templates) {
    const event = nostr(quick).signEvent(template, author).unwrap();
    expect(event.id).toBe(tools.getEventHash(event));
  }
});

describe.each(HANDLES)('on $id', (secp) => {
  const { signEvent, conversationKey, conversationKeys, conversationKeysAsync } = nostr(secp);

  it("gives nostr-tools' verdict on its events", async () => {
    expect(theirVerdicts.filter(Boolean)).toHaveLength(18);
    expect(await verdictsOn(secp, theirs)).toEqual(theirVerdicts);
  });

  it('signs events that nostr-tools verifies', () => {
    for (const [i, template] of templates.slice(100, 112).entries()) {
      const event = signEvent(Object.freeze(template), keyPairOf(`author ${i}`)).unwrap();
      expect(event).toMatchObject({ ...template, pubkey: tools.getPublicKey(seeded(`author ${i}`)) });
      expect(tools.verifyEvent(event)).toBe(true);
    }
  });

  it('finds every malformed event false, and the good ones around them true', async () => {
    const cases = Object.entries({ first: signedAsIs({}), ...MALFORMED, last: Object.freeze({ ...good, seen: 1 }) });
    const verdicts = await verdictsOn(
      secp,
      cases.map(([, event]) => event),
    );
    expect(cases.filter((_, i) => verdicts[i]).map(([name]) => name)).toEqual(['first', 'last']);
  });

  it("gives NIP-44's conversation key, for a key in any form", async () => {
    const others = Array.from({ length: 12 }, (_, i) => keyPairOf(`other ${i}`).xOnlyPubKey);
    const expected = others.map((key) => nip44.getConversationKey(seeded('author'), key.toHex()));
    const given = others.map((key, i) => [key.toHex(), key, key.toBytes(), key.toHex().toUpperCase()][i % 4]!);
    for (const keys of [
      given.map((key) => conversationKey(key, author.privKey)),
      conversationKeys(given, author.privKey),
      await conversationKeysAsync(given, author.privKey),
    ]) {
      expect(keys.map((key) => key.unwrap().exportBytes())).toEqual(expected);
    }
    const payload = nip44.encrypt('psst', nip44.getConversationKey(seeded('other 0'), good.pubkey));
    expect(nip44.decrypt(payload, conversationKey(others[0]!, author.privKey).unwrap().exportBytes())).toBe('psst');
  });

  it('fails a bad public key alone, as the single call does', async () => {
    const given = ['00'.repeat(32), `0x${good.pubkey}`, good.pubkey, 'npub1x', new Uint8Array(33), null as never];
    const errors = given.map((key) => errorOf(conversationKey(key, author.privKey)));
    expect(errors.map((error) => error && `${error.code} ${error.argument ?? ''}`)).toEqual([
      'invalid-public-key pubkey',
      'invalid-encoding pubkey',
      undefined,
      'invalid-encoding pubkey',
      'invalid-length pubkey',
      'invalid-argument pubkey',
    ]);
    expect(conversationKeys(given, author.privKey).map(errorOf)).toEqual(errors);
    expect((await conversationKeysAsync(given, author.privKey)).map(errorOf)).toEqual(errors);
  });
});

describe('the size limit', () => {
  const room = 2 ** 20 - tools.serializeEvent({ ...good, content: '' }).length;

  it.each([
    ['a', 1],
    ['€', 3],
    ['\0', 6],
  ])('is 1 MiB of serialized bytes, with a content of %j', async (character, bytes) => {
    const content = character.repeat(Math.floor(room / bytes)) + 'a'.repeat(room % bytes);
    const [fits, tooLarge] = [signedAsIs({ content }), signedAsIs({ content: `${content}a` })];
    expect(await verdictsOn(quick, [fits, tooLarge])).toEqual([true, false]);
    expect([fits, tooLarge].map((one) => codeOf(nostr(quick).signEvent(one, author)))).toEqual([
      'ok',
      'limit-exceeded',
    ]);
  });

  it('stops the reading of tags', () => {
    let reads = 0;
    const tags = new Proxy([], { get: (_, name) => (name === 'length' ? 4e6 : (reads++, ['a'.repeat(1024)])) });
    expect(nostr(quick).verifyEvent({ ...good, tags })).toBe(false);
    expect(reads).toBeLessThanOrEqual(1024);
  });
});

it('says what is wrong with a template or a key pair', () => {
  const { signEvent } = nostr(quick);
  const dead = keyPairOf('dead');
  dead.destroy();
  const results = [
    signEvent({ ...TEMPLATE, created_at: 1.5 }, author),
    signEvent({ ...TEMPLATE, content: '\ud800' }, author),
    signEvent(null as never, author),
    signEvent(TEMPLATE, author.privKey as never),
    signEvent(TEMPLATE, dead),
  ];
  expect(results.map((result) => [codeOf(result), errorOf(result)?.argument])).toEqual([
    ['invalid-argument', 'created_at'],
    ['invalid-encoding', 'content'],
    ['invalid-argument', 'template'],
    ['invalid-argument', 'keyPair'],
    ['destroyed', 'keyPair'],
  ]);
});

describe('where there is no verdict', () => {
  const failure = (code: string) => expect.objectContaining({ name: 'SecpError', code }) as Error;
  const many = Array<unknown>(20_000).fill(good);

  it('a closed handle throws, and gives no false', async () => {
    const closing = kernel.get();
    const { verifyEvent, verifyEventAsync, verifyEvents, verifyEventsAsync } = nostr(closing);
    const running = Promise.allSettled([verifyEventAsync(good), verifyEventsAsync(many)]);
    closing.close();
    expect(() => verifyEvent(good)).toThrow(failure('closed'));
    expect(() => verifyEvents([good])).toThrow(failure('closed'));
    await expect(verifyEventAsync(good)).rejects.toThrow(failure('closed'));
    expect(await running).toEqual(Array(2).fill({ status: 'rejected', reason: failure('closed') }));
  });

  it('a list that is stopped halfway rejects', async () => {
    const controller = new AbortController();
    const { verifyEventsAsync } = nostr(quick);
    const onProgress = ({ done }: { done: number }) => (done > 0 ? controller.abort() : undefined);
    await expect(verifyEventsAsync(many, { signal: controller.signal, onProgress })).rejects.toThrow(
      failure('aborted'),
    );
    const throwing = verifyEventsAsync(many, { onProgress: () => expect.unreachable() });
    await expect(throwing).rejects.toThrow(failure('invalid-argument'));
    expect(() => nostr(quick).verifyEvents(good as never)).toThrow(failure('invalid-argument'));
  });
});

describe('the async calls', () => {
  it('keep the order of a long list', async () => {
    const events = Array.from({ length: 10_000 }, (_, i) => (i % 97 ? (i % 1009 ? good : theirs[1]) : null));
    expect(await verdictsOn(quick, events)).toEqual(events.map((event) => event === good));
  });

  it('read and hash large events a few at a time', async () => {
    const { content, ...rest } = signedAsIs({ content: 'a'.repeat(900_000) });
    const counter = countTurns();
    const turnsOfReads: number[] = [];
    const large = Object.defineProperty(rest, 'content', { get: () => (turnsOfReads.push(counter.turns), content) });
    const verdicts = nostr(quick).verifyEventsAsync(Array(60).fill(large));
    expect(turnsOfReads).toEqual([]);
    expect(await verdicts).toEqual(Array(60).fill(true));
    counter.stop();
    expect(new Set(turnsOfReads).size).toBeGreaterThan(8);
  });

  it('judge a single event as it was when they were called', async () => {
    const event = overTheWire({ ...good, tags: [['t', 'forged']] });
    const verdict = nostr(quick).verifyEventAsync(event);
    event.tags[0]![1] = 'gm';
    expect([await verdict, nostr(quick).verifyEvent(event)]).toEqual([false, true]);
  });

  it('give no more conversation keys once the private key is destroyed', async () => {
    const { privKey } = keyPairOf('short-lived');
    const onProgress = ({ done }: { done: number }) => (done > 0 ? privKey.destroy() : undefined);
    const keys = await nostr(quick).conversationKeysAsync(Array(20_000).fill(good.pubkey), privKey, { onProgress });
    expect([keys[0]!, keys[19_999]!].map(codeOf)).toEqual(['ok', 'destroyed']);
  });
});
