import { provider as wasm } from '@secp-kit/backend-wasm';
import { type EcdsaVerifyOptions, Secp256k1, type VerifyItem } from '@secp-kit/core';
import { describe, expect, test } from 'vitest';
import { bytesOf, codeOf, everyPath, hash, keysFor, secp, thirdParty } from './fixtures.js';

const keys = keysFor(1);
const [digest, other] = [hash('digest'), hash('other')];
const recoverable = secp.ecdsaSignRecoverable(digest, keys.privKey).unwrap();
const { signature, recoveryId } = recoverable;
const tweaked = secp.xOnlyPubKeyTweakAdd(keys.xOnlyPubKey, 7n).unwrap();

const ecdsa = { kind: 'ecdsa', signature: signature.toBytes(), digest, pubKey: keys.pubKey.toBytes() } as const;
const schnorr = {
  kind: 'schnorr',
  signature: secp.schnorrSigSign32(digest, keys).unwrap().toBytes(),
  message: digest,
  pubKey: keys.xOnlyPubKey.toBytes(),
} as const;
const tweak = {
  kind: 'tweak',
  tweaked: tweaked.xOnlyPubKey,
  parity: tweaked.parity,
  internal: keys.pubKey,
  tweak: 7n,
} as const;
const forged = { ...schnorr, message: other };

const items: VerifyItem[] = [
  ...[ecdsa, schnorr, tweak, forged, { ...ecdsa, digest: other }, { ...tweak, tweak: 8n }],
  { ...ecdsa, signature: Buffer.concat([bytesOf(signature.r), bytesOf(Secp256k1.N - signature.s)]) },
  ...[
    { ...ecdsa, pubKey: Uint8Array.of(2, ...bytesOf(5n)) },
    { ...schnorr, pubKey: bytesOf(5n) },
  ],
  ...[
    { ...tweak, tweaked: bytesOf(5n) },
    { ...tweak, tweak: Secp256k1.N },
    { ...schnorr, message: digest.slice(1) },
  ],
  ...[
    { ...ecdsa, signature: new Uint8Array(64) },
    { ...ecdsa, digest: digest.slice(1) },
  ],
  { ...schnorr, signature: 'ab' as never },
];

function singly(item: VerifyItem, options?: EcdsaVerifyOptions) {
  if (item.kind === 'schnorr') return secp.schnorrSigVerify(item.signature, item.message, item.pubKey);
  if (item.kind === 'ecdsa') return secp.ecdsaVerify(item.signature, item.digest, item.pubKey, options);
  return secp.xOnlyPubKeyTweakAddCheck(item.tweaked, item.parity, item.internal, item.tweak);
}

describe.each(everyPath)('on %s', (_, handle) => {
  test.each([undefined, { highS: 'accept' } as const])(
    'each item gets the code of its single call (%o)',
    async (options) => {
      const copies = handle.describe().kernel ? 40 : 2;
      const repeated = <T>(list: T[]) => new Array<T[]>(copies).fill(list).flat();
      const many = repeated([...items, null as never, { kind: 'other' } as never]);
      const expected = repeated([
        ...items.map((item) => codeOf(singly(item, options))),
        'invalid-argument',
        'invalid-argument',
      ]);
      expect(new Set(expected).size).toBe(options ? 7 : 8);
      expect(handle.verifyEach(many, options).map(codeOf)).toEqual(expected);
      expect((await handle.verifyEachAsync(many, options)).map(codeOf)).toEqual(expected);
      expect((await Promise.all(many.map((item) => handle.verifyAsync(item, options)))).map(codeOf)).toEqual(expected);
      for (const [i, item] of items.entries())
        expect(codeOf(await handle.verifyAsync(item, options))).toBe(expected[i]);
    },
  );

  test('an aborted verifyEachAsync passes no item that it has not verified', async () => {
    const results = await handle.verifyEachAsync([schnorr, forged], { signal: AbortSignal.abort() });
    expect(results.map(codeOf)).toEqual(['aborted', 'aborted']);
  });

  test('a RecoverableSignature will do in every bulk call', async () => {
    expect(codeOf(handle.createBatch().addEcdsa(recoverable, digest, keys.pubKey).verify())).toBe('ok');
    expect(codeOf(await handle.verifyAsync({ ...ecdsa, signature: recoverable }))).toBe('ok');
    const recovered = handle.ecdsaRecoverMany([
      { signature: recoverable, digest },
      { signature: Uint8Array.of(...signature.toBytes(), recoveryId), digest },
      { signature: recoverable, recoveryId, digest },
      { signature: recoverable, recoveryId: recoveryId ^ 1, digest },
      { signature: signature.toBytes(), digest },
    ]);
    const answers = recovered.map((result) => (result.ok ? result.value.equals(keys.pubKey) : result.error.code));
    expect(answers).toEqual([true, true, true, 'invalid-argument', 'invalid-argument']);
  });
});

