import { closeSync, existsSync, openSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { expectFailure, needsPosix, TERMINAL, workspace } from './support.js';

const { folder, keys, path, read, write, start, run, output, json } = workspace();

describe.concurrent('help', () => {
  it.each(['', 'providers', 'keygen', 'pubkey', 'sign', 'verify', 'conformance'])(
    'for "%s" has an example',
    async (name) => {
      const help = String(await output(`${name} --help`));
      expect(help).toMatch(/^Usage: secp-kit /m);
      expect(help).toMatch(new RegExp(`Examples?:\\s+secp-kit ${name}`));
      expect(help).toMatch(/--provider[^]*--json/);
    },
  );

  it('promises neither mode 0600 nor Ctrl-D on Windows', async () => {
    const typing = 'process.stdin.isTTY = true;';
    const windows = `${typing} Object.defineProperty(process, 'platform', { value: 'win32' })`;
    const said = async (preload: string) =>
      (await run('keygen --help', { preload })).stdout + (await run('pubkey - --provider pure', { preload })).stderr;
    const onWindows = await said(windows);
    expect(onWindows).toMatch(/folder's permissions[^]*Reading standard input/);
    expect(onWindows).not.toMatch(/0600|Ctrl-D/);
    expect(await said(windows.replace('win32', 'linux'))).toMatch(/0600[^]*Ctrl-D/);
  });
});

describe('--version', () => {
  it("prints the package's", async () => expect(String(await output('--version'))).toBe(`${manifest.version}\n`));
});

describe.concurrent('bad usage or input', () => {
  write('short.sig', Buffer.alloc(64, 1));
  write('long.pem', Buffer.alloc(1 << 20, 'A'));

  it.each([
    ['', /a command must come first/],
    ['constructor', /unknown command constructor/],
    ['keygen --force', /keygen has no option --force/],
    ['keygen key.pem', /unexpected argument key.pem/],
    ['keygen --out --json', /--out needs a value/],
    ['keygen --json=no', /--json takes no value/],
    ['keygen --format p12', /--format must be one of raw, hex/],
    ['keygen --provider fast', /native.*wasm.*pure/],
    ['pubkey', /needs a KEYFILE/],
    ['sign --key public.pem', /public\.pem: key is a public key/],
    ['pubkey --key key.pem public.pem', /takes one key.*--out FILE/],
    ['pubkey long.pem', /long\.pem: key is over 64 KiB/],
    ['pubkey -', /standard input: key is empty/],
    ['sign message.txt', /--key FILE is required/],
    ['sign key.pem release.tar', /^(?!.*release).*--key FILE is required/],
    ['verify --key public.pem release.sig release.tar', /^(?!.*release).*: --signature FILE is required/],
    ['sign --key key.pem a b', /unexpected argument b\. sign takes one file/],
    ['sign --key key.pem --format pem', /must be one of der, compact, .* add one of -hex, -base64, -base64url/],
    ['verify --key public.pem --signature short.sig', /may be compact.*Name it with --format/],
    ['verify --key locked.pem --signature message.txt', /locked\.pem: key is .*secp-kit pubkey/],
    ['sign --key key.pem --key key.pem', /--key is given twice/],
    ['sign --key -', /key and the message cannot share standard input/],
    ['sign --key key.pem missing.txt', /cannot read missing\.txt: no such file/],
    ['sign --key key.pem .', /cannot read \.: .*directory/],
    ['sign --key key.pem --scheme schnorr --format der', /der is for --scheme ecdsa/],
    ['verify --key key.pem --signature message.txt', /key\.pem: key is a private key.*secp-kit pubkey/],
    ['verify --key public.pem --signature message.txt', /message\.txt: signature is text/],
  ])('in "%s" is one line, and status 2', async (line, cause) => {
    const outcome = await run(line);
    expectFailure(outcome, cause);
    // The library's names are in camel case.
    expect(outcome.stderr).not.toMatch(/\b[a-z]+[A-Z][a-z]/);
  });

  it('stays one line when a file name has line breaks or escapes', async () => {
    expectFailure(await run(['pubkey', 'a\nb\x1b[2J']), /cannot read a b \[2J: no such file/);
  });

  const scalar = Buffer.from(keys.privateKey.export({ format: 'jwk' }).d!, 'base64url');
  it.each([
    ['hex', ['sign', `--key=0x${scalar.toString('hex')}`, 'message.txt']],
    ['base64', ['keygen', scalar.toString('base64')]],
    ['PEM', ['pubkey', String(read('key.pem'))]],
  ])('does not repeat a private key given as an argument in %s', async (_format, argv) => {
    const outcome = await run(argv);
    expectFailure(outcome, /\[hidden\].*in a file or on standard input/);
    expect(outcome.stderr).not.toMatch(/[\w+/]{20}/);
  });

  it('does not take a directory on standard input for an empty message', async (test) => {
    needsPosix(test, 'directory as standard input');
    const directory = openSync(folder, 'r');
    expectFailure(await run('sign --key key.pem', { stdio: [directory, 'pipe', 'pipe'] }), /directory/);
    closeSync(directory);
  });

  it('stops reading a key that never ends', async () => {
    const { child, outcome } = start('pubkey -');
    child.stdin!.write(read('long.pem'));
    expectFailure(await outcome, /over 64 KiB/);
  });
});

describe.concurrent('output that cannot be used', () => {
  it.each(['sign --key key.pem', 'conformance --help'])('is one line when "%s" meets a closed pipe', async (line) => {
    const { child, outcome } = start(line);
    child.stdout!.destroy();
    child.stdin!.end('message');
    expectFailure(await outcome, /cannot write to standard output: broken pipe/);
  });

  it('is one line for a file that takes no writes', async () => {
    const file = existsSync('/dev/full') ? openSync('/dev/full', 'w') : openSync(path('message.txt'), 'r');
    expectFailure(await run('pubkey key.pem', { stdio: ['pipe', file, 'pipe'] }), /cannot write to standard output/);
    closeSync(file);
  });

  it('is refused for binary on a terminal', async () => {
    expectFailure(await run('sign --key key.pem message.txt', TERMINAL), /--format der-hex/);
  });
});

describe.concurrent('providers', () => {
  it('shows what each one runs on', async () => {
    const text = String(await output('providers'));
    expect(text).toMatch(/^native: available, the default\n {2}engine: [^]*^wasm: available\n[^]*^pure: available\n/m);
    expect(text).toMatch(/ecdh runs on .*noble/);
  });

  it('lists kernel last, and every caveat', async () => {
    const { providers } = (await json('providers')) as { providers: { id: string; caveats: string[] }[] };
    expect(providers.map(({ id }) => id)).toEqual(['native', 'wasm', 'pure', 'kernel']);
    const text = String(await output('providers'));
    expect(text).toMatch(/^kernel: available, with --provider kernel$/m);
    expect(text.match(/(?<=^ {2}caveat: ).*/gm)).toEqual(providers.flatMap(({ caveats }) => caveats));
  });

  it('uses kernel only when it is named', async () => {
    const pinned = { env: { SECP_KIT_PROVIDER: 'kernel' } };
    expect(await json('keygen', { env: { NODE_OPTIONS: '--no-addons' } })).toMatchObject({ provider: 'wasm' });
    expect(await json('keygen --provider kernel')).toMatchObject({ provider: 'kernel' });
    expect(await json('keygen', pinned)).toMatchObject({ provider: 'kernel' });
    expect(await json('providers --provider pure', pinned)).toMatchObject({ default: 'kernel' });
    const outcome = await run('keygen', { env: { SECP_KIT_PROVIDER: 'fast' } });
    expectFailure(outcome, /SECP_KIT_PROVIDER must be one of native, wasm, pure, kernel/);
  });

  it('shows one alone as JSON', async () => {
    expect(await json('providers --provider pure')).toMatchObject({
      default: 'native',
      providers: [{ id: 'pure', available: true, kernel: null }],
    });
  });

  it('says why one does not load, and fails if it was asked for', async () => {
    const withoutAddons = { env: { NODE_OPTIONS: '--no-addons' } };
    const text = String(await output('providers', withoutAddons));
    expect(text).toMatch(/^native: unavailable\n {2}\S.*\nwasm: available, the default/);
    expectFailure(await run('providers --provider native', withoutAddons), /native/);
  });
});

describe('conformance', () => {
  it("hands its arguments to the runner, and takes the runner's status", async () => {
    expect(String(await output('conformance --provider native --suite der'))).toMatch(/native/);
    expect(await run('conformance --suite none')).toMatchObject({ status: 2 });
  });

  it('runs kernel only when it is named', async () => {
    expect(String(await output('conformance --suite der'))).toMatch(/^suite +native +wasm +pure\n/);
    expect(String(await output('conformance --suite der --provider kernel'))).toMatch(
      /^suite +kernel\nder +.*\d passed/,
    );
  });
});
