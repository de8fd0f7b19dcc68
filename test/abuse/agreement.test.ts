import fc from 'fast-check';
import type { Batch, RecoveryItem, Result } from 'secp-kit';
import { describe, expect, it } from 'vitest';
import { BATCH_METHODS, CLOSERS, HANDLE_METHODS, invoke, METHODS } from './methods.js';
import { outcomeOf, plain } from './outcome.js';
import { handles, ordinaryScene, runs, scenes } from './scene.js';
import { argumentsFor } from './variants.js';

const reference = handles[0]!.secp;

describe('the table of methods', () => {
  it('has every member of a handle and of a batch', () => {
    expect(new Set(Reflect.ownKeys(reference))).toEqual(
      new Set(['id', 'isClosed', ...CLOSERS, ...Object.keys(HANDLE_METHODS)]),
    );
    expect(Object.getPrototypeOf(reference)).toBe(Object.prototype);
    const batch = reference.createBatch();
    const members = [batch, Object.getPrototypeOf(batch) as object].flatMap((holder) => Reflect.ownKeys(holder));
    expect(new Set(members)).toEqual(new Set(['constructor', 'size', ...Object.keys(BATCH_METHODS)]));
  });

  it('has arguments that every method accepts, so that a refusal in these tests means something', async () => {
    for (const method of METHODS) {
      const { error } = await outcomeOf(method, reference, method.rightArguments(ordinaryScene()));
      expect(error, method.name).toBeUndefined();
    }
  });
});

describe('every provider and verifier', () => {
  it.each(METHODS)('gives the same bytes or the same error from $name', async (method) => {
    const calls = scenes.chain((scene) => argumentsFor(method.slots, scene));
    const agree = async (args: unknown[]) => {
      const expected = await outcomeOf(method, reference, args);
      expect(expected.error?.code).not.toBe('provider-unavailable');
      for (const { name, secp } of handles.slice(1))
        expect(await outcomeOf(method, secp, args), name).toEqual(expected);
    };
    await fc.assert(fc.asyncProperty(calls, agree), runs(method.slots.length === 0 ? 1 : 25));
  });
});

const SINGLE_CALLS = {
  addEcdsa: 'ecdsaVerify',
  addSchnorr: 'schnorrSigVerify',
  addTweakCheck: 'xOnlyPubKeyTweakAddCheck',
} as const;

describe.each(handles.filter(({ name }) => name.includes('engine')))('bulk work on $name', ({ secp }) => {
  const passes = ({ add, args }: { add: keyof typeof SINGLE_CALLS; args: unknown[] }) =>
    (invoke(reference, SINGLE_CALLS[add], args) as Result<true>).ok;
  const checks = fc
    .tuple(scenes, fc.constantFrom(...(Object.keys(SINGLE_CALLS) as (keyof typeof SINGLE_CALLS)[])))
    .chain(([scene, add]) => argumentsFor(BATCH_METHODS[add].slots, scene).map((args) => ({ add, args })));

  it('refuses exactly the items that the single calls refuse', async () => {
    // One bad item among good ones is what a batch equation must catch. With many, it is hardly used.
    const oneBad = fc.tuple(fc.array(checks.filter(passes), { minLength: 3, maxLength: 9 }), checks);
    const lists = fc.oneof(
      fc.array(checks, { maxLength: 20 }),
      oneBad.map(([good, last]) => [...good, last]),
    );
    const property = fc.asyncProperty(lists, fc.boolean(), async (list, later) => {
      const batch = list.reduce((to, { add, args }) => invoke(to, add, args) as Batch, secp.createBatch());
      const result = later ? await batch.verifyAsync() : batch.verify();
      expect(result.ok ? [] : result.error.indexes).toEqual(list.flatMap((check, i) => (passes(check) ? [] : [i])));
    });
    await fc.assert(property, runs(25));
  });

  it('recovers what the single call recovers', async () => {
    const { slots } = METHODS.find(({ name }) => name === 'an item of ecdsaRecoverMany')!;
    const items = scenes.chain((scene) => argumentsFor(slots, scene)).map(([item]) => item as RecoveryItem);
    const alone = ({ signature, recoveryId, digest }: RecoveryItem) =>
      reference
        .ecdsaRecoverableSignatureParseCompact(signature as Uint8Array, recoveryId)
        .andThen((recoverable) => reference.ecdsaRecover(recoverable, digest));
    const property = fc.asyncProperty(fc.array(items, { maxLength: 20 }), fc.boolean(), async (list, later) => {
      const results = later ? await secp.ecdsaRecoverManyAsync(list) : secp.ecdsaRecoverMany(list);
      expect(plain(results)).toEqual(plain(list.map(alone)));
    });
    await fc.assert(property, runs(15));
  });
});
