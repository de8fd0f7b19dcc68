// Writes compile_commands.json, from which clangd and other tools learn how each unit is compiled.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { WASM_FLAGS } from './compile-wasm.mjs';
import { ADDON_UNITS, PACKAGE, unitCommands } from './toolchain.mjs';

/** @param {import('./toolchain.mjs').Compiler | string} compiler As `findCompiler` gives it. */
export function writeCompileCommands(compiler) {
  const native =
    typeof compiler === 'string'
      ? []
      : unitCommands(compiler, { units: ADDON_UNITS }).map(({ args }) => [compiler.command, '-c', ...args]);
  const wasm = ['path/wasm.c', 'secret/path/wasm.c'].map((file) => ['clang', '-c', ...WASM_FLAGS, file]);
  const directory = join(PACKAGE, 'c');
  const commands = [...native, ...wasm].map((args) => ({ directory, file: args.at(-1), arguments: args }));
  writeFileSync(join(PACKAGE, 'compile_commands.json'), `${JSON.stringify(commands, null, 2)}\n`);
}
