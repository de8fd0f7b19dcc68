import { spawnSync } from 'node:child_process';
import { createPublicKey } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { beforeEach, expect, it } from 'vitest';
import { BIN, ENVIRONMENT, needsPosix, workspace } from './support.js';

const { folder, read, write } = workspace();

beforeEach((test) => needsPosix(test, 'limit on the size of a file'));

/** Runs a command whose standard output is a file with room for 20 more bytes. `ulimit` counts blocks of 512. */
function withLittleRoom(line: string, blocks = 2) {
  write('full', Buffer.alloc(1024 - 20));
  const env = { ...ENVIRONMENT, HOME: folder, NODE: process.execPath, BIN };
  const script = `ulimit -f ${blocks}; exec "$NODE" "$BIN" ${line} >> full`;
  return spawnSync('sh', ['-c', script], { cwd: folder, env, encoding: 'utf8' });
}

it.each(['keygen', 'sign --key key.pem message.txt', 'conformance --help'])(
  '"%s" fails after a short write',
  (line) => {
    const { status, stderr } = withLittleRoom(line);
    expect(read('full')).toHaveLength(1024);
    expect(stderr).toMatch(/cannot write to standard output: .*file too large/);
    expect(status).toBe(2);
  },
);

it('rescues a mined key after a short write', () => {
  const { status, stderr } = withLittleRoom('keygen --prefix ab');
  const rescued = readFileSync(/is saved in (.*) instead/.exec(stderr)![1]!);
  expect(Buffer.from(createPublicKey(rescued).export({ format: 'jwk' }).x!, 'base64url')[0]).toBe(0xab);
  expect(status).toBe(2);
});

it('fails when --out has no room', () => {
  const { status, stderr } = withLittleRoom('sign --key key.pem --out none.sig message.txt', 0);
  expect(stderr).toMatch(/cannot write none\.sig: file too large/);
  expect(status).toBe(2);
});
