import { environmentVariable } from '@secp-kit/core/internal';
import { ConformanceInputError } from '../input-error.js';
import { nodeProcess } from '../platform.js';

/** The per-user directory that a download fills. */
export function cacheDirectory(node: NodeJS.Process): string {
  const path = node.getBuiltinModule('node:path');
  const base = node.env.XDG_CACHE_HOME || path.join(node.getBuiltinModule('node:os').homedir(), '.cache');
  return path.join(base, 'secp-kit', 'vectors');
}

/** The directory that the caller or SECP_KIT_VECTORS names, if either does. */
export function namedDirectory(option: string | undefined): string | undefined {
  return option ?? environmentVariable('SECP_KIT_VECTORS');
}

/** Where vector files are read, or `undefined` with nowhere to look. A named directory must exist; the cache need not. */
export function vectorsDirectory(option: string | undefined): string | undefined {
  const node = nodeProcess();
  if (!node) return undefined;
  const named = namedDirectory(option);
  if (named === undefined) return findCache(node);
  if (isDirectory(node, named)) return named;
  const source = option === undefined ? 'SECP_KIT_VECTORS' : 'The vectors option';
  throw new ConformanceInputError(
    `${source} names ${JSON.stringify(named)}, which is not a directory. Correct it, or fill it with --download.`,
  );
}

function findCache(node: NodeJS.Process): string | undefined {
  try {
    return cacheDirectory(node);
  } catch {
    return undefined; // Deno without the permissions, or a user with no home.
  }
}

function isDirectory(node: NodeJS.Process, path: string): boolean {
  try {
    return node.getBuiltinModule('node:fs').statSync(path).isDirectory();
  } catch {
    return false;
  }
}
