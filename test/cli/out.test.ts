import { verify } from 'node:crypto';
import { existsSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { expectFailure, workspace } from './support.js';

const { keys, path, read, write, run, output } = workspace();

describe.concurrent('--out', () => {
  it('takes a binary signature on a terminal, and replaces an earlier one', async () => {
    for (const file of ['public.pem', 'message.txt']) {
      expect(
        await output(`sign --key key.pem --out der.sig ${file}`, { preload: 'process.stdout.isTTY = true' }),
      ).toHaveLength(0);
      expect(verify('sha256', read(file), keys.publicKey, read('der.sig'))).toBe(true);
    }
  });

  it('takes a public key, and replaces an earlier one', async () => {
    await output('pubkey - --out new.pem', { input: await output('keygen') });
    await output('pubkey key.pem --out new.pem');
    expect(read('new.pem')).toEqual(read('public.pem'));
  });

  it.each(['sign --key key.pem message.txt', 'pubkey key.pem'])('takes the JSON of "%s"', async (line) => {
    const file = `${line.slice(0, 4)}.json`;
    write(file, '');
    for (let run = 0; run < 2; run++) await output(`${line} --json --out ${file}`);
    expect(read(file)).toEqual(await output(`${line} --json --out -`));
  });

  const BARE = `${'0'.repeat(63)}1\n`;
  it.each([
    ['pubkey key.pem', 'a-key', read('locked.pem')],
    ['pubkey key.pem --format x-only-hex', 'a-bare-key', BARE],
    ['pubkey key.pem', 'a-pair', Buffer.concat([read('public.pem'), read('key.pem')])],
    ['pubkey key.pem --json', 'a-report', JSON.stringify({ provider: '', format: 'hex', pubKey: '', privKey: BARE })],
    ['sign --key key.pem --format padded-hex', 'another-bare-key', BARE],
    ['sign --key key.pem', 'an-archive', Buffer.alloc(100_000)],
  ])('of "%s" spares %s', async (line, file, content) => {
    write(file, content);
    expectFailure(await run(`${line} --out ${file}`), /it exists, and --out replaces only/);
    expect(read(file)).toEqual(Buffer.from(content));
  });

  it('spares its own input, under any name', async () => {
    write('empty', '');
    expectFailure(await run('sign --key key.pem --out ./empty empty'), /also an input/);
    expectFailure(await run('pubkey key.pem --out key.pem'), /also an input/);
  });

  it('is tested before a passphrase is needed, and leaves no file after a failure', async () => {
    expectFailure(await run('sign --key locked.pem --out missing/a.sig'), /cannot write missing\/a\.sig: no such file/);
    expectFailure(await run('pubkey locked.pem --out .'), /is a directory/);
    expectFailure(await run('sign --key key.pem --out none.sig missing.txt'), /cannot read missing\.txt/);
    expect(existsSync(path('none.sig'))).toBe(false);
  });
});
