import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { json } from 'node:stream/consumers';
import { emptyFolder, filesUnder } from '../support/app.js';
import { USER_ENV } from '../support/run.js';

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.wasm': 'application/wasm',
};

const FLAGS = [
  '--headless',
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-breakpad',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  '--enable-logging=stderr',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

const PATIENCE = 240_000;

/**
 * Serves `site` on loopback and opens it in Chromium, or the browser that CHROMIUM names.
 *
 * @returns What the site posts to `/<name>` for each of `names`. Rejects if it posts to any other path.
 */
export async function visit<Report>(site: string, names: readonly string[], policy?: string): Promise<Report[]> {
  const files = filesUnder(site);
  const reports = new Map<string, Report>();
  const server = createServer((request, response) => {
    const name = request.url?.slice(1) ?? '';
    if (request.method === 'POST') {
      void json(request).then((report) => {
        response.end();
        if (!names.includes(name)) server.emit('error', new Error(`The page failed: ${JSON.stringify(report)}`));
        else if (reports.set(name, report as Report).size === names.length) server.emit('reported');
      });
    } else if (files.includes(name)) {
      response.setHeader('content-type', MEDIA_TYPES[extname(name)] ?? 'application/octet-stream');
      if (policy) response.setHeader('content-security-policy', policy);
      response.end(readFileSync(join(site, name)));
    } else {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/index.html`;
  const browser = spawn(process.env.CHROMIUM ?? 'chromium', [...FLAGS, `--user-data-dir=${emptyFolder()}`, url], {
    env: USER_ENV,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let log = '';
  browser.stderr.on('data', (chunk) => (log += String(chunk)));
  const closed = once(browser, 'close').then(() => Promise.reject(new Error('The browser ended early.')));
  try {
    await Promise.race([once(server, 'reported', { signal: AbortSignal.timeout(PATIENCE) }), closed]);
    return names.map((name) => reports.get(name) as Report);
  } catch (cause) {
    throw new Error(`No report came from Chromium. It must be on PATH, or named in CHROMIUM.\n${log}`, { cause });
  } finally {
    browser.kill();
    await closed.catch(() => undefined);
    server.close().closeAllConnections();
  }
}
