/* eslint-disable @typescript-eslint/no-deprecated -- inputs without a script must keep working */
import { getEventListeners } from 'node:events';
import { bech32, bech32m } from '@scure/base';
import { provider as kernel } from '@secp-kit/backend-kernel';
import type { BulkProgress, Secp256k1 } from '@secp-kit/core';
import { type ReceiverOptions, silentPayments } from '@secp-kit/protocols/silent-payments';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { codeOf, errorOf, keyPairNamed, noise, range, secp, unreadable } from './support.js';

const silent = silentPayments(secp);
const [scan, spend, sender] = [keyPairNamed('scan'), keyPairNamed('spend'), keyPairNamed('sender')];

const receiverWith = (options: Partial<ReceiverOptions> = {}, on: Secp256k1 = secp) =>
  silentPayments(on)
    .receiver({ scanKey: scan.privKey, spendKey: spend.pubKey, ...options })
    .unwrap();
const receiver = receiverWith();

/** A transaction that pays these addresses. */
function paying(recipients: string[], name = 'outpoint') {
  const outpoint = noise(name, 36);
  const outputs = silent.createOutputs({ inputs: [{ outpoint, privKey: sender.privKey }], recipients }).unwrap();
  return { tweak: silent.transactionTweak([{ outpoint, pubKey: sender.pubKey }]).unwrap()!, outputs };
}

const strangers = (count: number) => range(count).map((i) => noise(`stranger ${i}`));
const notOurs = { tweak: sender.pubKey, outputs: strangers(2) };

describe('an address', () => {
  const keys = [...scan.pubKey.toBytes(), ...spend.pubKey.toBytes()];
  const encoded = (version: number, bytes: number[], prefix = 'sp', coder = bech32m) =>
    coder.encode(prefix, [version, ...coder.toWords(Uint8Array.from(bytes))], false);
  const decoded = { scanKey: scan.pubKey, spendKey: spend.pubKey, network: 'mainnet' };

  it.each([
    ['as it is made', receiver.address()],
    ['in upper case', receiver.address().toUpperCase()],
    ['as it is pasted', `\ufeff ${receiver.address()}\r\n`],
    ['of a later version, with more bytes', encoded(30, [...keys, ...noise('more', 500)])],
  ])('reads %s', (_, text) => {
    expect(silent.decodeAddress(text).unwrap()).toEqual(decoded);
  });

  it.each([
    ['invalid-encoding', 'starts with sp1', encoded(0, keys, 'bc')],
    ['invalid-encoding', 'regtest', encoded(0, keys, 'sprt')],
    ['invalid-encoding', 'checksum', receiver.address().slice(0, -1)],
    ['invalid-encoding', 'checksum', encoded(0, keys, 'sp', bech32)],
    ['invalid-encoding', 'upper and lower', `SP${receiver.address().slice(2)}`],
    ['invalid-encoding', 'holds 67 bytes', encoded(0, [...keys, 0])],
    ['invalid-encoding', 'holds 65 bytes', encoded(1, keys.slice(1))],
    ['invalid-encoding', 'holds 0 bytes', bech32m.encode('sp', [])],
    ['invalid-encoding', 'stray bits', bech32m.encode('sp', [0, 31])],
    ['invalid-encoding', 'may have 1023', encoded(1, [...keys, ...noise('more', 600)])],
    ['unsupported-format', 'version 31', encoded(31, keys)],
    ['invalid-public-key', "address's spend key", encoded(0, keys.with(33, 5))],
  ])('is refused as %s, saying "%s"', (code, words, text) => {
    expect(errorOf(silent.decodeAddress(text))).toEqual({ code, message: expect.stringContaining(words) as string });
  });

  it('names its network, and one payment has one network', () => {
    const test = receiverWith({ network: 'testnet' }).address();
    expect([test.slice(0, 5), silent.decodeAddress(test).unwrap().network]).toEqual(['tsp1q', 'testnet']);
    const inputs = [{ outpoint: noise('outpoint', 36), privKey: sender.privKey }];
    const mixed = silent.createOutputs({ inputs, recipients: [receiver.address(), test, 'sp1'] });
    expect(errorOf(mixed)).toMatchObject({ code: 'invalid-argument', indexes: [1, 2] });
  });

  it('is not made for a label whose payments the receiver would miss', () => {
    expect(() => receiver.address(1)).toThrow('would miss payments');
    expect(receiverWith({ labels: [1] }).address(1)).not.toBe(receiver.address(0));
  });
});

