import { cpSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { COMPILER_PACKAGES } from '../../packages/kernel/scripts/cross-compile.mjs';
import { installDebianPackages } from '../../packages/kernel/scripts/debian.mjs';
import { CHECKOUT, run } from '../support/run.js';
import { EMULATOR_PACKAGES, installRuntimes, waitForWine } from './runtimes.js';

declare module 'vitest' {
  interface ProvidedContext {
    /** A user's project, with the tarball installed in it and no install script run. */
    platformsApp: string;
  }
}

/** Installs the compilers and emulators, and packs the package as it was last built. */
export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  installDebianPackages([...COMPILER_PACKAGES, ...EMULATOR_PACKAGES]);
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'secp-kit-platforms-')));
  const app = join(scratch, 'app');
  const cleanUp = async (): Promise<void> => {
    await waitForWine();
    rmSync(scratch, { recursive: true, force: true });
  };
  try {
    const pack = ['npm', 'run', '--silent', 'pack:platforms', '--', '--no-build', '--out', scratch] as const;
    const [{ stdout: tarball }] = await Promise.all([run(CHECKOUT, pack), installRuntimes()]);
    for (const folder of ['apps', 'platforms/apps']) {
      cpSync(join(CHECKOUT, 'checks', folder), join(app, folder), { recursive: true });
    }
    writeFileSync(join(app, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
    await run(app, ['npm', 'install', '--ignore-scripts', tarball.trim()]);
  } catch (error) {
    await cleanUp();
    throw error;
  }
  project.provide('scratch', scratch);
  project.provide('platformsApp', app);
  return cleanUp;
}
