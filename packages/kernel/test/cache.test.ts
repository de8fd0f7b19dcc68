import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { compileSecretWasm } from '../scripts/compile-wasm.mjs';
import { PACKAGE } from '../scripts/toolchain.mjs';
import { NO_PROGRAMS, buildTarget } from './support/builds.js';
import { scratchFolder } from './support/sandbox.js';

it('recompiles after a change to code, a header or a flag, but not to a comment', async ({ skip }) => {
  if (NO_PROGRAMS) skip(NO_PROGRAMS);
  const folder = scratchFolder();
  const file = join(folder, 'main.c');
  writeFileSync(file, '#include <stdio.h>\n#include "value.h"\nint main(void) { printf("%d", VALUE); }\n');
  const build = (header: string, flags: string[] = []) => {
    writeFileSync(join(folder, 'value.h'), header);
    return buildTarget('value', { units: [{ file }], flags, linkFlags: [] });
  };
  const printed = async (program: Promise<string>) => execFileSync(await program, { encoding: 'utf8' });

  const first = await build('enum { VALUE = 1 };\n');
  expect(await build('// One.\n// Not two.\nenum { VALUE = 1 }; // Still one.\n')).toBe(first);
  expect(await printed(build('enum { VALUE = 2 };\n'))).toBe('2');
  expect(await printed(build('', ['-DVALUE=3']))).toBe('3');
  expect(await printed(build('', ['-DVALUE=4']))).toBe('4');
  const header = 'enum { VALUE = (char)255 };\n';
  expect(await printed(build(header, ['-fsigned-char']))).toBe('-1');
  expect(await printed(build(header, ['-funsigned-char']))).toBe('255');
});

it('keeps a WASM module after an edited comment, but not after edited code in a header', async () => {
  const header = readFileSync(join(PACKAGE, 'c', 'base', 'u256.h'), 'utf8');
  const withLine = (line: string) =>
    compileSecretWasm({ edit: (tree) => Object.assign(tree.base!, { 'u256.h': `${line}\n${header}` }) });
  expect(await withLine('// A "comment".')).toBe(await compileSecretWasm());
  await expect(withLine('#error the test expects this message')).rejects.toThrow();
});
