import { createPrivateKey, createPublicKey } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, it, type TestContext } from 'vitest';
import { expectFailure, needsPosix, type Outcome, TERMINAL, workspace } from './support.js';

const { path, read, write, start, run, output, json } = workspace();

const xOf = (pem: Buffer | string) =>
  Buffer.from(createPublicKey(pem).export({ format: 'jwk' }).x!, 'base64url').toString('hex');
const modeOf = (file: string) => statSync(file).mode & 0o777;
const ENDLESS = 'keygen --prefix 0123456789abcdef';

describe.concurrent('keygen', () => {
  it('prints a new PKCS #8 key each time', async () => {
    const [first, second] = await Promise.all([output('keygen'), output('keygen')]);
    expect(createPrivateKey(first).asymmetricKeyDetails).toEqual({ namedCurve: 'secp256k1' });
    expect(xOf(first)).not.toBe(xOf(second));
  });

  it('saves a key with mode 0600, and shows only its public key', async (test) => {
    const shown = String(await output('keygen --out new.pem'));
    expect(shown).toMatch(new RegExp(`^0[23]${xOf(read('new.pem'))}\n$`));
    const report = await json('keygen --out new.der --format sec1-der');
    expect(Object.keys(report)).toEqual(['provider', 'format', 'pubKey', 'xOnlyPubKey', 'npub', 'file']);
    expect(await json('pubkey new.der --format compressed')).toMatchObject({ pubKey: report.pubKey });
    needsPosix(test, 'file modes');
    expect(modeOf(path('new.pem'))).toBe(0o600);
  });

  it('takes pem and der for PKCS #8', async () => {
    expect(await json('keygen --format PEM')).toMatchObject({ format: 'pkcs8-pem' });
    expect(createPrivateKey({ key: await output('keygen --format der'), format: 'der', type: 'pkcs8' }).type).toBe(
      'private',
    );
  });

  it('never overwrites a file, or follows a link', async (test) => {
    const before = read('key.pem');
    expectFailure(await run('keygen --out key.pem'), /never overwrites/);
    expect(read('key.pem')).toEqual(before);
    needsPosix(test, 'links without a privilege');
    symlinkSync(path('target'), path('link'));
    expectFailure(await run('keygen --out link'), /never overwrites/);
    expect(existsSync(path('target'))).toBe(false);
  });

  it.each(['native', 'wasm', 'pure', 'hermes'])('finds a hex prefix on %s', async (provider) => {
    const report = await json(`keygen --prefix ABC --provider ${provider}`);
    expect(report).toMatchObject({ provider, xOnlyPubKey: xOf(report.privKey as string) });
    expect(report.pubKey).toMatch(/^02abc/);
  });

  it('finds an npub prefix, and saves an nsec', async () => {
    const shown = await output('keygen --npub me --out nostr.key');
    expect(String(shown)).toMatch(/^npub1me/);
    expect(String(read('nostr.key'))).toMatch(/^nsec1\w{58}\n$/);
    expect(await output('pubkey nostr.key --format npub')).toEqual(shown);
  });

  it.each([
    ['keygen --prefix a --npub a', /not both/],
    ['keygen --prefix xy --encrypt', /: --prefix cannot hold "x"/],
    [`${ENDLESS} --out missing/none.pem`, /cannot write missing\/none\.pem: no such file/],
    [`${ENDLESS} --out key.pem`, /never overwrites/],
  ])('refuses "%s" before it searches', async (line, cause) => {
    expectFailure(await run(line), cause);
  });

  // Each has a file of its own, since keygen briefly makes one to test --out.
  it.each([
    ['keygen --npub bob', 'bob.pem', /'b'|"b"/],
    [`${ENDLESS}0`, 'long.pem', /64 bits/],
  ])('refuses the prefix of "%s", and leaves no file', async (line, file, cause) => {
    expectFailure(await run(`${line} --out ${file}`), cause);
    expect(existsSync(path(file))).toBe(false);
  });

  it('shows progress on a terminal, and stops on Ctrl-C without leaving a file', async (test) => {
    needsPosix(test, 'SIGINT to send');
    const { child, outcome } = start(`${ENDLESS} --out stopped.pem`, TERMINAL);
    await once(child.stderr!, 'data');
    child.kill('SIGINT');
    const { status, stdout, stderr } = await outcome;
    expect(stderr).toMatch(/Tried [\d.]+[KMB]? keys, .* a second\. Mean wait: .* years/);
    expect(stderr.split('\r\x1b[K').at(-1)).toBe('secp-kit: interrupted.\n');
    expect({ status, stdout }).toEqual({ status: 'SIGINT', stdout: '' });
    expect(existsSync(path('stopped.pem'))).toBe(false);
  });

  it('shows no progress elsewhere', async (test) => {
    needsPosix(test, 'SIGINT to send');
    const preload = `process.on('newListener', (name) => name === 'SIGINT' && setTimeout(() => process.kill(process.pid, name), 900))`;
    expect(await run(ENDLESS, { preload })).toMatchObject({ status: 'SIGINT', stderr: 'secp-kit: interrupted.\n' });
  });
});

