import { describe, expect, it } from 'vitest';
import { install } from './install.js';

const run = install();

describe.concurrent('loading only what is used', () => {
  it('loads no engine, zod or kernel to import the entry points or to list the providers', async () => {
    const seen = await run(`
      for (const entry of ['pure', 'wasm', 'native', 'engine']) {
        const { provider } = await import('secp-kit/' + entry);
        if (provider) Secp256k1.register(provider);
      }
      Secp256k1.G.toHex();
      Secp256k1.getById('unknown');
      Secp256k1.getById('pure', { verifier: 'neither' });
      const ids = [Secp256k1.all(), Secp256k1.findAll(({ priority }) => priority < 300)].map((all) => all.map(({ id }) => id));
      const before = loaded();
      await import('secp-kit/zod');
      return { ids, before, seesZod: loaded().includes('zod') };`);
    const ids = [
      ['native', 'wasm', 'pure'],
      ['wasm', 'pure'],
    ];
    expect(seen).toEqual({ ids, before: [], seesZod: true });
  });

  it('loads no more by require, and shares its classes, on a Node that cannot require() an ES module', async () => {
    const body = `
      const require = (await import('node:module')).createRequire(process.cwd() + '/');
      return { isOwnCopy: require('secp-kit').Secp256k1 !== Secp256k1, loaded: loaded() };`;
    expect(await run(body, { NODE_OPTIONS: '--no-experimental-require-module' })).toEqual({
      isOwnCopy: false,
      loaded: [],
    });
  });

  it('loads the ciphers only when a key is encrypted or decrypted', async () => {
    const seen = await run(`
      const { decodePrivKey, encodePrivKey, encryptPrivKey } = await import('secp-kit/formats');
      await import('secp-kit/keys');
      const secp = Secp256k1.get();
      const privKey = decodePrivKey(secp, encodePrivKey(secp, secp.ecPrivKeyCreate(), 'pkcs8-pem')).unwrap();
      const before = loaded().includes('ciphers');
      encryptPrivKey(secp, privKey, 'a passphrase');
      return [before, loaded().includes('ciphers')];`);
    expect(seen).toEqual([false, true]);
  });

  it('picks native, and loads nothing but its addon until bulk work needs a kernel', async () => {
    const seen = await run(`
      const secp = Secp256k1.get();
      const keys = secp.ecKeyPairCreate();
      const signature = secp.schnorrSigSign(digest.subarray(1), keys).unwrap();
      secp.ecdh(keys.pubKey, keys.privKey).unwrap();
      const single = { id: secp.id, works: works(secp), loaded: loaded() };
      secp.createBatch().addSchnorr(signature, digest.subarray(1), keys.pubKey).verify().unwrap();
      return { single, bulk: loaded(), kernel: secp.describe().kernel };`);
    const kernel = (seen as { kernel: string }).kernel === 'wasm' ? 'kernelWasm' : 'kernelAddon';
    expect(seen).toMatchObject({ single: { id: 'native', works: true, loaded: ['addon'] }, bulk: ['addon', kernel] });
  });

  it.each([
    ['ecdh', 'secp.ecdh(keys.pubKey, keys.privKey)'],
    ['ecPrivKeyTweakMul', 'secp.ecPrivKeyTweakMul(keys.privKey, 2n)'],
    ['schnorrSigSign', 'secp.schnorrSigSign(digest.subarray(1), keys)'],
  ])('loads noble for wasm only when %s is handed over, as describe() says', async (operation, call) => {
    const seen = await run(`
      const secp = Secp256k1.getById('wasm').unwrap();
      const keys = secp.ecKeyPairCreate();
      secp.schnorrSigVerify(secp.schnorrSigSign32(digest, keys).unwrap(), digest, keys.pubKey).unwrap();
      secp.ecdsaRecover(secp.ecdsaSignRecoverable(digest, keys.privKey).unwrap(), digest).unwrap();
      const before = loaded();
      ${call}.unwrap();
      const after = loaded();
      const { engine } = secp.describe().delegated.find(({ operation }) => operation === '${operation}');
      return { before, after, engine };`);
    expect(seen).toEqual({ before: ['tiny'], after: ['tiny', 'noble'], engine: '@noble/curves' });
  });

  it('loads nothing but noble for pure, bulk work included', async () => {
    const seen = await run(`
      const secp = Secp256k1.getById('pure', { verifier: 'kernel' }).unwrap();
      secp.createBatch().addEcdsa().verify();
      return { works: works(secp), description: secp.describe(), loaded: loaded() };`);
    const description = { id: 'pure', engine: '@noble/curves', kernel: null, verifier: 'engine' };
    const nothingElse = { delegated: [], caveats: expect.any(Array) as unknown, skipped: [], skippedKernels: [] };
    expect(seen).toEqual({ works: true, description: { ...description, ...nothingElse }, loaded: ['noble'] });
  });
});
