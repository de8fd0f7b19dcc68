import { spawn, spawnSync } from 'node:child_process';
import { createPrivateKey, verify } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { beforeEach, describe, expect, it } from 'vitest';
import { BIN, ENVIRONMENT, expectFailure, PASSPHRASE, TERMINAL, workspace } from './support.js';

const { folder, keys, path, read, write, run, output, json } = workspace();
const opens = (key: Buffer | string) => createPrivateKey({ key, passphrase: PASSPHRASE }).asymmetricKeyDetails;
const signsMessage = (signature: Buffer) => verify('sha256', read('message.txt'), keys.publicKey, signature);

describe.concurrent('--passphrase-file', () => {
  const utf16 = () => Buffer.from(`\ufeff${PASSPHRASE}\r\n`, 'utf16le');

  it.each([
    ['from Notepad', `\ufeff${PASSPHRASE}\r\n\r\n`],
    ['from PowerShell', utf16()],
    ['big-endian', utf16().swap16()],
    ["from cmd.exe's echo", `${PASSPHRASE} \r\n`],
  ])('opens a key when it is %s', async (_, input) => {
    expect(await output('pubkey locked.pem --passphrase-file -', { input })).toEqual(read('public.pem'));
  });

  it.each([
    ['CR', Buffer.from(`${PASSPHRASE}\r`), '\n'],
    ['BOM and CR', Buffer.from(`\ufeff${PASSPHRASE}\r`), '\n'],
    ['BOM, on Windows', Buffer.from(`\ufeff${PASSPHRASE}`), '\r\n'],
    ['Latin-1 bytes', Buffer.from(PASSPHRASE, 'latin1'), '\n'],
  ])('opens a key for which OpenSSL counted its %s', async (name, passphrase, rest) => {
    const file = `${name.replace(/\W/g, '')}.pem`;
    write(file, keys.privateKey.export({ type: 'pkcs8', format: 'pem', cipher: 'aes-256-cbc', passphrase }));
    const input = Buffer.concat([passphrase, Buffer.from(rest)]);
    const { status, bytes, stderr } = await run(`pubkey ${file} --passphrase-file -`, { ...TERMINAL, input });
    expect({ status, bytes }).toEqual({ status: 0, bytes: read('public.pem') });
    expect(stderr).toMatch(/note: .*as OpenSSL reads it.*CR or byte-order mark/);
  });

  it('leaves standard input to the message', async () => {
    write('pass', PASSPHRASE);
    expect(
      signsMessage(await output('sign --key locked.pem --passphrase-file pass', { input: read('message.txt') })),
    ).toBe(true);
  });

  it('encrypts a new key, which OpenSSL opens', async () => {
    const { privKey, ...report } = await json('keygen --npub m --passphrase-file -', { input: `${PASSPHRASE}\n` });
    expect(report).toMatchObject({ format: 'pkcs8-pem', encrypted: true });
    expect(privKey).toMatch(/^-----BEGIN ENCRYPTED PRIVATE KEY/);
    expect(opens(privKey as string)).toEqual({ namedCurve: 'secp256k1' });
  });

  it.each<[string, string | Buffer, RegExp]>([
    ['pubkey locked.pem --passphrase-file -', 'hunter2', /locked\.pem: the passphrase from --passphrase-file is wrong/],
    ['pubkey locked.pem', 'hunter2', /locked\.pem: key needs a passphrase.*no terminal.*--passphrase-file FILE/],
    ['pubkey locked.pem --passphrase-file hunter2', '', /cannot read the --passphrase-file: no such file/],
    ['pubkey locked.pem --passphrase=hunter2', '', /no option --passphrase\. .*--passphrase-file FILE/],
    ['pubkey locked.pem -phunter2', '', /no option -p\. /],
    ['sign --key locked.pem --passphrase-file -', '', /passphrase and the message cannot share standard input/],
    ['keygen --encrypt', 'hunter2', /--encrypt needs a passphrase.*no terminal/],
    ['keygen --encrypt hunter2', '', /--encrypt takes no value/],
    ['keygen --encrypt --format wif', '', /written as pem, not as wif/],
    ['keygen --encrypt --passphrase-file -', '\n', /is empty/],
    ['keygen --encrypt --passphrase-file -', '# mine\nhunter2\n', /has 2 lines/],
    ['keygen --encrypt --passphrase-file -', 'hunter2 \r\n', /has a space/],
    ['keygen --encrypt --passphrase-file -', Buffer.from('hunter2é', 'latin1'), /as UTF-8/],
    ['keygen --encrypt --passphrase-file -', 'hunter2\ufffd', /U\+FFFD/],
  ])('is refused without repeating it, in "%s" (%#)', async (line, input, cause) => {
    const outcome = await run(line, { input });
    expectFailure(outcome, cause);
    expect(outcome.stderr).not.toContain('unter2');
  });
});

