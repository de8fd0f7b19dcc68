import { join } from 'node:path';
import { computeAddress } from 'ethers';
import { beforeAll, describe, expect, inject, it } from 'vitest';
import { entryPoints, installApp } from '../support/app.js';
import { ANSWERS, EVERYTHING } from '../support/expected.js';
import { runJson } from '../support/run.js';
import { checkConsumer, CONSUMERS } from './types.js';

describe('beside viem and ethers', () => {
  let app: string;
  beforeAll(async () => {
    app = await installApp([inject('tarball'), 'viem@2.58.13', 'ethers@6.17.0']);
  });

  it('loads their entry points too, as one copy for import and require', async () => {
    const names = entryPoints(join(app, 'node_modules/secp-kit'));
    expect(names).toEqual(expect.arrayContaining(['secp-kit/viem', 'secp-kit/ethers']));
    expect(await runJson(app, ['node', 'entry-points.js', ...names])).toEqual(names);
  });

  it.each(['import', 'require'])("signs with both, on the app's own ethers, after %s", async (keyword) => {
    const address = computeAddress(`0x${ANSWERS.pubKey}`);
    expect(await runJson(app, ['node', 'peers.js', keyword])).toEqual({
      signers: [address, address],
      isOfTheAppsEthers: true,
    });
  });

  // viem's own types need `nodenext` in a CommonJS project.
  it.each([
    ['nodenext', CONSUMERS.nodenext],
    ['nodenext, as CommonJS', { ...CONSUMERS.nodenext, type: 'commonjs' }],
    ['a bundler', CONSUMERS['a bundler']],
  ] as const)("fits the libraries' types under %s", async (_, { type, options }) => {
    const code = `import type { Signer } from 'ethers';
      import type { LocalAccount } from 'viem';
      import { ethersSigner } from 'secp-kit/ethers';
      import { viemAccount } from 'secp-kit/viem';
      const { privKey } = secp.ecKeyPairCreate();
      export const signers: [Signer, LocalAccount] = [ethersSigner(secp, privKey), viemAccount(secp, privKey)];`;
    await checkConsumer(app, { type, options: { ...options, skipLibCheck: true } }, code);
  });
});

it('installs and runs beside ethers 5, which only its own adapter cannot use', async () => {
  const app = await installApp([inject('tarball'), 'ethers@5.8.0']);
  expect(await runJson(app, ['node', 'print-tour.js'])).toMatchObject(EVERYTHING);
});
