import { it } from 'vitest';
import { CHECKOUT, devTool, run } from '../support/run.js';

/** Declares the checks of a tarball by publint and attw. Either exits non-zero on a finding. */
export function checkManifest(tarball: () => string): void {
  it('passes publint', async () => {
    await run(CHECKOUT, [devTool('publint'), 'run', tarball(), '--strict']);
  });

  it('passes attw', async () => {
    // The packages are ES modules, which `require` loads from Node 20.19. The strict consumer covers that case.
    await run(CHECKOUT, [devTool('attw'), tarball(), '--profile', 'esm-only', '--no-definitely-typed']);
  });
}