test('a stopped verifyEachAsync keeps the verdicts that it has', async () => {
  const controller = new AbortController();
  const control = { signal: controller.signal, onProgress: () => controller.abort() };
  const results = await secp.verifyEachAsync([forged, ...new Array<VerifyItem>(20_000).fill(schnorr)], control);
  expect([results.length, ...new Set(results.map(codeOf))]).toEqual([20_001, 'verification-failed', 'ok', 'aborted']);
});

describe('verifyAsync', () => {
  test('answers more calls than one batch holds, each for its own item', async () => {
    const [, handle] = everyPath[0]!;
    const results = await Promise.all(
      Array.from({ length: 9000 }, (_, i) => handle.verifyAsync(i % 4096 ? schnorr : forged)),
    );
    expect(results.flatMap(({ ok }, index) => (ok ? [] : [index]))).toEqual([0, 4096, 8192]);
  });

  test("keeps each call's signal and policy to itself", async () => {
    const [controller, highS] = [new AbortController(), items[6]!];
    const calls = [
      secp.verifyAsync(schnorr, { signal: controller.signal }),
      secp.verifyAsync(schnorr, { signal: AbortSignal.abort() }),
      secp.verifyAsync(highS, { highS: 'accept' }),
      secp.verifyAsync(highS),
    ];
    controller.abort();
    expect((await Promise.all(calls)).map(codeOf)).toEqual(['aborted', 'aborted', 'ok', 'high-s']);
  });

  test('still answers a call that follows the abort of all before it', async () => {
    const controller = new AbortController();
    const first = secp.verifyAsync(forged, { signal: controller.signal });
    controller.abort();
    expect((await Promise.all([first, secp.verifyAsync(schnorr)])).map(codeOf)).toEqual(['aborted', 'ok']);
  });

  test('copies its item at once, and is not confused by a getter that makes another call', async () => {
    const message = other.slice();
    let inner: ReturnType<typeof secp.verifyAsync> | undefined;
    const outer = secp.verifyAsync({
      ...schnorr,
      get message() {
        inner = secp.verifyAsync(schnorr);
        return message;
      },
    });
    message.set(digest);
    expect([codeOf(await outer), codeOf(await inner!)]).toEqual(['verification-failed', 'ok']);
  });

  test('gives every caller the reason where there is no verdict', async () => {
    const closing = wasm.get();
    const calls = [closing.verifyAsync(schnorr), closing.verifyAsync(schnorr)];
    closing.close();
    calls.push(closing.verifyAsync(schnorr));
    expect((await Promise.all(calls)).map(codeOf)).toEqual(['closed', 'closed', 'closed']);

    let isBroken = false;
    const schnorrVerify = (...args: [Uint8Array, Uint8Array, Uint8Array]) => {
      if (isBroken) throw new Error('boom');
      return secp.schnorrSigVerify(...args).ok;
    };
    const handle = thirdParty({ schnorrVerify }).get();
    isBroken = true;
    expect(codeOf(await handle.verifyAsync(schnorr))).toBe('provider-unavailable');
  });
});
