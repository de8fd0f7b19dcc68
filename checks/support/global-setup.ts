import { existsSync, mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { CHECKOUT, run } from './run.js';

declare module 'vitest' {
  interface ProvidedContext {
    /** A folder outside the checkout, removed at the end. */
    scratch: string;
    /** The packed `secp-kit`. */
    tarball: string;
  }
}

/** Packs the package as it was last built. */
export default async function setup(project: TestProject): Promise<() => void> {
  if (!existsSync(join(CHECKOUT, 'dist'))) throw new Error('There is nothing to pack. Run `npm run prepare` first.');
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'secp-kit-check-')));
  // npm 10 would run `prepare` regardless, and rebuild the checkout under whatever else is reading it.
  await run(CHECKOUT, ['npx', '--yes', 'npm@11', 'pack', '--ignore-scripts', '--pack-destination', scratch]);
  project.provide('scratch', scratch);
  project.provide('tarball', join(scratch, ...readdirSync(scratch)));
  return () => rmSync(scratch, { recursive: true, force: true });
}
