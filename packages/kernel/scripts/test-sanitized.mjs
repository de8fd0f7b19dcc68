// Runs the tests of the checked build under ASan and UBSan. Node is not built with ASan, so its runtime is preloaded.
import { execFileSync, spawnSync } from 'node:child_process';
import { isAbsolute, join } from 'node:path';
import { PACKAGE, findCompiler } from './toolchain.mjs';

const compiler = findCompiler();
const runtime =
  typeof compiler === 'string'
    ? ''
    : execFileSync(compiler.command, [...compiler.flags, '-print-file-name=libasan.so'], { encoding: 'utf8' }).trim();
if (!isAbsolute(runtime)) {
  console.error('The sanitized tests need Linux, and gcc with its libasan. Name it in CC if it is not `cc`.');
  process.exit(1);
}

const root = join(PACKAGE, '..', '..');
const files = ['checked', 'combined', 'layers', 'secret/layers'].map((name) =>
  join(PACKAGE, 'test', `${name}.test.ts`),
);
const { status } = spawnSync(
  process.execPath,
  ['node_modules/vitest/vitest.mjs', 'run', ...files, ...process.argv.slice(2)],
  {
    cwd: root,
    stdio: 'inherit',
    env: {
      ...process.env,
      SECP_KIT_SANITIZE: '1',
      LD_PRELOAD: runtime,
      // Node frees little at exit, and a large quarantine would look like growth to the test of flat memory.
      ASAN_OPTIONS: 'detect_leaks=0:quarantine_size_mb=8',
    },
  },
);
process.exit(status ?? 1);
