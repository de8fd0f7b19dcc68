import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { provider as pure } from '@secp-kit/backend-pure';
import { provider as wasm } from '@secp-kit/backend-wasm';
import type { Provider } from '@secp-kit/core';
import { defineProvider } from '@secp-kit/core/engine';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { runConformanceCommand } from '../src/cli/index.js';
import { command, scratch, withFault } from './support.js';

// Core's registry only grows, and each test needs its own.
const registry = vi.hoisted(() => ({ all: (): Provider[] => [] }));
vi.mock('@secp-kit/core', () => ({ Secp256k1: registry }));

const faulty = withFault(
  (sound) => ({ ecdsaSignatureParseDer: () => sound.ecdsaSignatureParseDer(new Uint8Array()) }),
  'faulty',
);
const missing = defineProvider({
  id: 'missing',
  priority: 0,
  load() {
    throw new Error('no such device');
  },
});

async function run(args: string[], registered: Provider[] = [wasm, pure]) {
  vi.stubEnv('SECP_KIT_VECTORS', scratch());
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'] as const) {
    vi.spyOn(process[stream], 'write').mockImplementation((text) => Boolean((output[stream] += String(text))));
  }
  registry.all = () => registered;
  const code = await runConformanceCommand(args, 'tool conformance');
  vi.restoreAllMocks();
  return { code, ...output };
}

afterEach(() => vi.unstubAllEnvs());

