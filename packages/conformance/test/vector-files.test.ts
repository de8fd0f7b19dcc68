import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { ConformanceInputError } from '../src/index.js';
import { bip340Cases } from '../src/suites/public/bip340.js';
import { nonceCases } from '../src/suites/public/rfc6979.js';
import { downloadVectors } from '../src/vectors/download.js';
import { MANIFEST, MAX_FILE_BYTES, type VectorFile } from '../src/vectors/manifest.js';
import { readVectors } from '../src/vectors/read.js';
import { command, scratch, vectorsOrSkip } from './support.js';

const [ONE, TWO] = ['01', '02'].map((byte) => byte.repeat(32)) as [string, string];
const JSON_TEXT = `${JSON.stringify(
  [1, 2].map((i) => ({ message: `message ${i}`, d: ONE, k0: TWO })),
  undefined,
  2,
)}\n`;
const CSV_TEXT = [
  'index,secret key,public key,aux_rand,message,signature,verification result,comment',
  `0,,${ONE},,,${TWO}${TWO},FALSE,first`,
  `1,,${ONE},,${TWO},${TWO}${TWO},FALSE,`,
  '',
].join('\r\n');

function describing(text: string): VectorFile {
  const sha256 = createHash('sha256').update(text).digest('hex');
  return { path: 'set/file', address: 'owner/repo/commit/file', sha256, cases: 2, licence: 'MIT', credit: 'nobody' };
}

describe.each([
  ['JSON', JSON_TEXT, nonceCases],
  ['CSV', CSV_TEXT, bip340Cases],
])('a %s vector file', (_, published, parse) => {
  const read = (content: string | Uint8Array) =>
    readVectors(scratch({ 'set/file': content }), describing(published), parse);
  const lf = published.replaceAll('\r', '');
  const crlf = lf.replaceAll('\n', '\r\n');

  it.each([
    ['LF', lf],
    ['CRLF', crlf],
    ['a BOM', `\ufeff${crlf}`],
    ['UTF-16', Buffer.from(`\ufeff${crlf}`, 'utf16le')],
    ['no final newline', lf.trimEnd()],
    ['blank lines at the end', `${crlf}\r\n\r\n`],
  ])('reads like the published one with %s', (_, content) => {
    expect(read(content)).toHaveLength(2);
    expect(JSON.stringify(read(content))).toBe(JSON.stringify(read(published)));
  });

  it.each([
    ['empty', '', /it is empty/],
    ['cut short', lf.slice(0, -50), /cut short|at \[1\]/],
    ['not hex in one field', lf.replace(ONE, `zz${ONE}`), /at \[0\]/],
    ['short in one field', lf.replace(ONE, '01'), /expected 32 bytes at \[0\]/],
    ['altered in one digit', lf.replace(ONE, `1${ONE.slice(1)}`), /SHA-256/],
    ['an error page', '<html>\n404\n</html>', /not valid JSON|at \[0\]/],
    ['huge', ' '.repeat(MAX_FILE_BYTES + 1), /over 4 MiB/],
  ])('is a one-line error when it is %s', (_, content, cause) => {
    expect(() => read(content)).toThrow(ConformanceInputError);
    expect(() => read(content)).toThrow(cause);
    expect(() => read(content)).toThrow(/^Cannot use the vector file .*file: .*--download\.$/);
  });
});

describe('a vector file', () => {
  it('that has lost a whole case is an error', () => {
    const directory = scratch({ 'set/file': CSV_TEXT.split('\r\n', 2).join('\n') });
    expect(() => readVectors(directory, describing(CSV_TEXT), bip340Cases)).toThrow('it has 1 cases, not 2');
  });

  it('that is a directory is an error, and one that is absent is not', () => {
    expect(() => readVectors(scratch({ 'set/file/x': '' }), describing(''), bip340Cases)).toThrow('not a regular file');
    expect(readVectors(scratch(), describing(''), bip340Cases)).toBeUndefined();
  });
});

async function loopback(listener: RequestListener): Promise<string> {
  const server = createServer(listener).listen(0, '127.0.0.1');
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

describe('downloading', () => {
  const file = describing(JSON_TEXT);

  it('replaces an altered file, and does not fetch a good one again', async () => {
    const requests: unknown[] = [];
    const host = await loopback((request, response) => {
      requests.push(request.url);
      response.end(JSON_TEXT);
    });
    const directory = scratch({ 'set/file': 'altered' });
    await downloadVectors([file], host, directory);
    await downloadVectors([file], host, directory);
    expect(requests).toEqual(['/owner/repo/commit/file']);
    expect(readFileSync(join(directory, file.path), 'utf8')).toBe(JSON_TEXT);
  });

  it.each<[string, RequestListener, RegExp]>([
    ['other bytes', (_, response) => response.end(`${JSON_TEXT} `), /SHA-256/],
    ['404', (_, response) => response.writeHead(404).end('no'), /answered 404/],
    ['too much', (_, response) => response.end(Buffer.alloc(MAX_FILE_BYTES + 1)), /over 4 MiB/],
    ['a broken connection', (request) => request.socket.destroy(), /closed|reset/i],
  ])('keeps what was there when the server gives %s', async (_, listener, cause) => {
    const directory = scratch({ 'set/file': 'before' });
    await expect(downloadVectors([file], await loopback(listener), directory)).rejects.toThrow(cause);
    expect(readdirSync(join(directory, 'set'))).toEqual(['file']);
    expect(readFileSync(join(directory, file.path), 'utf8')).toBe('before');
  });

  it('fills the cache through the command, which then needs no flag', async (test) => {
    const vectors = vectorsOrSkip(test);
    const host = await loopback((request, response) => {
      const { path } = Object.values(MANIFEST).find(({ address }) => request.url === `/${address}`)!;
      response.end(readFileSync(join(vectors, path)));
    });
    const env = { XDG_CACHE_HOME: scratch(), SECP_KIT_VECTORS: '' };
    const args = ['--provider', '@secp-kit/backend-wasm', '--suite', 'bip340', '--require-vectors'];
    expect(await command(args, env)).toMatchObject({ code: 1 });
    expect(await command([...args, '--download', '--mirror', host], env)).toMatchObject({ code: 0 });
    expect((await command(args, env)).stdout).toMatch(/bip340 +19 passed/);
  });
});
