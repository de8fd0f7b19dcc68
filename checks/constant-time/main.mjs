/** Checks that no branch or address in the secret layer depends on a secret. docs/timing.md has the method. */
import assert from 'node:assert/strict';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { readSources } from '../../packages/kernel/scripts/cache.mjs';
import { compileSecretWasm } from '../../packages/kernel/scripts/compile-wasm.mjs';
import { ADDON, PACKAGE } from '../../packages/kernel/scripts/toolchain.mjs';
import { plantedFlags, plantedWasm } from './planted.mjs';
import { tracesOf } from './stepping.mjs';
import { build, hasIfma, missingPackages, scratchFolder } from './tools.mjs';
import { FIELDS, buildNative, buildWasm, runMarked } from './valgrind.mjs';

/** @typedef {import('./planted.mjs').Leak} Leak */

/** 1, n − 1 and one that looks random. Their public keys have both parities. */
const SECRETS = [
  '0000000000000000000000000000000000000000000000000000000000000001',
  'fffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364140',
  'b7e151628aed2a6abf7158809cf4f3c762e7160f38b4da56a784d9045190cfef',
];

/** The variable COMPILERS names others, separated by commas. Each may have flags. */
const COMPILERS = (process.env.COMPILERS ?? 'gcc,clang').split(',');

/** @type {Map<string, string>} The first build's answer to each call. */
const firstAnswers = new Map();

/** @param {string} program */
async function expectSilence(program) {
  const { reports, answers } = await runMarked(program);
  assert(reports === '', reports);
  for (const answer of answers) {
    const [call = ''] = answer.split(':');
    assert.equal(answer, firstAnswers.get(call) ?? answer, `Two builds give different answers for: ${call}`);
    firstAnswers.set(call, answer);
  }
  return `${answers.length} calls`;
}

/** @type {(program: string, leaks: Leak[]) => Promise<string>} */
async function expectReports(program, leaks) {
  const { reports } = await runMarked(program);
  for (const leak of leaks) assert(reports.includes(`planted_${leak} `), `valgrind missed the planted ${leak}.`);
  return `caught: ${leaks.join(', ')}`;
}

async function expectOneTrace() {
  const [first = [], ...others] = await tracesOf(ADDON, SECRETS);
  assert(first.length > 1, "The addon has no symbols for the secret layer's single calls.");
  for (const other of others) assert.deepEqual(other, first);
  const steps = first.map((line) => Number(/(\d+) steps/.exec(line)?.[1]));
  assert(Math.min(...steps) > 100, 'The trap flag does not step here.');
  return `${first.length} calls, ${steps.reduce((a, b) => a + b)} steps, the same for ${SECRETS.length} secrets`;
}

/** @param {Leak} leak */
async function expectTwoTraces(leak) {
  /** @type {import('../../packages/kernel/scripts/toolchain.mjs').Unit[]} */
  const units = [
    { file: 'secret/path/ifma.c', extension: 'ifma' },
    { file: 'hash/sha256.c' },
    { file: 'hash/sha256_x86.c', extension: 'sha_x86' },
  ];
  const library = await build('gcc', units, plantedFlags(scratchFolder(), [leak]), ['-shared']);
  const [first, second] = await tracesOf(library, SECRETS.slice(1));
  assert.notDeepEqual(second, first);
  return 'caught';
}

/** `declassify` is the only way to make a secret public, and the reason must stand beside each use. */
function expectReasons() {
  let uses = 0;
  for (const [file, text] of readSources('c/secret').filter(([name]) => !/^(mask|secret)\.h$/.test(name))) {
    assert.doesNotMatch(text, /DECLASSIFY\(|mark_public\(/, `${file} bypasses declassify.`);
    text.split('\n').forEach((line, index, lines) => {
      if (!line.includes('declassify(')) return;
      assert(line.includes('//') || lines[index - 1]?.trim().startsWith('//'), `${file}:${index + 1} gives no reason.`);
      uses++;
    });
  }
  assert(uses > 0);
  return `${uses} places`;
}

/** @type {[name: string, check: () => string | Promise<string>][]} */
const checks = [
  ['stepping: the shipped addon', expectOneTrace],
  ['stepping: a planted branch', () => expectTwoTraces('branch')],
  ['stepping: a planted index', () => expectTwoTraces('index')],
  ['source: each declassification gives its reason', expectReasons],
  ['valgrind: the shipped WASM', async () => expectSilence(await buildWasm(join(PACKAGE, 'build', 'secret.wasm')))],
  ['valgrind: WASM at -O3', async () => expectSilence(await buildWasm(await compileSecretWasm({ flags: ['-O3'] })))],
];
/** @type {Leak[]} */
const LEAKS = ['branch', 'index'];
checks.push([
  'valgrind: WASM, with planted leaks',
  async () => expectReports(await buildWasm(await plantedWasm([...LEAKS, 'select'])), [...LEAKS, 'select']),
]);
for (const [name, field] of Object.entries(FIELDS)) {
  for (const compiler of COMPILERS) {
    for (const level of ['-O2', '-O3', '-Os']) {
      const check = async () => expectSilence(await buildNative(field, compiler, [level]));
      checks.push([`valgrind: ${name}, ${compiler} ${level}`, check]);
    }
  }
  const check = async () => expectReports(await buildNative(field, 'gcc', plantedFlags(scratchFolder(), LEAKS)), LEAKS);
  checks.push([`valgrind: ${name}, with planted leaks`, check]);
}

/** @type {(message: string) => never} */
function stop(message) {
  console.error(message);
  process.exit(2);
}

if (process.platform !== 'linux' || process.arch !== 'x64') stop('These checks need Linux on x86-64.');
const missing = missingPackages();
if (missing.length > 0) stop(`Install these packages first: ${missing.join(' ')}`);
const waiting = checks.filter(([name]) => process.argv.slice(2).every((word) => name.includes(word)));
if (waiting.length === 0)
  stop('Usage: npm run check:constant-time -- [WORD...]\nNo check has those words in its name.');

async function work() {
  for (let next; (next = waiting.shift());) {
    const [name, check] = next;
    if (name.startsWith('stepping') && !hasIfma()) {
      console.log(`NOT RUN ${name} (this CPU lacks AVX-512 IFMA)`);
      continue;
    }
    try {
      console.log(`passed  ${name} (${await check()})`);
    } catch (error) {
      console.log(`FAILED  ${name}\n${error instanceof Error ? error.message : String(error)}`);
      process.exitCode = 1;
    }
  }
}

await Promise.all(Array.from({ length: availableParallelism() }, work));
