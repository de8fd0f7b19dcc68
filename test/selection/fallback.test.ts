import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { altered, type Changes, install, missing, type StandIn, withoutBinary } from './install.js';
import { error, text } from './matchers.js';

/** What a user learns of the provider that `get()` passed over first. */
const REPORT = `
  const secp = Secp256k1.get();
  const { skipped } = secp.describe();
  return { id: secp.id, works: works(secp), skipped, byId: Secp256k1.getById(skipped.at(-1).id).error };`;

function fellTo(id: string, passedOver: readonly string[], code: string, cause: RegExp) {
  const skipped = passedOver.map((other, index) => ({
    id: other,
    ...(index === passedOver.length - 1 && { code, reason: text(cause) }),
  }));
  return { id, works: true, skipped, byId: error(code, cause) };
}

describe.concurrent('an engine that is missing', () => {
  it('gives way to wasm where the optional addon is not installed', async () => {
    const cause = /^Provider 'native' cannot load: .*Cannot find module 'secp256k1\/bindings'.*Install the optional/;
    const seen = await install({ secp256k1: missing })(REPORT);
    expect(seen).toMatchObject(fellTo('wasm', ['native'], 'provider-unavailable', cause));
  });

  it('never loads elliptic, which the addon itself falls back on when it has no binary', async () => {
    const seen = await install({ secp256k1: withoutBinary })(`
      const report = await (async () => { ${REPORT} })();
      const ours = loaded().includes('elliptic');
      await import('secp256k1');
      return { ...report, elliptic: { ours, theirs: loaded().includes('elliptic') } };`);
    expect(seen).toMatchObject(fellTo('wasm', ['native'], 'provider-unavailable', /No native build.*Install/));
    expect(seen).toMatchObject({ elliptic: { ours: false, theirs: true } });
  });

  it('gives way to pure where tiny-secp256k1 is missing too', async () => {
    const seen = await install({ secp256k1: missing, 'tiny-secp256k1': missing })(REPORT);
    const cause = /Cannot find module 'tiny-secp256k1'\. Install the package tiny-secp256k1/;
    expect(seen).toMatchObject(fellTo('pure', ['native', 'wasm'], 'provider-unavailable', cause));
  });

  it('gives way to pure where there is no WebAssembly', async () => {
    const seen = await install({ secp256k1: missing })(`delete globalThis.WebAssembly; ${REPORT}`);
    expect(seen).toMatchObject(fellTo('pure', ['native', 'wasm'], 'provider-unavailable', /WebAssembly/));
  });

  it('throws every cause where no engine is left', async () => {
    const run = install({ secp256k1: missing, 'tiny-secp256k1': missing, '@noble/curves': missing });
    const seen = await run('return thrown(() => Secp256k1.get());');
    expect(seen).toMatchObject({ name: 'SecpError' });
    expect(seen).toEqual(error('provider-unavailable', /^No provider loads here.*'native'.*'wasm'.*'pure'.*@noble/));
  });

  it('refuses only what wasm hands over where noble is missing', async () => {
    const seen = await install({ '@noble/curves': missing })(`
      const secp = Secp256k1.getById('wasm').unwrap();
      const keys = secp.ecKeyPairCreate();
      const errors = [secp.ecdh(keys.pubKey, keys.privKey), secp.schnorrSigVerify(new Uint8Array(64), digest.subarray(1), keys.pubKey)];
      return { works: works(secp), errors: errors.map(({ error }) => error) };`);
    const refusal = error('provider-unavailable', /Install the package @noble\/curves/);
    expect(seen).toEqual({ works: true, errors: [refusal, refusal] });
  });
});

describe.concurrent('an engine that is installed but does not load', () => {
  const broken: StandIn = (folder) => {
    mkdirSync(folder);
    for (const name of ['index.js', 'bindings.js', 'secp256k1.js'])
      writeFileSync(join(folder, name), 'throw new Error("damaged")');
  };

  it('is replaced by the copy, which describe() names', async () => {
    const seen = await install({ 'tiny-secp256k1': broken, '@noble/curves': broken })(`
      return ['wasm', 'pure'].map((id) => Secp256k1.getById(id).unwrap()).map((secp) => [secp.describe().engine, works(secp)]);`);
    expect(seen).toEqual([
      ['tiny-secp256k1 (bundled copy)', true],
      [text(/^@noble\/curves \(bundled copy of 2\./), true],
    ]);
  });

  it('gets a remedy for its cause, and no advice to install it', async () => {
    const seen = await install({ secp256k1: broken })(`
      delete globalThis.WebAssembly;
      return Secp256k1.get().describe().skipped.map(({ reason }) => reason);`);
    expect(seen).toEqual([
      text(/damaged\. Run `npm rebuild secp256k1`, or use another provider\.$/),
      text(/WebAssembly is not defined\. Use the provider pure, which needs no WebAssembly\.$/),
    ]);
  });
});

describe.concurrent('an engine that gives wrong answers', () => {
  const cases: [string, Changes, string, string[]][] = [
    ['ecdsaVerify', { secp256k1: altered('bindings.js', 'ecdsaVerify: () => true') }, 'wasm', ['native']],
    [
      'ecdsaSign',
      { secp256k1: altered('bindings.js', 'ecdsaSign: (digest, key, _, out) => real.ecdsaSign(digest, key, {}, out)') },
      'wasm',
      ['native'],
    ],
    [
      'schnorrSigVerify',
      { secp256k1: missing, 'tiny-secp256k1': altered('index.js', 'verifySchnorr: () => true') },
      'pure',
      ['native', 'wasm'],
    ],
  ];

  it.each(cases)('is passed over, and named with its %s', async (operation, changes, id, passedOver) => {
    const cause = new RegExp(`failed its self-test: ${operation} gave a wrong answer\\. Reinstall`);
    expect(await install(changes)(REPORT)).toMatchObject(fellTo(id, passedOver, 'self-test-failed', cause));
  });

  it('is not trusted with what wasm hands over to it', async () => {
    const noble = altered('secp256k1.js', 'schnorr: { ...real.schnorr, verify: () => true }');
    const seen = await install({ '@noble/curves': noble })(`
      const secp = Secp256k1.getById('wasm').unwrap();
      const forged = secp.schnorrSigVerify(new Uint8Array(64).fill(1), digest.subarray(1), Secp256k1.G);
      return [forged.error, Secp256k1.getById('pure').error];`);
    const refusal = error('self-test-failed', /'pure' failed its self-test: schnorrSigVerify/);
    expect(seen).toEqual([refusal, refusal]);
  });
});
