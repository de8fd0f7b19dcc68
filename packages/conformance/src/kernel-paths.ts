import type { Provider, Secp256k1, Secp256k1Options } from '@secp-kit/core';
import type { KernelPath } from '@secp-kit/core/engine';
import { firstLine } from './input-error.js';
import { nodeProcess } from './platform.js';

/** Best first. */
const PATHS = ['ifma', 'wide64', 'wasm'] as const;
const NO_SUCH_PATH = 'This provider does not take that path.';

/** A handle on one kernel path, or why there is none. `kernel` is absent for a provider that has no kernel, and `vector` for the path's default unit. */
export type PathHandle =
  | { readonly kernel?: string; readonly vector?: string; readonly secp: Secp256k1 }
  | { readonly kernel: string; readonly vector?: string; readonly reason: string };

function openOnPath(provider: Provider, options: Secp256k1Options | undefined, path: KernelPath): PathHandle {
  const notRun = (reason: string): PathHandle => ({ kernel: path, reason });
  if (nodeProcess()?.env.SECP_KIT_KERNEL?.trim())
    return notRun('SECP_KIT_KERNEL is set. Unset it to run this path too.');
  let secp: Secp256k1;
  try {
    secp = provider.get({ ...options, kernel: path });
  } catch (error) {
    // A provider on an older core does not know the option.
    const { code } = error as { code?: unknown };
    if (code !== 'provider-unavailable' && code !== 'invalid-argument') throw error;
    return notRun(firstLine(error).includes('no such path') ? NO_SUCH_PATH : firstLine(error));
  }
  if (secp.describe().kernel === path) return { kernel: path, secp };
  secp.close();
  return notRun(NO_SUCH_PATH);
}

/** The paths that `provider` passed over, the one that it chose, and then each slower one, forced in turn. */
export function openEachPath(provider: Provider, options?: Secp256k1Options): PathHandle[] {
  const secp = provider.get(options);
  const { kernel, skippedKernels } = secp.describe();
  const skipped = skippedKernels.map(({ path, reason }) => ({ kernel: path, reason }));
  if (!kernel) return [...skipped, { secp }];
  const slower = PATHS.slice(PATHS.indexOf(kernel) + 1).filter((path) => !skipped.some((one) => one.kernel === path));
  return [...skipped, { kernel, secp }, ...slower.map((path) => openOnPath(provider, options, path))];
}
