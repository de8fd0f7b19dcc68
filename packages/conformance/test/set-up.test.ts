/** The last step of `npm start`, with a server on loopback in place of the vectors' host. */
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { describe, expect, it, onTestFinished } from 'vitest';
import { downloadVectors } from '../src/vectors/download.js';
import { MANIFEST } from '../src/vectors/manifest.js';
import { scratch, vectorsOrSkip } from './support.js';

const SCRIPT = fileURLToPath(new URL('../../../checks/conformance.js', import.meta.url));
const FILES = Object.values(MANIFEST);

async function mirror(listener: RequestListener) {
  const requests: unknown[] = [];
  const server = createServer(listener).listen(0, '127.0.0.1');
  server.on('request', ({ url }) => requests.push(url));
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  return { host: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests };
}

const mirrorOf = (vectors: string) =>
  mirror(({ url }, response) => {
    response.end(readFileSync(join(vectors, FILES.find(({ address }) => url === `/${address}`)!.path)));
  });

/** Rejects unless the status is 0. */
function start(directory: string, host: string, args = ['--set-up']) {
  const env = { ...process.env, SECP_KIT_VECTORS: directory, SECP_KIT_VECTORS_MIRROR: host };
  return promisify(execFile)(process.execPath, [SCRIPT, ...args, '--provider', 'wasm', '--suite', 'bip340'], { env });
}

describe('npm start', () => {
  it('fetches the vectors when it finds none, and runs them', async (test) => {
    const { host, requests } = await mirrorOf(vectorsOrSkip(test));
    const { stdout, stderr } = await start(join(scratch(), 'new'), host);
    expect(stderr).toMatch(/^Fetching \d+ files .* checked, and saved in .*new\.\n$/);
    expect(stdout).toMatch(/bip340 +19 passed/);
    expect(requests).toHaveLength(FILES.length);
  });

  it('completes a folder, and then asks for nothing', async (test) => {
    const [vectors, directory] = [vectorsOrSkip(test), scratch()];
    for (const { path } of FILES) cpSync(join(vectors, path), join(directory, path));
    rmSync(join(directory, MANIFEST.bip340.path));
    const { host, requests } = await mirrorOf(vectors);
    expect((await start(directory, host)).stdout).toMatch(/bip340 +19 passed/);
    expect((await start(directory, host)).stderr).toBe('');
    expect(requests).toEqual([`/${MANIFEST.bip340.address}`]);
  });

  it.each<[string, RequestListener, RegExp]>([
    ['drops the connection', (request) => request.socket.destroy(), /closed|reset/i],
    ['stays silent', () => undefined, /no answer in 4 s/],
    ["gives a captive portal's page", (_, response) => response.end('<html>Log in</html>'), /SHA-256/],
  ])('says so in one line, keeps nothing and goes on, when the network %s', async (_, listener, cause) => {
    const directory = scratch();
    const { host, requests } = await mirror(listener);
    const { stdout, stderr } = await start(directory, host);
    expect(stderr).toMatch(/^Fetching .* failed, so some suites will not run\. Are you offline\? .*\n$/);
    expect(stderr).toMatch(cause);
    expect(stdout).toMatch(/bip340 +not run/);
    expect([requests.length, readdirSync(directory)]).toEqual([1, []]);
  });

  it('waits for a slow line that keeps sending', async (test) => {
    const bytes = readFileSync(join(vectorsOrSkip(test), MANIFEST.bip340.path));
    const { host } = await mirror((_, response) => {
      void (async () => {
        for (let at = 0; at < bytes.length; at += 200)
          response.write(await setTimeout(100, bytes.subarray(at, at + 200)));
        response.end();
      })();
    });
    const directory = scratch();
    await downloadVectors([MANIFEST.bip340], host, directory, undefined, 2000);
    expect(readFileSync(join(directory, MANIFEST.bip340.path))).toEqual(bytes);
  });
});

describe('npm run conformance', () => {
  it('downloads nothing unasked', async () => {
    const { host, requests } = await mirror((_, response) => response.end());
    expect((await start(scratch(), host, [])).stdout).toMatch(/bip340 +not run/);
    expect(requests).toEqual([]);
  });
});