it('refuses an input with a misspelt key, and names it', () => {
  const outpoint = noise('outpoint', 36);
  const inputs = [
    { outpoint, privKey: sender.privKey },
    { outpoint, privkey: spend.privKey },
  ];
  expect(errorOf(silent.createOutputs({ inputs, recipients: [receiver.address()] }))?.indexes).toEqual([1]);
  expect(errorOf(silent.transactionTweak([{ outpoint, pubkey: sender.pubKey } as never]))?.indexes).toEqual([0]);
});

it('finds every payment among strangers, for any number of labels, with a key that spends it', () => {
  const receivers = [1, 5, 40, 400].map((count) => ({ count, own: receiverWith({ labels: range(count) }) }));
  const paidLabels = fc.array(fc.option(fc.nat(), { nil: undefined }), { maxLength: 6 });
  const property = fc.property(fc.nat(3), paidLabels, fc.nat(40), fc.nat(), (which, picks, others, seed) => {
    const { count, own } = receivers[which]!;
    const labels = picks.map((pick) => (pick === undefined ? pick : pick % count));
    const addresses = labels.map((label) => own.address(label));
    const { tweak, outputs } = paying(addresses, `${seed}`);
    const mixed = [...outputs, ...outputs, ...strangers(others)].sort((a, b) => String(a).localeCompare(String(b)));
    const found = own.scan({ tweak, outputs: mixed }).unwrap();
    expect(found.map(({ output, label }) => [output, label])).toEqual(outputs.map((output, k) => [output, labels[k]]));
    for (const { output, privKeyTweak } of found) {
      expect(secp.ecPubKeyCreate(secp.ecPrivKeyTweakAdd(spend.privKey, privKeyTweak).unwrap()).xOnly()).toEqual(output);
    }
    expect(own.scanMany([notOurs, { tweak, outputs: mixed }]).map((result) => result.unwrap())).toEqual([[], found]);
    if (count < 100 && outputs[0]) expect(own.candidates([tweak])[0]!.unwrap()).toContainEqual(outputs[0]);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

it('finds a payment whose P is the point of its label', () => {
  const { tweak } = paying([]);
  const [first] = receiver.scan(paying([receiver.address()])).unwrap();
  const labelSecret = secp.taggedSha256('BIP0352/Label', Uint8Array.of(...scan.privKey.exportBytes(), 0, 0, 0, 0));
  const label = secp.ecPubKeyCreate(secp.ecPrivKeyParse(labelSecret).unwrap());
  const minusTweak = secp.ecPrivKeyNegate(secp.ecPrivKeyParse(first!.privKeyTweak).unwrap()).unwrap();
  const spendKey = secp.ecPubKeyTweakAdd(label, minusTweak.exportBytes()).unwrap();
  const output = secp.ecPubKeyCombine(label, label).unwrap().xOnly();
  const found = receiverWith({ spendKey }).scan({ tweak, outputs: [output] });
  expect(found.unwrap()).toMatchObject([{ output, label: 0 }]);
});

describe('a scan of many', () => {
  const ours = paying([receiver.address(0)]);
  const items = range(3000).map((i) => (i % 1000 === 999 ? ours : notOurs));
  const counts = (results: ReturnType<typeof receiver.scanMany>) => results.map((result) => result.unwrap().length);
  const expected = items.map((item) => Number(item === ours));

  /** The calls that a scan makes on its handle, by name. */
  function callsFor(labelCount: number, work: (own: typeof receiver) => unknown): Record<string, number> {
    let calls: Record<string, number> = {};
    const count = (target: Secp256k1, name: keyof Secp256k1 & string) => {
      calls[name] = (calls[name] ?? 0) + 1;
      return Reflect.get(target, name) as unknown;
    };
    const own = receiverWith({ labels: range(labelCount) }, new Proxy({ ...secp }, { get: count }));
    calls = {};
    work(own);
    return calls;
  }

  it('runs on the bulk calls, and asks no more of the provider for more labels', () => {
    const strangersOnly = (own: typeof receiver) => own.scanMany(Array(500).fill(notOurs));
    expect(callsFor(1, strangersOnly)).toEqual({ isClosed: 1, ecdhMany: 1, ecPubKeyTweakAddMany: 1 });
    expect(callsFor(2000, strangersOnly)).toEqual(callsFor(20, strangersOnly));
    expect(callsFor(1, (own) => own.candidates(Array(500).fill(ours.tweak)))).toMatchObject({ ecdhMany: 1 });
  });

  it('keeps its order across chunks, and fails a bad item alone', () => {
    expect(counts(receiver.scanMany(items))).toEqual(expected);
    const short = { ...ours, outputs: [...ours.outputs, new Uint8Array(31)] };
    const results = receiver.scanMany([null as never, { ...ours, tweak: new Uint8Array(33) }, short, ours]);
    expect(results.map(codeOf)).toEqual(['invalid-argument', 'invalid-public-key', 'invalid-length', 'ok']);
    expect(errorOf(results[1]!)?.message).toMatch(/^tweak /);
    expect(errorOf(results[2]!)).toMatchObject({ indexes: [1], message: 'outputs[1] must be 32 bytes, got 31.' });
  });

  it('reports progress up to the total, and is not upset if the list is emptied', async () => {
    const [reports, queue]: [BulkProgress[], typeof items] = [[], [...items]];
    const scanning = receiver.scanManyAsync(queue, { onProgress: (progress) => reports.push(progress) });
    queue.length = 0;
    expect(counts(await scanning)).toEqual(expected);
    expect(reports.at(-1)).toEqual({ done: 3000, total: 3000 });
    expect(reports.some(({ done }) => done > 0 && done < 3000)).toBe(true);
    const tweaks = [ours.tweak, notOurs.tweak];
    expect(await receiver.candidatesAsync(tweaks)).toEqual(receiver.candidates(tweaks));
  });

  it.each(['aborted', 'closed', 'destroyed'])('keeps what it has found when it is %s', async (code) => {
    const [controller, on, { privKey: scanKey }] = [new AbortController(), kernel.get(), keyPairNamed('scan')];
    const stop = { aborted: () => controller.abort(), closed: () => on.close(), destroyed: () => scanKey.destroy() };
    const options = {
      signal: controller.signal,
      onProgress: ({ done }: BulkProgress) => {
        if (done > 0) stop[code as 'closed']();
      },
    };
    const results = await receiverWith({ scanKey }, on).scanManyAsync([ours, ...items, ...items], options);
    expect([results.length, results[0]!.unwrap().length, codeOf(results.at(-1)!)]).toEqual([6001, 1, code]);
    expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
  });
});

it('gives no candidates once its scan key is destroyed, even from a chunk that is under way', async () => {
  const { privKey: scanKey } = keyPairNamed('scan');
  const ecPubKeyTweakAddManyAsync: Secp256k1['ecPubKeyTweakAddManyAsync'] = (...args) => {
    scanKey.destroy();
    return secp.ecPubKeyTweakAddManyAsync(...args);
  };
  const own = receiverWith({ scanKey }, { ...secp, ecPubKeyTweakAddManyAsync });
  expect((await own.candidatesAsync([sender.pubKey])).map(codeOf)).toEqual(['destroyed']);
});

describe('a hostile transaction', () => {
  const { tweak, outputs } = paying(Array<string>(2323).fill(receiver.address(0)));
  const hostile = { tweak, outputs: [...strangers(23_000 - 2323), ...outputs.toReversed()] };

  it('of 23,000 outputs gives its 2,323 matches', () => {
    const found = receiver.scan(hostile).unwrap();
    expect(found.map(({ output }) => output.toHex())).toEqual(outputs.map(String));
  });

  it.each([
    [1, hostile],
    [5000, hostile],
    [5000, { tweak, outputs: outputs.slice(0, 1000).reverse() }],
  ])('can be stopped in the middle, with %i labels', async (labelCount, item) => {
    const controller = new AbortController();
    let steps = 0;
    const ecPubKeyTweakAdd: Secp256k1['ecPubKeyTweakAdd'] = (...args) => {
      if (++steps === 2) setImmediate(() => controller.abort());
      return secp.ecPubKeyTweakAdd(...args);
    };
    const own = receiverWith({ labels: range(labelCount) }, { ...secp, ecPubKeyTweakAdd });
    expect((await own.scanManyAsync([item], { signal: controller.signal })).map(codeOf)).toEqual(['aborted']);
    expect(steps).toBeGreaterThan(1);
    expect(steps).toBeLessThan(1000);
  });
});

it('refuses a list past its limit without reading it', () => {
  const [inputs, recipients] = [[{ outpoint: noise('outpoint', 36), privKey: sender.privKey }], [receiver.address()]];
  const results = [
    silent.createOutputs({ inputs: unreadable(32_769), recipients }),
    silent.createOutputs({ inputs, recipients: unreadable(32_769) }),
    silent.transactionTweak(unreadable(32_769)),
    silent.receiver({ scanKey: scan.privKey, spendKey: spend.pubKey, labels: unreadable(1_048_577) }),
    receiver.scan({ tweak: sender.pubKey, outputs: unreadable(32_769) }),
  ];
  expect(results.map(codeOf)).toEqual(Array(5).fill('limit-exceeded'));
  expect(() => receiver.scanMany(unreadable(4_194_305))).toThrow('may hold 4194304');
  expect(() => receiver.candidates(unreadable(2_097_153))).toThrow('may hold 2097152');
});
