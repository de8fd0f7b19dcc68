import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { renameSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { describe, expect, inject, it, vi } from 'vitest';
import { emptyFolder, installApp, pathsIn, writeFiles } from '../support/app.js';
import { BUNDLED, EVERYTHING, WORKING } from '../support/expected.js';
import { run, USER_ENV } from '../support/run.js';

const route = (imports: string, report: string): string => `${imports}
  export const dynamic = 'force-dynamic';
  export const GET = async () => Response.json(await ${report});`;

const ROUTES = {
  'app/plain/route.js': route(
    "import { Secp256k1 } from 'secp-kit'; import { survey } from '../../survey.js';",
    'survey(Secp256k1)',
  ),
  'app/tour/route.js': route("import { surveyAndTour } from '../../tour.js';", 'surveyAndTour()'),
};

/** Builds a standalone server with no warning, moves it, and removes the app that it came from. */
async function standalone(bundler: string, config: object): Promise<string> {
  const app = await installApp([inject('tarball'), 'next@16.5.2', 'react@19.3.1', 'react-dom@19.3.1']);
  writeFiles(app, {
    ...ROUTES,
    'next.config.js': `export default ${JSON.stringify({ output: 'standalone', ...config })};`,
  });
  const { stdout, stderr } = await run(app, [join(app, 'node_modules/.bin/next'), 'build', `--${bundler}`]);
  expect(stdout + stderr).not.toMatch(/warning|critical dependency/i);
  const folder = join(emptyFolder(), 'moved');
  renameSync(join(app, '.next/standalone'), folder);
  rmSync(app, { recursive: true });
  expect(pathsIn(folder, [join(app, 'node_modules/secp'), join(app, 'node_modules/tiny')])).toEqual([]);
  return folder;
}

async function freePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Starts the server on loopback, and gives the answers of /plain and /tour. */
async function answersOf(folder: string): Promise<{ plain: unknown; tour: unknown }> {
  const port = await freePort();
  const env = { ...USER_ENV, HOSTNAME: '127.0.0.1', PORT: String(port) };
  const server = spawn('node', ['server.js'], { cwd: folder, env, stdio: ['ignore', 'pipe', 'inherit'] });
  let log = '';
  server.stdout.on('data', (chunk) => (log += String(chunk)));
  const get = async (path: string): Promise<unknown> => (await fetch(`http://127.0.0.1:${port}/${path}`)).json();
  try {
    await vi.waitFor(() => expect(log).toContain('Ready'), 60_000);
    return { plain: await get('plain'), tour: await get('tour') };
  } finally {
    server.kill('SIGKILL');
  }
}

describe.each(['turbopack', 'webpack'])('a Next.js server by %s, standalone and moved', (bundler) => {
  it('gets wasm with its kernel, and runs every entry point', async () => {
    const providers = { wasm: WORKING.wasm, pure: WORKING.pure };
    expect(await answersOf(await standalone(bundler, {}))).toMatchObject({ plain: { providers }, tour: BUNDLED });
  });

  it('keeps the addons with serverExternalPackages', async () => {
    const { kernel, native } = EVERYTHING.providers;
    const providers = { kernel, native, wasm: { answers: native.answers }, pure: { answers: native.answers } };
    const folder = await standalone(bundler, { serverExternalPackages: ['secp-kit'] });
    expect(await answersOf(folder)).toMatchObject({ tour: { ...EVERYTHING, providers } });
  });
});
