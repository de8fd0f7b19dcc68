/**
 * node replay.mjs BUILD CALLS...: makes the logged calls of each test, and prints a line of two hashes for each.
 * The first is of the answers that the tests compare exactly. The second is of the rest, where a test may allow more
 * than one answer. It is a process of its own, since a mutant may crash or hang.
 */
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync, writeSync } from 'node:fs';

/** @typedef {import('../../packages/kernel/test/support/mutation.js').Call} Call */
/** @typedef {{ exact: Uint8Array[], other: Uint8Array[] }} Answers */
/** @typedef {Record<string, (...args: unknown[]) => unknown>} Methods */

const EXACT_OPERATIONS = /^(field|scalar|group|msm|multiply|invert|range|retry|run|many)$/;
const [build = '', ...tests] = process.argv.slice(2);

/** @type {(call: Extract<Call, { input: string }>, answers: Answers) => void} */
function askProbe({ operation, input }, { exact, other }) {
  const { status, stdout } = spawnSync(build, [operation], { input: Buffer.from(input, 'base64'), maxBuffer: 2 ** 27 });
  if (status !== 0) process.exit(1);
  for (let at = 0; at < stdout.length; at += 32) {
    const number = stdout.subarray(at, at + 32);
    // The secret probe also tells how many products a call took, and that may differ.
    const isCount = /^(run|many)$/.test(operation) && number.findIndex(Boolean) >= 30 && number.readUInt16BE(30) > 4;
    (EXACT_OPERATIONS.test(operation) && !isCount ? exact : other).push(number);
  }
}

/** @type {{ open(path: string): Methods } | undefined} */
let addon;

/** @type {(call: Extract<Call, { path: string }>, answers: Answers) => void} */
function callAddon({ path, operation, args }, { exact, other }) {
  if (!addon) {
    const module = { exports: /** @type {{ open(path: string): Methods }} */ ({}) };
    process.dlopen(module, build);
    addon = module.exports;
  }
  const given = args.map((value) => (typeof value === 'string' ? Buffer.from(value, 'base64') : (value ?? undefined)));
  const result = addon.open(path)[operation]?.(...given);
  // `verify` returns how it came by its verdicts. `operate` leaves no answer where it fails.
  (operation === 'verify' ? other : exact).push(Buffer.from(String(result)));
  if (operation === 'operate' && result !== 1) return;
  const written = given.at(-1);
  if (written instanceof Buffer) exact.push(operation === 'operate' ? written.subarray(0, 64) : written);
}

/** @param {Uint8Array[]} parts */
const hashOf = (parts) => createHash('sha256').update(Buffer.concat(parts)).digest('hex').slice(0, 16);

for (const test of tests) {
  /** @type {unknown} */
  const calls = JSON.parse(readFileSync(test, 'utf8'));
  /** @type {Answers} */
  const answers = { exact: [], other: [] };
  for (const call of /** @type {Call[]} */ (calls)) {
    if ('input' in call) askProbe(call, answers);
    else callAddon(call, answers);
  }
  writeSync(1, `${hashOf(answers.exact)} ${hashOf(answers.other)}\n`);
}