describe.concurrent('a mined key', () => {
  /** Puts someone's file in the place that keygen has just found free. */
  const TAKEN_MEANWHILE = `
    import fs from 'node:fs';
    import { syncBuiltinESMExports } from 'node:module';
    const { rmSync } = fs;
    fs.rmSync = (path) => (rmSync(path), fs.writeFileSync(path, 'theirs'));
    syncBuiltinESMExports();`;

  function expectRescue(test: TestContext, outcome: Outcome, cause: RegExp) {
    expectFailure(outcome, cause);
    const file = /is saved in (.*) instead/.exec(outcome.stderr)![1]!;
    expect(xOf(readFileSync(file))).toMatch(/^ab/);
    needsPosix(test, 'file modes');
    expect(modeOf(file)).toBe(0o600);
  }

  it('is saved elsewhere when its file is taken during the search', async (test) => {
    const outcome = await run('keygen --prefix ab --out taken.pem', { preload: TAKEN_MEANWHILE });
    expect(String(read('taken.pem'))).toBe('theirs');
    expectRescue(test, outcome, /never overwrites/);
  });

  it('is saved when its pipe has closed', async (test) => {
    const { child, outcome } = start('keygen --prefix ab');
    child.stdout!.destroy();
    expectRescue(test, await outcome, /broken pipe/);
  });

  it('stays out of the error when no file can be written', async () => {
    const env = Object.fromEntries(['HOME', 'TMPDIR', 'USERPROFILE', 'TEMP'].map((name) => [name, path('missing')]));
    const outcome = await run('keygen --prefix ab --out lost.pem', { preload: TAKEN_MEANWHILE, env });
    expectFailure(outcome, /is not kept, since no other file could be written either\.$/m);
    expect(outcome.stderr).not.toContain('PRIVATE KEY');
  });
});

describe.concurrent('pubkey', () => {
  it('prints SPKI, for a key on standard input or as PowerShell saved it', async () => {
    expect(await output('pubkey -', { input: read('key.pem') })).toEqual(read('public.pem'));
    write('windows.pem', Buffer.from(`\ufeff${String(read('key.pem')).replaceAll('\n', '\r\n')}`, 'utf16le'));
    expect(await output('pubkey windows.pem')).toEqual(read('public.pem'));
  });

  it('prints bytes as they are, and a JWK as JSON', async () => {
    const expected = createPublicKey(read('public.pem'));
    expect(await output('pubkey key.pem --format spki-der')).toEqual(expected.export({ type: 'spki', format: 'der' }));
    expect(JSON.parse(String(await output('pubkey key.pem --format jwk')))).toEqual(expected.export({ format: 'jwk' }));
  });

  it('takes --key, and pem and hex as formats', async () => {
    expect(await output('pubkey --key key.pem --format pem')).toEqual(read('public.pem'));
    expect(String(await output('pubkey key.pem --format hex'))).toMatch(RegExp(`^0[23]${xOf(read('key.pem'))}\n$`));
  });

  it('converts a public key', async () => {
    for (const format of ['raw-hex', 'der']) {
      expect(await output('pubkey -', { input: await output(`pubkey public.pem --format ${format}`) })).toEqual(
        read('public.pem'),
      );
    }
  });

  it('takes a bare 32 bytes as private unless told otherwise, and says when it assumes a parity', async () => {
    const input = `${'0'.repeat(63)}1`;
    const asPrivate = await run('pubkey - --format hex', { ...TERMINAL, input });
    expect(asPrivate.stdout).toMatch(/^0279be667e/);
    expect(asPrivate.stderr).toMatch(/note: .*taken as a private key/);
    const npub = await output('pubkey - --key-format x-only-hex --format npub', { input });
    expect(String(await output('pubkey - --format x-only-hex', { input: npub }))).toBe(`${input}\n`);
    const { status, stdout, stderr } = await run('pubkey - --format hex', { input: npub });
    expect({ status, stdout }).toEqual({ status: 0, stdout: `02${input}\n` });
    expect(stderr).toMatch(/^secp-kit: note: .*y is taken as even.*\n$/);
  });
});

describe.concurrent("a refusal's advice works", () => {
  const HEX = '026386a24afc3b0f413a6c6457cc6ab47e5b070d0f84154b3d8e10ede17c8a36';
  const OTHER = 'b4fdd3247faea4c0a0d052a73c0edb7d05a08fa38054d959ef3aadb465caca1c';
  const signatureOfHex = () => output('sign --key - message.txt', { input: HEX });
  const ENV = `RPC_URL=http://localhost:8545\nexport DEPLOYER_KEY=0x${OTHER} # dev\nSIGNER_KEY="${HEX}"\n`;

  it.each([
    [
      'text with two readings',
      'AKqXPGhKhPkL7mogqV28RdHFtnoYdv3vXynuucAJHyo',
      '--key-format base58',
      /--key-format base58/,
    ],
    ['a .env file with two keys', ENV, '--key-name SIGNER_KEY', /DEPLOYER_KEY.*SIGNER_KEY.*--key-name NAME/],
  ])('for %s', async (_, input, advice, words) => {
    const outcome = await run('sign --key - message.txt', { input });
    expectFailure(outcome, words);
    expect(outcome.stderr).not.toMatch(/\w{20}|option|[{}]/);
    expect(await output(`sign --key - ${advice} message.txt`, { input })).toEqual(await signatureOfHex());
  });

  it('for a variable that is not there', async () => {
    expectFailure(await run('pubkey - --key-name SIGNER', { input: ENV }), /SIGNER_KEY.*--key-name NAME/);
  });

  it('for an empty variable, whose name is never taken for the key', async () => {
    expectFailure(await run('pubkey -', { input: 'STAGING_DEPLOYER_WALLET_SIGNING_PRIVATE_KEY=\n' }), /empty/);
  });
});
