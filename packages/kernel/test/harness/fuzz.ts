// fuzz.ts LAYER [SECONDS]: runs a layer under clang's libFuzzer, ASan and UBSan. The corpus lasts between runs.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileCached } from '../../scripts/cache.mjs';
import { PACKAGE, findCompiler } from '../../scripts/toolchain.mjs';
import { FUZZERS } from './fuzzers.js';

const [layer = '', given] = process.argv.slice(2);
const fuzzer = FUZZERS.get(layer);
const seconds = Number(given ?? fuzzer?.seconds);
if (!fuzzer || !Number.isInteger(seconds) || seconds < 1) {
  console.error('Usage: fuzz.ts public|secret [SECONDS]');
  process.exit(2);
}

const compiler = findCompiler(process.env.CC ?? 'clang');
if (typeof compiler === 'string') throw new Error(`Cannot fuzz: ${compiler}.`);

const emulated = !/\bavx512ifma\b/.test(readFileSync('/proc/cpuinfo', 'utf8'));
const program = await compileCached(compiler, 'fuzzer', {
  units: fuzzer.units.map((unit) => (emulated && unit.extension === 'ifma' ? { file: unit.file } : unit)),
  flags: [
    ...fuzzer.flags,
    ...(emulated ? ['-DKERNEL_EMULATE_IFMA', '-Wno-psabi'] : []),
    ...['-g1', '-fsanitize=fuzzer,address,undefined', '-fno-sanitize-recover=all'],
    '-fno-sanitize-coverage=trace-cmp,stack-depth', // Tracing each comparison of limbs is slow and finds nothing.
  ],
  linkFlags: ['-lm'],
});

const folder = join(PACKAGE, 'node_modules', '.cache', `fuzz-${layer}`);
const corpus = join(folder, 'corpus');
if (mkdirSync(corpus, { recursive: true })) {
  for (const [index, input] of fuzzer.firstInputs().entries()) writeFileSync(join(corpus, String(index)), input);
}

const options = [
  `-max_total_time=${seconds}`,
  `-max_len=${fuzzer.maxLength}`,
  '-len_control=0',
  '-print_final_stats=1',
];
process.exitCode = spawnSync(program, [...options, corpus], { cwd: folder, stdio: 'inherit' }).status ?? 1;