describe('the command', () => {
  it('prints a table of suites by registered providers, and how to get missing files', async () => {
    const { code, stdout, stderr } = await run(['--suite', 'der', '--suite', 'bip340']);
    expect(stdout).toMatch(/^suite +wasm +pure\nder +(\d+ passed) +\1\nbip340 +not run +not run\n/);
    expect(stdout).toMatch(/bip340: No vector file in .*--download/);
    expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  });

  it('shows suite, case, expected and actual for a failure', async () => {
    const { code, stdout } = await run(['--suite', 'der'], [faulty]);
    expect(stdout).toMatch(
      /FAILED faulty > der > r = 1, s = 1\n +call: .*3006020101020101.*\n +expected: 0+10+1\n +actual: +error invalid-encoding/,
    );
    expect(stdout).toMatch(/\d+ more, which --json and --junit list/);
    expect(code).toBe(1);
  });

  it('fails on missing vector files only with --require-vectors', async () => {
    expect((await run(['--suite', 'bip341'])).code).toBe(0);
    expect((await run(['--suite', 'bip341', '--require-vectors'])).code).toBe(1);
  });

  it('reports a provider that cannot load, and fails if it was asked for or is the only one', async () => {
    const { code, stdout } = await run(['--suite', 'der'], [missing, wasm]);
    expect(stdout).toMatch(/missing did not load \(provider-unavailable\).*no such device/);
    expect(code).toBe(0);
    expect((await run(['--suite', 'der', '--provider', 'missing', '--provider', 'wasm'], [missing, wasm])).code).toBe(
      1,
    );
    expect((await run(['--suite', 'der'], [missing])).code).toBe(1);
  });

  it('prints nothing but the report with --json', async () => {
    const { stdout } = await run(['--suite', 'der', '--provider', 'pure', '--json']);
    expect(JSON.parse(stdout)).toMatchObject({ ok: true, reports: [{ provider: 'pure', suites: [{ name: 'der' }] }] });
  });

  it("writes JUnit XML in which a provider's words stay text", async () => {
    const rude = withFault(
      () => ({
        ecdsaSignatureSerializeDer() {
          throw new Error('</failure>]]>&"\u0000\u001b[2J\ud800');
        },
      }),
      '<a "b">',
    );
    const file = join(scratch(), 'new', 'report.xml');
    const { stdout } = await run(['--suite', 'der', '--suite', 'bip340', '--junit', file], [rude]);
    const xml = readFileSync(file, 'utf8');
    expect(xml).toContain('<testsuite name="&#60;a &#34;b&#34;&#62;.der" tests="65" failures="64" skipped="0"');
    expect(xml).toContain('&#60;/failure&#62;]]&#62;&#38;&#34;\ufffd\ufffd[2J\ufffd');
    expect(xml.match(/<\/failure>/g)).toHaveLength(64);
    expect(xml).toMatch(/bip340" tests="1" failures="0" skipped="1"/);
    expect(stdout).not.toContain('\u001b');
  });

  it("gives every JUnit suite the attributes that Jenkins' schema requires", async () => {
    const file = join(scratch(), 'report.xml');
    await run(['--suite', 'der', '--suite', 'bip340', '--junit', file], [missing, wasm]);
    const suites = readFileSync(file, 'utf8').match(/<testsuite .*>/g)!;
    expect(suites).toHaveLength(3);
    for (const suite of suites) expect(suite).toMatch(/ name=".+" tests="\d+" failures="\d+".* errors="0" /);
  });

  it('shows progress on a terminal', async () => {
    const { isTTY } = process.stderr;
    onTestFinished(() => void (process.stderr.isTTY = isTTY));
    process.stderr.isTTY = true;
    expect((await run(['--suite', 'der'])).stderr).toMatch(/wasm: der 0\/\d+\r/);
  });

  it('has help with an example, under the name that it is given', async () => {
    const { code, stdout } = await run(['--help']);
    expect(stdout).toMatch(/^Usage: tool conformance [^]*wycheproof-ecdh[^]*Example:\n {2}tool conformance --/);
    expect(code).toBe(0);
  });

  it.each<[string, (directory: string) => string[], RegExp]>([
    ['an unknown option', () => ['--fast'], /--fast.*See tool conformance --help/],
    ['a stray argument', () => ['wasm'], /'wasm'/],
    ['a missing value', () => ['--suite'], /--suite/],
    ['an empty value', () => ['--junit', ''], /--junit needs a value/],
    ['an unknown suite', () => ['--suite', 'bip32'], /no suite "bip32"/],
    ['an unknown provider', () => ['--provider', 'nativ'], /"nativ".*wasm, pure/],
    ['a module that throws', (at) => ['--provider', join(at, 'throws.mjs')], /Cannot load .*throws.mjs: first$/m],
    ['a module with no provider', (at) => ['--provider', join(at, 'empty.mjs')], /exports no provider/],
    ['a missing directory', (at) => ['--vectors', join(at, 'absent')], /not a directory/],
    ['a damaged vector file', (at) => ['--vectors', at, '--suite', 'bip341'], /bip341.json: it is not valid JSON/],
    ['a report that cannot be written', (at) => ['--junit', at], /Cannot write the JUnit report/],
    ['a mirror with no download', () => ['--mirror', 'http://127.0.0.1'], /needs --download/],
    ['a mirror that is no address', () => ['--download', '--mirror', 'files'], /http or https/],
  ])('answers %s with one line and exit code 2', async (_, args, message) => {
    const files = { 'throws.mjs': 'throw new Error("first\\nsecond")', 'empty.mjs': '', 'bips/bip341.json': '{"ver' };
    const { code, stdout, stderr } = await run(args(scratch(files)));
    expect(stderr).toMatch(/^tool conformance: .*\n$/);
    expect(stderr).toMatch(message);
    expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
  });
});

describe("the package's own command", () => {
  it('checks the provider that a module exports', async () => {
    const entry = JSON.stringify(new URL('../../backend-pure/dist/index.js', import.meta.url));
    const directory = scratch({ 'my provider.mjs': `export { provider as default } from ${entry};` });
    const { code, stdout, stderr } = await command([
      '--provider',
      join(directory, 'my provider.mjs'),
      '--suite',
      'der',
    ]);
    expect(stdout).toMatch(/^suite +pure\nder +\d+ passed\n/);
    expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  });

  it('says what to do when it has no provider', async () => {
    const { code, stderr } = await command([]);
    expect(stderr).toMatch(/^secp-kit-conformance: No provider is registered.*--provider\.\n$/);
    expect(code).toBe(2);
  });
});
