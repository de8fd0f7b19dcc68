import type { Provider, Secp256k1, Secp256k1Options } from '@secp-kit/core';
import { nodeProcess } from './platform.js';

/** Best first. */
const PATHS = ['ifma', 'wide64', 'wasm'] as const;

/** A handle on one kernel path, or why there is none. `kernel` is absent for a provider that has no kernel, and `vector` for the path's default unit. */
export type PathHandle =
  | { readonly kernel?: string; readonly vector?: string; readonly secp: Secp256k1 }
  | { readonly kernel: string; readonly vector?: string; readonly reason: string };

/** A handle reads the variable as it opens, so it is put back before any other code can see it. */
function forced(path: string, open: () => Secp256k1): PathHandle {
  const env = nodeProcess()?.env;
  if (!env) return { kernel: path, reason: 'SECP_KIT_KERNEL cannot be set in this runtime.' };
  const before = env.SECP_KIT_KERNEL;
  if (before?.trim()) return { kernel: path, reason: 'SECP_KIT_KERNEL is set. Unset it to run this path too.' };
  env.SECP_KIT_KERNEL = path;
  try {
    const secp = open();
    const { kernel, skippedKernels } = secp.describe();
    if (kernel === path) return { kernel, secp };
    secp.close();
    const skipped = skippedKernels.find((other) => other.path === path);
    return { kernel: path, reason: skipped?.reason ?? 'This provider does not take that path.' };
  } finally {
    if (before === undefined) delete env.SECP_KIT_KERNEL;
    else env.SECP_KIT_KERNEL = before;
  }
}

/** The paths that `provider` passed over, the one that it chose, and then each slower one, forced in turn. */
export function openEachPath(provider: Provider, options?: Secp256k1Options): PathHandle[] {
  const secp = provider.get(options);
  const { kernel, skippedKernels } = secp.describe();
  const skipped = skippedKernels.map(({ path, reason }) => ({ kernel: path, reason }));
  if (!kernel) return [...skipped, { secp }];
  const slower = PATHS.slice(PATHS.indexOf(kernel) + 1).filter((path) => !skipped.some((one) => one.kernel === path));
  return [...skipped, { kernel, secp }, ...slower.map((path) => forced(path, () => provider.get(options)))];
}
