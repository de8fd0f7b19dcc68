// Compiles the addon where the shipped one does not load. It never fails an install, since the wasm kernel needs nothing.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ADDON, PACKAGE, compile, compileAddon, findCompiler, warnOfNoAddon } from './toolchain.mjs';

// A file of the right name may still be for another C library. It loads in a process of its own, in case it crashes.
const addonLoads = () =>
  spawnSync(process.execPath, ['-e', 'process.dlopen({ exports: {} }, process.argv[1])', ADDON]).status === 0;

// In a checkout that is not built yet, the build compiles the addon.
const isBuilt = existsSync(join(PACKAGE, 'build', 'wasm.cjs'));

if (isBuilt && !addonLoads()) {
  const compiler = findCompiler();
  if (typeof compiler === 'string') {
    warnOfNoAddon(compiler);
  } else {
    const compiling = compileAddon(compiler, (target) => compile(compiler, { ...target, output: ADDON }));
    await compiling.catch((/** @type {unknown} */ error) => warnOfNoAddon(String(error)));
  }
}
