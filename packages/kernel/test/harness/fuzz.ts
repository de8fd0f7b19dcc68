// npm run fuzz [SECONDS]: runs c/test/fuzz.c under clang's libFuzzer, ASan and UBSan. The corpus lasts between runs.
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileCached } from '../../scripts/cache.mjs';
import { KERNEL_UNITS, PACKAGE, findCompiler } from '../../scripts/toolchain.mjs';
import { INVALID, RECOVERIES, VALID } from '../support/edges.js';
import { isCombinable, pack, withHint, type Item } from '../support/items.js';
import { Random, range } from '../support/numbers.js';

process.env.CC ??= 'clang';
const compiler = findCompiler();
if (typeof compiler === 'string') throw new Error(`Cannot fuzz: ${compiler}.`);

const hasIfma = spawnSync('grep', ['-qw', 'avx512ifma', '/proc/cpuinfo']).status === 0;
const target = {
  units: [
    ...KERNEL_UNITS.filter(({ file }) => hasIfma || file !== 'path/ifma.c'),
    ...(hasIfma ? [] : [{ file: 'path/ifma.c' }]),
    { file: 'test/wasm_field.c', flags: ['-DWIDE64_PATH=WASM_FIELD_PATH'] },
    { file: 'test/two_lanes.c', flags: ['-DWIDE64_PATH=TWO_LANES_PATH'] },
    { file: 'test/check_failed.c' },
    { file: 'test/fuzz.c' },
  ],
  flags: [
    ...['-g1', '-DKERNEL_CHECKED', ...(hasIfma ? [] : ['-DKERNEL_EMULATE_IFMA', '-Wno-psabi'])],
    ...['-fsanitize=fuzzer,address,undefined', '-fno-sanitize-recover=all'],
    '-fno-sanitize-coverage=trace-cmp,stack-depth', // Tracing each comparison of limbs is slow and finds nothing.
  ],
  linkFlags: ['-lm'],
};
const fuzzer = await compileCached(compiler, 'fuzzer', target);

const folder = join(PACKAGE, 'node_modules', '.cache', 'fuzz');
const corpus = join(folder, 'corpus');
if (mkdirSync(corpus, { recursive: true })) {
  const random = new Random('corpus');
  const [valid, invalid] = [Object.values(VALID), Object.values(INVALID)];
  const add = (operation: number, count: number, items: Item[]) => {
    const header = Buffer.of(operation, random.below(7), count % 256, random.pick([0, 0, 255]));
    writeFileSync(join(corpus, random.bytes(8).toString('hex')), Buffer.concat([header, pack(items)]));
  };
  for (const item of [...valid, ...invalid]) add(random.below(2), random.pick([2, 9, 70]), [item, random.pick(valid)]);
  for (const at of range(valid.length - 8)) add(0, 4 * at, valid.slice(at, at + 8));
  for (const item of RECOVERIES) add(2, random.pick([1, 1, 9]), [item]);
  for (const item of valid.filter(({ key }) => key.length === 65)) {
    for (const bits of range(4)) add(3, 120, [{ ...item, c: BigInt(1 + 10 * bits) << 248n }]);
    for (const count of [0, 1, 2, 3, 40, 250]) add(count < 4 ? 5 : 4, count, [item, random.pick(valid)]);
  }
  for (const item of [...valid, ...invalid].filter((each) => !isCombinable(each))) {
    add(0, random.pick([9, 70]), [withHint(item), withHint(item, random.below(4)), random.pick(valid)]);
    add(0, 70, [withHint(item)]);
  }
}

const options = [
  `-max_total_time=${process.argv[2] ?? 600}`,
  '-max_len=1308',
  '-len_control=0',
  '-print_final_stats=1',
];
process.exit(spawnSync(fuzzer, [...options, corpus], { cwd: folder, stdio: 'inherit' }).status ?? 1);
