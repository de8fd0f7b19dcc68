import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Secp256k1, type Provider } from '@secp-kit/core';
import { ConformanceInputError, firstLine } from '../input-error.js';
import { isProvider } from '../run.js';

/** A file, or a package as the working directory sees it. */
function locateModule(name: string): string | undefined {
  try {
    return createRequire(resolve('index.js')).resolve(existsSync(name) ? resolve(name) : name);
  } catch {
    return undefined;
  }
}

async function importProvider(name: string, path: string): Promise<Provider> {
  const exported = (await import(pathToFileURL(path).href).catch((error: unknown) => {
    throw new ConformanceInputError(`Cannot load the provider module ${name}: ${firstLine(error)}`);
  })) as { provider?: unknown; default?: { provider?: unknown } | null };
  // A CommonJS module's exports may arrive under `default`.
  const provider = [exported.provider, exported.default, exported.default?.provider].find(isProvider);
  if (provider) return provider;
  throw new ConformanceInputError(`${name} exports no provider. Export one as \`provider\`, or as the default.`);
}

async function findProvider(name: string): Promise<Provider> {
  const registered = Secp256k1.all();
  const match = registered.find(({ id }) => id === name);
  if (match) return match;
  const path = locateModule(name);
  if (path) return importProvider(name, path);
  const ids = registered.map(({ id }) => id).join(', ') || 'none';
  throw new ConformanceInputError(
    `${JSON.stringify(name)} is neither a module nor a provider id. Registered ids: ${ids}.`,
  );
}

/** The providers that `names` give as ids or modules, or with no names every registered one. */
export async function findProviders(names: readonly string[] | undefined): Promise<readonly Provider[]> {
  const providers = names ? [] : [...Secp256k1.all()];
  for (const name of names ?? []) providers.push(await findProvider(name));
  if (providers.length > 0) return [...new Set(providers)];
  throw new ConformanceInputError('No provider is registered. Name a module that exports one with --provider.');
}
