import { inspect } from 'node:util';
import { Secp256k1, SecpError } from 'secp-kit';
import { describe, expect, it } from 'vitest';
import { quotes, shown } from './junk.js';
import { METHODS, placesOf } from './methods.js';
import { outcomeOf } from './outcome.js';
import { hex, ordinaryScene, providers } from './scene.js';
import { beforeEngineCalls } from './spy-engine.js';

const scene = ordinaryScene();
const secp = Secp256k1.get();

describe('a secret', () => {
  it('would be noticed in any of its usual forms', () => {
    const { secret } = scene;
    const forms = [secret, Buffer.from(secret), hex(secret), btoa(String.fromCharCode(...secret))];
    for (const form of forms) expect(quotes(inspect({ form }), secret)).toBe(true);
    expect(quotes(JSON.stringify(secret), secret)).toBe(true);
    expect(quotes(inspect(BigInt(`0x${hex(secret)}`)), secret)).toBe(true);
    expect(quotes(shown(Object.defineProperty({}, Symbol(), { get: () => secret })), secret)).toBe(true);
    expect(quotes(shown(new Error('', { cause: secret })), secret)).toBe(true);
  });

  it.each([
    ['PrivKey', scene.privKey, scene.secret],
    ['KeyPair', scene.keyPair, scene.secret],
    ['SharedSecret', scene.sharedSecret, scene.sharedSecret.exportBytes()],
  ])('does not show in a %s, or in what holds one', (_, value, bytes) => {
    const result = secp.ecPrivKeyParse(1n).map(() => value);
    for (const holder of [
      value,
      result,
      Object.entries(value),
      [value],
      new Map([[value, value]]),
      new Error('', { cause: value }),
    ]) {
      expect(quotes(shown(holder), bytes)).toBe(false);
    }
  });

  it('does not show in a batch that was given it by mistake, or in its handle', () => {
    const batch = secp.createBatch().addEcdsa(scene.signature, scene.secret, scene.pubKey);
    const text = shown(batch) + inspect(secp, { showHidden: true, depth: null }) + shown(batch.verify());
    expect(quotes(text, scene.secret)).toBe(false);
  });

  it('does not show in an error where its bytes are put in the wrong place', async () => {
    const wrapped = [[], [0], [2], [0x30, 31], [...scene.secret], [4, ...scene.secret]];
    for (const method of METHODS) {
      for (const { place, put } of placesOf(method, scene)) {
        for (const head of wrapped) {
          const { error } = await outcomeOf(method, secp, put(Uint8Array.of(...head, ...scene.secret)));
          expect(quotes(shown(error), scene.secret), `${place} of ${method.name}`).toBe(false);
        }
      }
    }
  });

  it('does not show in an error, or its cause, where the engine quotes its arguments', async () => {
    const leaky = beforeEngineCalls(Secp256k1.all()[0]!, (args) => {
      throw new Error(inspect(args, { maxArrayLength: null }), { cause: args });
    });
    const failed: string[] = [];
    for (const method of METHODS) {
      const { error } = await outcomeOf(method, leaky, method.rightArguments(scene));
      if (error) failed.push(method.name);
      expect(quotes(shown(error), scene.secret), method.name).toBe(false);
    }
    expect(failed).toEqual(expect.arrayContaining(['ecPubKeyCreate', 'ecdsaSign', 'schnorrSigSign', 'ecdh']));
  });
});

describe('a destroyed key', () => {
  it('is refused by every method that takes one, and cannot be exported or compared', async () => {
    const dead = ordinaryScene();
    dead.keyPair[Symbol.dispose]();
    for (const method of METHODS) {
      const args = method.rightArguments(dead);
      const { error } = await outcomeOf(method, secp, args);
      const takesKey = args.includes(dead.privKey) || args.includes(dead.keyPair);
      expect(error?.code, method.name).toBe(takesKey ? 'destroyed' : undefined);
    }
    expect(() => dead.privKey.exportBytes()).toThrow(SecpError);
    expect(() => scene.privKey.equals(dead.privKey)).toThrow(SecpError);
  });

  it.each(providers)('takes no key that was derived from it along, on $id', (provider) => {
    const on = provider.get();
    const { privKey, secret } = ordinaryScene();
    const copies = [on.ecPrivKeyTweakAdd(privKey, 0n).unwrap(), on.ecPrivKeyTweakMul(privKey, 1n).unwrap()];
    privKey.destroy();
    expect(copies.map((copy) => copy.exportBytes())).toEqual([secret, secret]);
  });
});