describe.concurrent('on a terminal', () => {
  const hasScript = String(spawnSync('script', ['--version']).stdout).includes('util-linux');
  const isRequired = process.env.CI && process.platform === 'linux';
  beforeEach(({ skip }) => skip(!hasScript && !isRequired, "a pseudo-terminal needs util-linux's script"));

  /** Runs a shell line on a pseudo-terminal, types each answer at a prompt, and gives all that the screen showed. */
  async function screenOf(line: string, ...answers: (string | Buffer)[]) {
    const shell = `kit() { "$NODE" "$BIN" "$@"; }; trap 'echo trapped' INT; ${line}; echo "status $?"; stty -a`;
    const env = { ...ENVIRONMENT, SHELL: '/bin/sh', NODE: process.execPath, BIN };
    const child = spawn('script', ['-qc', shell, '/dev/null'], { cwd: folder, env, timeout: 100_000 });
    let screen = '';
    child.stdout.setEncoding('utf8').on('data', (text: string) => {
      screen += text;
      if (/(?:Passphrase for .*|again): $|Ctrl-D\.\r\n$/.test(screen)) child.stdin.write(answers.shift() ?? '');
    });
    await once(child, 'close');
    expect(screen, 'the terminal is left as it was').toMatch(/\sicanon\s[^]*\secho\s/);
    expect(screen).not.toMatch(/correct|hörse|wrong one/);
    return screen.replaceAll('\r', '').replace(/(?<=status \d+\n)[^]*/, '');
  }
  const TYPED = `${PASSPHRASE}\r`;
  const PROMPT = 'Passphrase for locked.pem: \n';

  it('asks without echo, and asks again after a slip', async () => {
    const screen = await screenOf('kit pubkey locked.pem', 'wrong one\r', `oops\x15${PASSPHRASE}x\x7f\r`);
    expect(screen).toBe(`${PROMPT}Wrong passphrase. Try again: \n${String(read('public.pem'))}status 0\n`);
  });

  it('gives up after three tries, or on Ctrl-D', async () => {
    expect(await screenOf('kit pubkey locked.pem', 'a\r', '\r', 'c\r')).toMatch(/wrong 3 times\.\nstatus 2/);
    expect(await screenOf('kit pubkey locked.pem', '\x04')).toMatch(/no passphrase was entered\.\nstatus 2/);
  });

  it.each([
    ['the key is piped', 'cat locked.pem | kit sign --key - message.txt > 0.sig', [TYPED]],
    ['the message is piped', 'cat message.txt | kit sign --key locked.pem > 1.sig', [TYPED]],
    ['the message is typed', 'kit sign --key locked.pem --out 2.sig', [TYPED, 'A message.\r\x04']],
    [
      'it controls no terminal',
      'setsid -w "$NODE" "$BIN" sign --key locked.pem --out 3.sig',
      [TYPED, 'A message.\r\x04'],
    ],
  ])('asks when %s', async (_, line, answers) => {
    expect(await screenOf(line, ...answers)).toMatch(/status 0/);
    expect(signsMessage(read(/\d\.sig/.exec(line)![0]))).toBe(true);
  });

  it('stops on Ctrl-C, with the script that ran it, and leaves no file', async () => {
    const screen = await screenOf('kit keygen --encrypt --out stopped.pem', TYPED, 'corr\x03');
    expect(screen).toMatch(/again: \nsecp-kit: interrupted\.\n+trapped\nstatus 130/);
    expect(existsSync(path('stopped.pem'))).toBe(false);
  });

  it('refuses a passphrase that is not UTF-8, but still opens a key that was made with one', async () => {
    const LATIN1 = Buffer.from(TYPED, 'latin1');
    const refusal = /does not send UTF-8.*--passphrase-file FILE\.\nstatus 2/;
    expect(await screenOf('kit keygen --encrypt --out latin1.pem', LATIN1, LATIN1)).toMatch(refusal);
    expect(existsSync(path('latin1.pem'))).toBe(false);
    expect(await screenOf('kit pubkey locked.pem', LATIN1)).toMatch(refusal);
    const passphrase = PASSPHRASE.replace('ö', '\ufffd');
    write('weak.pem', keys.privateKey.export({ type: 'pkcs8', format: 'pem', cipher: 'aes-256-cbc', passphrase }));
    expect(await screenOf('kit pubkey weak.pem', LATIN1)).toMatch(/encrypt it again[^]*PUBLIC KEY[^]*status 0/);
  });

  it('makes a key only for a passphrase that is typed twice', async () => {
    const KEYGEN = 'kit keygen --encrypt --out new.pem';
    expect(await screenOf(KEYGEN, TYPED, 'wrong one\r')).toMatch(/passphrases differ.*\nstatus 2/);
    expect(await screenOf(KEYGEN, '\r')).toMatch(/passphrase is empty.*\nstatus 2/);
    expect(existsSync(path('new.pem'))).toBe(false);
    // Both at once, as from a password manager.
    expect(await screenOf(KEYGEN, TYPED + TYPED)).toMatch(
      /^Passphrase for the new key: \nThe same again: \n0[23]\w{64}\nstatus 0/,
    );
    expect(opens(read('new.pem'))).toEqual({ namedCurve: 'secp256k1' });
    expect(await screenOf(KEYGEN)).toMatch(/^secp-kit: .*never overwrites/);
  });
});
