import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { json } from 'node:stream/consumers';
import { type Command, USER_ENV } from './run.js';

/** The command that starts a headless browser on an empty profile, with no telemetry, updates or name lookups. */
export type Browser = (profile: string) => Command;

export const chromium: Browser = (profile) => [
  process.env.CHROMIUM ?? 'chromium',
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
  `--user-data-dir=${profile}`,
];

const FIREFOX_PREFERENCES = {
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'app.normandy.enabled': false,
  'app.update.auto': false,
  'browser.region.update.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'dom.max_script_run_time': 0,
  'dom.push.connection.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'toolkit.telemetry.enabled': false,
};

export const FIREFOX = process.env.FIREFOX ?? 'firefox-esr';

export const firefox: Browser = (profile) => {
  const lines = Object.entries(FIREFOX_PREFERENCES).map(([name, value]) => `user_pref("${name}", ${String(value)});\n`);
  writeFileSync(join(profile, 'user.js'), lines.join(''));
  return [FIREFOX, '--headless', '--no-remote', '--profile', profile];
};

const MEDIA_TYPES: Record<string, string> = { '.html': 'text/html; charset=utf-8', '.js': 'text/javascript' };

/** Without these, a page's clock counts in tenths of a millisecond, or in whole ones. */
const FINE_CLOCK = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };

const PATIENCE = 560_000;

/** A page that runs `script`, and posts any uncaught error. */
export function pageOf(script: string): string {
  const onError = "fetch('/error', { method: 'POST', body: JSON.stringify(event.error?.message ?? event.message) })";
  return `<!doctype html><script>addEventListener('error', (event) => ${onError})</script>
    <script type="module" src="./${script}"></script>`;
}

/**
 * Serves `site` on loopback and opens its index.html.
 *
 * @returns What the site posts to `/<name>` for each of `names`. Rejects if it posts to any other path.
 */
export async function visit<Report>(
  browser: Browser,
  site: string,
  names: readonly string[],
  policy?: string,
): Promise<Report[]> {
  const files = readdirSync(site, { recursive: true, encoding: 'utf8' });
  const reports = new Map<string, Report>();
  const server = createServer((request, response) => {
    const name = request.url?.slice(1) ?? '';
    const type = MEDIA_TYPES[extname(name)];
    if (request.method === 'POST') {
      void json(request).then((report) => {
        response.end();
        if (!names.includes(name)) server.emit('error', new Error(`The page failed: ${JSON.stringify(report)}`));
        else if (reports.set(name, report as Report).size === names.length) server.emit('reported');
      });
    } else if (type && files.includes(join(name))) {
      const headers = { 'content-type': type, ...FINE_CLOCK, ...(policy && { 'content-security-policy': policy }) };
      response.writeHead(200, headers).end(readFileSync(join(site, name)));
    } else {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const profile = mkdtempSync(join(tmpdir(), 'secp-kit-browser-'));
  const [file, ...args] = browser(profile);
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/index.html`;
  const child = spawn(file, [...args, url], { env: USER_ENV, stdio: ['ignore', 'ignore', 'pipe'] });
  let log = '';
  child.stderr.on('data', (chunk) => (log += String(chunk)));
  const closed = once(child, 'close').then(() => Promise.reject(new Error('The browser ended early.')));
  try {
    await Promise.race([once(server, 'reported', { signal: AbortSignal.timeout(PATIENCE) }), closed]);
    return names.map((name) => reports.get(name) as Report);
  } catch (cause) {
    throw new Error(`No report came from ${file}. It must be on PATH, or named in CHROMIUM or FIREFOX.\n${log}`, {
      cause,
    });
  } finally {
    child.kill();
    await closed.catch(() => undefined);
    server.close().closeAllConnections();
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  }
}
