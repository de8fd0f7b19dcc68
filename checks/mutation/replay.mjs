/**
 * node replay.mjs BUILD CALLS...: makes the logged calls of each test, and prints a line with a hash of their answers.
 * It is a process of its own, since a mutant may crash or hang.
 */
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync, writeSync } from 'node:fs';

/** @typedef {import('../../packages/kernel/test/support/mutation.js').Call} Call */
/** @typedef {Record<string, (...args: unknown[]) => unknown>} Methods */

const [build = '', ...tests] = process.argv.slice(2);

/** @type {(call: Extract<Call, { input: string }>) => Buffer} */
function askProbe({ operation, input }) {
  const { status, stdout } = spawnSync(build, [operation], { input: Buffer.from(input, 'base64'), maxBuffer: 2 ** 27 });
  if (status !== 0) process.exit(1);
  return stdout;
}

/** @type {{ open(path: string): Methods } | undefined} */
let addon;

/** @type {(call: Extract<Call, { path: string }>) => Buffer} Its result, and the last argument, which it may write. */
function callAddon({ path, operation, args }) {
  if (!addon) {
    const module = { exports: /** @type {{ open(path: string): Methods }} */ ({}) };
    process.dlopen(module, build);
    addon = module.exports;
  }
  const given = args.map((value) => (typeof value === 'string' ? Buffer.from(value, 'base64') : (value ?? undefined)));
  const result = Buffer.from(String(addon.open(path)[operation]?.(...given)));
  const written = given.at(-1);
  return written instanceof Buffer ? Buffer.concat([result, written]) : result;
}

for (const test of tests) {
  /** @type {unknown} */
  const calls = JSON.parse(readFileSync(test, 'utf8'));
  const answers = createHash('sha256');
  for (const call of /** @type {Call[]} */ (calls)) answers.update('input' in call ? askProbe(call) : callAddon(call));
  writeSync(1, `${answers.digest('hex').slice(0, 16)}\n`);
}
