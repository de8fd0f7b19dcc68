/** npm run fuzz:secret -- [SECONDS]: runs fuzz.c under clang's libFuzzer, ASan and UBSan. The corpus lasts between runs. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SECRET_UNITS } from '../../packages/kernel/scripts/secret-units.mjs';
import { PACKAGE } from '../../packages/kernel/scripts/toolchain.mjs';
import { CallLayout } from '../../packages/kernel/src/secret/host.js';
import { casesOf } from './cases.js';
import { build, hasIfma, source } from './tools.mjs';

const units = [
  { file: 'path/wide64.c' },
  { file: 'hash/sha256.c' },
  ...SECRET_UNITS.map((unit) => (unit.extension === 'ifma' && !hasIfma() ? { file: unit.file } : unit)),
  { file: source('wasm_field.c') },
  { file: source('fuzz.c') },
];
const fuzzer = await build('clang', units, [
  ...['-O1', '-g1', '-DKERNEL_PORTABLE', ...(hasIfma() ? [] : ['-DKERNEL_EMULATE_IFMA', '-Wno-psabi'])],
  ...['-fsanitize=fuzzer,address,undefined', '-fno-sanitize-recover=all'],
  '-fno-sanitize-coverage=trace-cmp,stack-depth',
]);

// Code without branches gives a fuzzer little to steer by, so it starts from the edges that the comparison uses.
const folder = join(PACKAGE, 'node_modules', '.cache', 'fuzz-secret');
const corpus = join(folder, 'corpus');
if (mkdirSync(corpus, { recursive: true })) {
  for (const [at, { secret, operand, entropy, key }] of casesOf(0).slice(0, 330).entries()) {
    const call = Buffer.concat([secret, operand, entropy, key.subarray(1)], CallLayout.size);
    const keys = [key, key.map((byte, index) => (index === 0 ? 2 + (at % 2) : byte))];
    writeFileSync(join(corpus, String(at)), Buffer.concat([Buffer.of(at % 11, at % 6, at), call, ...keys]));
  }
}

const options = [`-max_total_time=${process.argv[2] ?? 300}`, '-max_len=600', '-len_control=0', '-print_final_stats=1'];
process.exitCode = spawnSync(fuzzer, [...options, corpus], { cwd: folder, stdio: 'inherit' }).status ?? 1;
