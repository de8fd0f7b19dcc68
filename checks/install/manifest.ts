import { it } from 'vitest';
import { CHECKOUT, devTool, run } from '../support/run.js';

/** Declares the checks of a tarball by publint and attw. Either exits non-zero on a finding. Only `secp-kit` has CommonJS. */
export function checkManifest(tarball: () => string, profile: 'strict' | 'esm-only'): void {
  it('passes publint', async () => {
    await run(CHECKOUT, [devTool('publint'), 'run', tarball(), '--strict']);
  });

  it('passes attw', async () => {
    await run(CHECKOUT, [devTool('attw'), tarball(), '--profile', profile, '--no-definitely-typed']);
  });
}
