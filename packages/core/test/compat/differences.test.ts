import { runInNewContext } from 'node:vm';
import { PrivKey, Secp256k1, SecpError, SharedSecret } from '@secp-kit/core';
import { tinySecp256k1 } from '@secp-kit/core/compat';
import * as tiny from 'tiny-secp256k1';
import { describe, expect, test, vi } from 'vitest';
import { bytesOf, PROVIDERS, seeded } from './inputs.js';

const { N, G } = Secp256k1;
const [key, tweak, hash] = [seeded('key'), seeded('tweak'), seeded('hash')];
const point = tiny.pointFromScalar(tweak)!;

function thrownBy(call: () => unknown) {
  try {
    call();
  } catch (error) {
    return error as Error;
  }
  throw new Error('The call did not throw.');
}

/** A handle that notes every secret that it gives out, and every array that it is given. */
function watch(secp: Secp256k1) {
  const secrets: (PrivKey | SharedSecret)[] = [];
  const arrays: Uint8Array[] = [];
  const methods = Object.entries(secp).filter(([, method]) => typeof method === 'function');
  const watched = methods.map(([name, method]: [string, (...args: unknown[]) => unknown]) => [
    name,
    (...args: unknown[]) => {
      if (name.startsWith('ecPrivKey')) arrays.push(...args.filter((arg) => arg instanceof Uint8Array));
      const result = method(...args) as { value?: unknown };
      if (result.value instanceof PrivKey || result.value instanceof SharedSecret) secrets.push(result.value);
      return result;
    },
  ]);
  return { ecc: tinySecp256k1(Object.fromEntries(watched) as Secp256k1), secrets, arrays };
}

describe.each(PROVIDERS)('on $id', (provider) => {
  const secp = provider.get();
  const ecc = tinySecp256k1(secp);

  test('refuses the hybrid keys that tiny-secp256k1 takes', () => {
    const hybrid = Uint8Array.of(6, ...G.toBytes('raw'));
    expect(tiny.isPoint(hybrid)).toBe(true);
    expect(ecc.isPoint(hybrid)).toBe(false);
    expect(() => ecc.pointCompress(hybrid)).toThrow('Expected Point');
  });

  test('recovers the key where r + n is an x coordinate and r is not', () => {
    const signature = bytesOf(7n, 7n);
    for (const id of [2, 3] as const) {
      expect(() => tiny.recover(hash, signature, id)).toThrow('Expected Signature');
      expect(tiny.verify(hash, ecc.recover(hash, signature, id)!, signature)).toBe(true);
    }
  });

  test('takes a Schnorr r from n to p − 1 as well-formed', () => {
    const args = [hash, point.slice(1), bytesOf(N, 1n)] as const;
    expect(() => tiny.verifySchnorr(...args)).toThrow('Expected Signature');
    expect(ecc.verifySchnorr(...args)).toBe(false);
  });

  test("takes another realm's bytes", () => {
    const foreign = runInNewContext('Uint8Array.from(key)', { key }) as Uint8Array;
    expect(tiny.isPrivate(foreign)).toBe(false);
    expect(ecc.sign(hash, foreign)).toEqual(tiny.sign(hash, key));
  });

  test('names the cause behind the short message', () => {
    expect(thrownBy(() => ecc.sign(hash, key.slice(1))).cause).toMatchObject({
      code: 'invalid-length',
      message: expect.stringContaining('must be 32 bytes, got 31') as string,
    });
  });

  test('multiplies by ecdh, and never by the variable-time tweak', () => {
    const spies = { ecdh: vi.fn(secp.ecdh.bind(secp)), ecPubKeyTweakMul: vi.fn() };
    expect(tinySecp256k1({ ...secp, ...spies }).pointMultiply(point, key)).toEqual(tiny.pointMultiply(point, key));
    expect(spies.ecdh).toHaveBeenCalledOnce();
    expect(spies.ecPubKeyTweakMul).not.toHaveBeenCalled();
  });

  test.each<[string, (ecc: ReturnType<typeof tinySecp256k1>) => unknown]>([
    ['isPrivate', (ecc) => ecc.isPrivate(key)],
    ['pointFromScalar', (ecc) => ecc.pointFromScalar(key)],
    ['xOnlyPointFromScalar', (ecc) => ecc.xOnlyPointFromScalar(key)],
    ['pointMultiply', (ecc) => ecc.pointMultiply(point, key)],
    ['privateAdd', (ecc) => ecc.privateAdd(key, tweak)],
    ['privateSub', (ecc) => ecc.privateSub(key, tweak)],
    ['privateSub to 0', (ecc) => ecc.privateSub(key, key)],
    ['privateNegate', (ecc) => ecc.privateNegate(key)],
    ['sign', (ecc) => ecc.sign(hash, key)],
    ['signRecoverable', (ecc) => ecc.signRecoverable(hash, key, tweak)],
    ['signSchnorr', (ecc) => ecc.signSchnorr(hash, key)],
    ['a privateAdd that throws', (ecc) => thrownBy(() => ecc.privateAdd(key, bytesOf(N)))],
    ['a privateSub that throws', (ecc) => thrownBy(() => ecc.privateSub(key, bytesOf(N)))],
    ['a sign that throws', (ecc) => thrownBy(() => ecc.sign(hash, key, new Uint8Array(1)))],
  ])('leaves no secret behind after %s', (_, call) => {
    const { ecc, secrets, arrays } = watch(secp);
    call(ecc);
    expect(secrets).not.toHaveLength(0);
    for (const secret of secrets) expect(String(secret)).toContain('destroyed');
    for (const copy of arrays.filter((array) => array !== key)) expect(copy).toEqual(new Uint8Array(32));
  });

  test('never passes off a closed handle as bad input', () => {
    const handle = provider.get();
    const closed = tinySecp256k1(handle);
    handle.close();
    for (const call of [
      () => closed.isPoint(point),
      () => closed.isPrivate(key),
      () => closed.sign(hash, key),
      () => closed.verify(hash, point, tiny.sign(hash, tweak)),
      () => closed.pointAdd(point, point),
      () => closed.__initializeContext(),
    ]) {
      expect(thrownBy(call)).toBeInstanceOf(SecpError);
      expect(thrownBy(call)).toMatchObject({ code: 'closed' });
    }
  });

  test('renews the blinding through __initializeContext', () => {
    const randomizeContext = vi.fn(secp.randomizeContext.bind(secp));
    tinySecp256k1({ ...secp, randomizeContext }).__initializeContext();
    expect(randomizeContext).toHaveBeenCalledOnce();
  });
});

test('asks for a handle where it gets none, or a Result', () => {
  for (const wrong of [undefined, Secp256k1, Secp256k1.getById('none')]) {
    expect(() => tinySecp256k1(wrong as never)).toThrow('secp must be a handle from Secp256k1.get()');
  }
});
