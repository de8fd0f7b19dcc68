import { describe, expect, it } from 'vitest';
import { install, missing } from './install.js';
import { error, text } from './matchers.js';

const run = install();

describe.concurrent('SECP_KIT_PROVIDER', () => {
  it.each([
    ['wasm', 'wasm', 'tiny'],
    [' pure\r', 'pure', 'noble'],
    ['', 'native', 'addon'],
  ])('set to %j gives %s, and loads no other', async (value, id, part) => {
    const seen = await run(
      `const secp = Secp256k1.get();
       return { id: secp.id, works: works(secp), loaded: loaded(), byId: Secp256k1.getById('native').value.id };`,
      { SECP_KIT_PROVIDER: value },
    );
    expect(seen).toEqual({ id, works: true, loaded: [part], byId: 'native' });
  });

  it('lists the known ids where it names none', async () => {
    const seen = await run('return thrown(() => Secp256k1.get());', { SECP_KIT_PROVIDER: 'Native' });
    expect(seen).toEqual(error('provider-unknown', /^SECP_KIT_PROVIDER .*'Native'.*native, wasm, pure/));
  });

  it('never gives way to another provider', async () => {
    const body = 'return [thrown(() => Secp256k1.get()), loaded()];';
    const seen = await install({ secp256k1: missing })(body, { SECP_KIT_PROVIDER: 'native' });
    expect(seen).toEqual([error('provider-unavailable', /'native' cannot load/), []]);
  });
});

/** For each provider: its kernel, the paths passed over, and how a valid batch and a single call fare. */
const KERNELS = `
  return Object.fromEntries(['native', 'wasm'].map((id) => {
    const secp = Secp256k1.getById(id).unwrap();
    const keys = secp.ecKeyPairCreate();
    const batch = secp.createBatch().addSchnorr(secp.schnorrSigSign32(digest, keys).unwrap(), digest, keys.pubKey);
    const { kernel, skippedKernels } = secp.describe();
    const onKernel = Secp256k1.getById(id, { verifier: 'kernel' }).map(works);
    return [id, { kernel, skippedKernels, works: works(secp), batch: batch.verify().error ?? 'ok', onKernel: onKernel.error ?? onKernel.value }];
  }));`;

const skippedFor = (reason: RegExp, ...paths: string[]) => paths.map((path) => ({ path, reason: text(reason) }));
const runsOn = (kernel: string) => ({ kernel, works: true, batch: 'ok', onKernel: true });

function refuses(cause: RegExp) {
  const refusal = error('provider-unavailable', cause);
  return { kernel: null, works: true, batch: refusal, onKernel: refusal };
}

describe.concurrent('the kernel', () => {
  const withoutAddon = install({ kernelAddon: false });

  it('is the path that SECP_KIT_KERNEL forces', async () => {
    const skippedKernels = skippedFor(/SECP_KIT_KERNEL forces wasm/, 'ifma', 'wide64');
    const seen = await run(KERNELS, { SECP_KIT_KERNEL: 'wasm' });
    expect(seen).toMatchObject({ native: { ...runsOn('wasm'), skippedKernels }, wasm: runsOn('wasm') });
  });

  it('is wasm where the addon is not built, and describe() says how to build it', async () => {
    const skippedKernels = skippedFor(/addon is not built for/, 'ifma', 'wide64');
    expect(await withoutAddon(KERNELS)).toMatchObject({ native: { ...runsOn('wasm'), skippedKernels } });
  });

  it('never gives way where the forced path cannot run', async () => {
    const seen = await withoutAddon(KERNELS, { SECP_KIT_KERNEL: 'wide64' });
    expect(seen).toMatchObject({ native: refuses(/SECP_KIT_KERNEL.*not built/), wasm: runsOn('wasm') });
  });

  it('lists the paths once where SECP_KIT_KERNEL names none', async () => {
    const refusal = refuses(/^(?!.*ifma.*ifma).*one of ifma, wide64, wasm/);
    expect(await run(KERNELS, { SECP_KIT_KERNEL: 'avx2' })).toMatchObject({ native: refusal, wasm: refusal });
  });
});
