import { createPrivateKey, createPublicKey } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { expectFailure, type Outcome, TERMINAL, workspace } from './support.js';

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

  it('saves a key with mode 0600, and shows only its public key', async () => {
    const shown = String(await output('keygen --out new.pem'));
    expect(shown).toMatch(new RegExp(`^0[23]${xOf(read('new.pem'))}\n$`));
    expect(modeOf(path('new.pem'))).toBe(0o600);
    const report = await json('keygen --out new.der --format sec1-der');
    expect(Object.keys(report)).toEqual(['provider', 'format', 'pubKey', 'xOnlyPubKey', 'npub', 'file']);
    expect(await json('pubkey new.der --format compressed')).toMatchObject({ pubKey: report.pubKey });
  });

  it('never overwrites a file, or follows a link', async () => {
    const before = read('key.pem');
    expectFailure(await run('keygen --out key.pem'), /never overwrites/);
    expect(read('key.pem')).toEqual(before);
    symlinkSync(path('target'), path('link'));
    expectFailure(await run('keygen --out link'), /never overwrites/);
    expect(existsSync(path('target'))).toBe(false);
  });

  it.each(['native', 'wasm', 'pure'])('finds a hex prefix on %s', async (provider) => {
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

  it('shows progress on a terminal, and stops on Ctrl-C without leaving a file', async () => {
    const { child, outcome } = start(`${ENDLESS} --out stopped.pem`, TERMINAL);
    await once(child.stderr!, 'data');
    child.kill('SIGINT');
    const { status, stdout, stderr } = await outcome;
    expect(stderr).toMatch(/Tried [\d.]+[KMB]? keys, .* a second\. Mean wait: .* years/);
    expect(stderr.split('\r\x1b[K').at(-1)).toBe('secp-kit: interrupted.\n');
    expect({ status, stdout }).toEqual({ status: 'SIGINT', stdout: '' });
    expect(existsSync(path('stopped.pem'))).toBe(false);
  });

  it('shows no progress elsewhere', async () => {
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

  function expectRescue(outcome: Outcome, cause: RegExp) {
    expectFailure(outcome, cause);
    const file = /is saved in (.*) instead/.exec(outcome.stderr)![1]!;
    expect(xOf(readFileSync(file))).toMatch(/^ab/);
    expect(modeOf(file)).toBe(0o600);
  }

  it('is saved elsewhere when its file is taken during the search', async () => {
    expectRescue(await run('keygen --prefix ab --out taken.pem', { preload: TAKEN_MEANWHILE }), /never overwrites/);
    expect(String(read('taken.pem'))).toBe('theirs');
  });

  it('is saved when its pipe has closed', async () => {
    const { child, outcome } = start('keygen --prefix ab');
    child.stdout!.destroy();
    expectRescue(await outcome, /broken pipe/);
  });

  it('stays out of the error when no file can be written', async () => {
    const env = { HOME: path('missing'), TMPDIR: path('missing') };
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
});
