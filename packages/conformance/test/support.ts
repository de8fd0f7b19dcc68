import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { provider as wasm } from '@secp-kit/backend-wasm';
import type { Provider, Secp256k1 } from '@secp-kit/core';
import { onTestFinished, type TestContext } from 'vitest';
import type { ConformanceReport } from '../src/index.js';
import { cacheDirectory } from '../src/vectors/directory.js';
import { MANIFEST } from '../src/vectors/manifest.js';

/** CI sets SECP_KIT_TEST_FULL, and repeats the long runs on every provider. */
export const inFullRun = <T>(...items: T[]): T[] => (process.env.SECP_KIT_TEST_FULL ? items : []);

/** The directory of the public vector files. Without them the test is skipped, and says so. */
export function vectorsOrSkip({ task, skip }: TestContext): string {
  const places = [
    process.env.SECP_KIT_VECTORS,
    fileURLToPath(new URL('../../../../shared/vectors', import.meta.url)),
    cacheDirectory(process),
  ];
  const found = places.find((directory) => directory && existsSync(join(directory, MANIFEST.bip340.path)));
  if (found) return found;
  console.warn(`NOT RUN: "${task.name}" needs the vector files. Get them with: npm run conformance -- --download`);
  return skip();
}

/** A directory with these files, removed after the test. */
export function scratch(files: Record<string, string | Uint8Array> = {}): string {
  const directory = mkdtempSync(join(tmpdir(), 'secp-kit-conformance-'));
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    writeFileSync(join(directory, path), content);
  }
  return directory;
}

/** Methods to use in place of those of a sound handle. */
export type Fault = (sound: Secp256k1) => Partial<Secp256k1>;

/** A provider whose handles have a fault that core cannot see. */
export function withFault(fault: Fault, id = wasm.id): Provider {
  return {
    id,
    priority: 0,
    get(options) {
      const sound = wasm.get(options);
      return { ...sound, ...fault(sound) };
    },
  };
}

/** Each failure as "suite > case". */
export function failedCases({ suites }: ConformanceReport): string[] {
  return suites.flatMap(({ name, failures }) => failures.map((failure) => `${name} > ${failure.case}`));
}

/** Runs the package's own command as a process. */
export function command(args: string[], env: NodeJS.ProcessEnv = {}) {
  const cwd = fileURLToPath(new URL('..', import.meta.url));
  const options = { cwd, env: { ...process.env, ...env } };
  return new Promise<{ code: unknown; stdout: string; stderr: string }>((resolve) => {
    execFile(process.execPath, ['bin/secp-kit-conformance.js', ...args], options, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
  });
}
