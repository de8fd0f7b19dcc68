import { cpSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { provider as kernel } from '@secp-kit/backend-kernel';
import { provider as native } from '@secp-kit/backend-native';
import { provider as pure } from '@secp-kit/backend-pure';
import { provider as wasm } from '@secp-kit/backend-wasm';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { runConformance, type ConformanceReport } from '../src/index.js';
import { MANIFEST } from '../src/vectors/manifest.js';
import { command, failedCases, inFullRun, scratch, vectorsOrSkip, withFault, type Fault } from './support.js';

const BUILT_IN = { bip327: 27, bip324: 55, bip352: 28 };
const PUBLIC = { bip327: 56, bip324: 76 + 32 + 7, bip352: 28 + 29 };
const suites = Object.keys(BUILT_IN) as (keyof typeof BUILT_IN)[];

/** The suites call the real package, but for the functions that a test has put in `planted`. */
const { planted, switchable } = vi.hoisted(() => {
  type Functions = Record<string, (...args: unknown[]) => unknown>;
  const planted = new Map<string, Functions[string]>();
  const switchable = async (load: () => Promise<Functions>) =>
    Object.fromEntries(
      Object.entries(await load()).map(([name, real]) => [
        name,
        (...args: unknown[]) => (planted.get(name) ?? real)(...args),
      ]),
    );
  return { planted, switchable };
});
vi.mock('@secp-kit/protocols/musig2', switchable);
vi.mock('@secp-kit/protocols/ellswift', switchable);
vi.mock('@secp-kit/protocols/silent-payments', switchable);
vi.mock('@secp-kit/protocols/hazmat', switchable);

/** Switches to a copy of the built package in which one piece of code is replaced. */
async function plant(sound: string, faulty: string): Promise<void> {
  const home = fileURLToPath(new URL('../../protocols', import.meta.url));
  const names = readdirSync(join(home, 'dist')).filter((name) => name.endsWith('.js'));
  const texts = names.map((name) => [name, readFileSync(join(home, 'dist', name), 'utf8')] as const);
  expect(texts.join()).toContain(sound);
  const files = Object.fromEntries(texts.map(([name, text]) => [`dist/${name}`, text.replace(sound, faulty)]));
  const copy = scratch({ ...files, 'package.json': '{ "type": "module" }' });
  symlinkSync(join(home, 'node_modules'), join(copy, 'node_modules'), 'junction');
  vi.stubEnv('SECP_KIT_KERNEL', 'wasm'); // One path is enough.
  onTestFinished(() => {
    planted.clear();
    vi.unstubAllEnvs();
  });
  for (const entry of ['musig2', 'ellswift', 'silent-payments', 'hazmat']) {
    const module = (await import(pathToFileURL(join(copy, 'dist', `${entry}.js`)).href)) as object;
    for (const [name, value] of Object.entries(module)) planted.set(name, value as () => unknown);
  }
}

const passedCounts = (report: ConformanceReport) =>
  Object.fromEntries(report.suites.filter(({ status }) => status === 'passed').map(({ name, cases }) => [name, cases]));

it.for([kernel, ...inFullRun(native, wasm, pure)])('$id passes every case of the protocols', async (provider, test) => {
  const report = await runConformance(provider, { suites, vectors: vectorsOrSkip(test), requireVectors: true });
  if (provider === native && report.loadError?.code === 'provider-unavailable') test.skip(report.loadError.message);
  expect(failedCases(report)).toEqual([]);
  expect(passedCounts(report)).toEqual(Object.fromEntries(suites.map((name) => [name, BUILT_IN[name] + PUBLIC[name]])));
});

it('runs the built-in cases without any files, and says that the rest did not run', async () => {
  const report = await runConformance(kernel, { suites, vectors: scratch() });
  expect(passedCounts(report)).toEqual(BUILT_IN);
  for (const { reason } of report.suites.filter(({ status }) => status === 'passed')) {
    expect(reason).toMatch(/not every public one.*--download/);
  }
});

it('tells how to complete a folder that predates the protocols, and fails on it only if asked to', async (test) => {
  const older = scratch();
  cpSync(join(vectorsOrSkip(test), MANIFEST.bip340.path), join(older, MANIFEST.bip340.path));
  const args = ['--provider', '@secp-kit/backend-kernel', '--suite', 'bip324', '--vectors', older];
  const { code, stdout } = await command(args);
  expect(stdout).toMatch(/bip324.*: .* are incomplete, and may be from an earlier version.*again with --download/);
  expect([code, (await command([...args, '--require-vectors'])).code]).toEqual([0, 1]);
});

it('runs the protocols on a provider that is built on another copy of core', async () => {
  const bundled = fileURLToPath(new URL('../../../dist/kernel.js', import.meta.url));
  const args = ['--provider', bundled, '--vectors', scratch(), ...suites.flatMap((name) => ['--suite', name])];
  expect((await command(args, { SECP_KIT_KERNEL: 'wasm' })).stdout).toContain('PASSED: 110 cases');
});

describe('the built-in cases catch a protocol that has', () => {
  it.each([
    ['a second key with a coefficient', 'bip327', 'members.size === 1', 'false'],
    ['no negation for an odd R', 'bip327', 'signOf(session.R) === 1n', 'true'],
    ['no negation for an odd group key', 'bip327', 'member.coefficient * signOf(group.key)', 'member.coefficient'],
    ['no negation before an x-only tweak', 'bip327', 'xOnly ? signOf(group.key) : 1n', '1n'],
    ['no negation of earlier tweaks', 'bip327', 'addend + sign * group.tweak', 'addend + group.tweak'],
    [
      'a nonce that outlives its signature',
      'bip327',
      'return use(nonce);\n\t} finally {',
      '$&contents.set(holder, nonce); if (false)',
    ],
    ['a nonce without the key in it', 'bip327', 'privKey ? maskKey(keep, privKey, random) : random', 'random'],
    ['blame for the wrong signer', 'bip327', 'blaming(member.indexes,', 'blaming([0],'],
    ['no doubling of t', 'bip324', 't *= 2n', 't *= 1n'],
    ['a parity from the changed t', 'bip324', 'givenT % 2n', 't % 2n'],
    ['no negation of t for the parity', 'bip324', 't % 2n === y % 2n', 'true'],
    ['the encodings in one order for both sides', 'bip324', 'given.initiator ? [', 'true ? ['],
    ['no negation of an odd Taproot key', 'bip352', 'isTaproot && signOf', 'false && signOf'],
    [
      'the least outpoint among eligible inputs alone',
      'bip352',
      'inputs.reduce(',
      'inputs.filter((one) => one.key).reduce(',
    ],
    ['one k for all recipients', 'bip352', 'counts.set(wallet, k + 1)', 'counts.set(wallet, k)'],
    ['no label for change', 'bip352', 'new Set([CHANGE, ...numbers])', 'new Set(numbers.filter(Boolean))'],
    ['no negation of an output', 'bip352', 'xOfSum(other.y + y)', 'xOfSum(other.y - y)'],
    ['no regard for an annex', 'bip352', '=== ANNEX', '=== -1'],
  ])('%s', async (_, suite, sound, faulty) => {
    await plant(sound, faulty);
    expect(failedCases(await runConformance(kernel, { suites: [suite], vectors: scratch() }))).not.toEqual([]);
  });

  it('but pass a copy with no fault', async () => {
    await plant('members.size === 1', '1 === members.size');
    expect(failedCases(await runConformance(kernel, { suites, vectors: scratch() }))).toEqual([]);
  });
});

describe('the built-in cases catch a provider that', () => {
  const forgetsToNegate: Fault = (sound) => ({ ecPrivKeyNegate: (key) => sound.ecPrivKeyTweakAdd(key, 0n) });
  const dropsParity: Fault = (sound) => ({
    ecPubKeyParse: (bytes) => sound.ecPubKeyParse(bytes).andThen((key) => sound.ecPubKeyFromXOnly(key.xOnly())),
  });
  const reversesBulk: Fault = (sound) => ({
    ecPubKeyTweakAddMany: (key, tweaks) => sound.ecPubKeyTweakAddMany(key, tweaks).reverse(),
  });

  it.each([
    ['does not negate a secret', 'bip327', forgetsToNegate],
    ['does not negate a secret', 'bip352', forgetsToNegate],
    ['loses the parity of a key', 'bip324', dropsParity],
    ['answers a bulk call out of order', 'bip352', reversesBulk],
  ])('%s, in %s', async (_, suite, fault) => {
    const report = await runConformance(withFault(fault), { suites: [suite], vectors: scratch() });
    expect(failedCases(report)).not.toEqual([]);
  });
});
