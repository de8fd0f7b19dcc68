/** What a handle is told when it is made: its random bytes, its blinding and its kernel path. */
import { Secp256k1 } from 'secp-kit';
import { defineProvider } from 'secp-kit/engine';
import { provider as kernel } from 'secp-kit/kernel';
import { ecdsaKeys } from 'secp-kit/keys';
import { provider as native } from 'secp-kit/native';
import { provider as pure } from 'secp-kit/pure';
import { provider as wasm } from 'secp-kit/wasm';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { error } from './matchers.js';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.unstubAllEnvs();
});

const filled = (byte: number) => (length: number) => new Uint8Array(length).fill(byte);

describe('randomBytes', () => {
  it.each([0, 1, 33, 65_536])('gives %i bytes, from the option if there is one', (length) => {
    expect(pure.get().randomBytes(length)).toHaveLength(length);
    expect(pure.get({ randomBytes: filled(9) }).randomBytes(length)).toEqual(filled(9)(length));
  });

  it('gives other bytes each time', () => {
    const secp = pure.get();
    expect(secp.randomBytes(32)).not.toEqual(secp.randomBytes(32));
  });

  it('refuses a bad length, and a source that gives another', () => {
    for (const length of [-1, 1.5, NaN, '32']) {
      expect(() => pure.get().randomBytes(length as number)).toThrow(error('invalid-argument', /^length must/));
    }
    expect(() => pure.get().randomBytes(65_537)).toThrow(error('limit-exceeded', /65536/));
    const stuck = pure.get({ randomBytes: () => new Uint8Array(32) });
    expect(() => stuck.randomBytes(16)).toThrow(error('invalid-length', /randomBytes must be 16 bytes/));
  });
});

describe('the blinding', () => {
  function spied() {
    const seeds: Uint8Array[] = [];
    const load = () => ({ ...native.load(), randomize: (seed: Uint8Array) => void seeds.push(seed.slice()) });
    return { seeds, provider: defineProvider({ id: 'spied', priority: 0, load }) };
  }

  it('is seeded by randomBytes on a runtime without crypto', () => {
    const { seeds, provider } = spied();
    vi.stubGlobal('crypto', undefined);
    provider.get();
    expect(seeds).toEqual([]);
    provider.get({ randomBytes: filled(5) });
    provider.get({ randomBytes: filled(6) });
    expect(seeds).toEqual([filled(5)(32), filled(6)(32)]);
  });

  it('is seeded by a crypto polyfill that comes after the engine was loaded', () => {
    const { seeds, provider } = spied();
    vi.stubGlobal('crypto', undefined);
    provider.get();
    vi.unstubAllGlobals();
    provider.get();
    expect(seeds).toHaveLength(1);
  });

  it("keeps the platform's seed, so a seeded sequence of keys stays as it is", () => {
    const { seeds, provider } = spied();
    const randomBytes = vi.fn(filled(5));
    provider.get({ randomBytes });
    expect([seeds.length, randomBytes.mock.calls.length]).toEqual([1, 0]);
  });
});

describe('the option kernel', () => {
  it('forces a path for one handle, and outranks SECP_KIT_KERNEL', () => {
    vi.stubEnv('SECP_KIT_KERNEL', 'wasm');
    const handles = [kernel.get({ kernel: 'wide64' }), kernel.get(), native.get({ kernel: 'wide64' })];
    expect(handles.map((secp) => secp.describe().kernel)).toEqual(['wide64', 'wasm', 'wide64']);
    vi.stubEnv('SECP_KIT_KERNEL', 'nonsense');
    expect(kernel.get({ kernel: 'wasm' }).describe().kernel).toBe('wasm');
  });

  it('never gives way to another path', () => {
    expect(() => wasm.get({ kernel: 'wide64' })).toThrow(error('provider-unavailable', /'wide64'.*no such path/));
    expect(() => pure.get({ kernel: 'wasm' })).toThrow(error('provider-unavailable', /'wasm'.*no such path/));
    expect(() => kernel.get({ kernel: 'avx' as never })).toThrow(error('invalid-argument', /^kernel must be/));
  });
});

it.each(['kernel', 'hermes'])('getById says how to get the provider %s', (id) => {
  const advice = new RegExp(`import \\{ provider \\} from 'secp-kit/${id}'.*Secp256k1\\.register`);
  expect(Secp256k1.getById(id)).toMatchObject({ error: error('provider-unknown', advice) });
});

it('tries a failed provider again in a process that was started from a snapshot', () => {
  const load = vi.fn(() => native.load()).mockImplementationOnce(() => expect.unreachable('No addons here'));
  const provider = defineProvider({ id: 'late', priority: 0, load });
  for (let i = 0; i < 2; i++) expect(() => provider.get()).toThrow(error('provider-unavailable', /No addons here/));
  vi.stubGlobal('performance', { timeOrigin: performance.timeOrigin + 1000 });
  expect([provider.get().id, provider.get().id, load.mock.calls.length]).toEqual(['late', 'late', 2]);
});

it('tells of every secret whether it was destroyed', () => {
  const secp = pure.get();
  const pair = secp.ecKeyPairCreate();
  const shared = secp.ecdh(pair.pubKey, pair.privKey).unwrap();
  for (const secret of [secp.ecPrivKeyCreate(), pair, shared, ecdsaKeys(secp).generate()]) {
    expect(secret.isDestroyed).toBe(false);
    secret.destroy();
    expect(secret.isDestroyed).toBe(true);
  }
});
