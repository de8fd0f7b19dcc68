import { type KernelPath, type ProviderId, Secp256k1, type Secp256k1Options, SecpError } from 'secp-kit';
import { provider as kernel } from 'secp-kit/kernel';

/** A provider with one kernel path, or `pure` with none. */
export type Path = KernelPath | 'pure';

export const PATHS: readonly Path[] = ['ifma', 'wide64', 'wasm', 'pure'];

const PROVIDERS: Record<Path, ProviderId> = { ifma: 'native', wide64: 'native', wasm: 'wasm', pure: 'pure' };

export function titleOf(path: Path): string {
  return PROVIDERS[path] === path ? path : `${PROVIDERS[path]}, ${path}`;
}

function onPath(path: Path, get: () => Secp256k1): Secp256k1 | undefined {
  const before = process.env.SECP_KIT_KERNEL ?? '';
  process.env.SECP_KIT_KERNEL = path === 'pure' ? '' : path;
  try {
    const secp = get();
    return (secp.describe().kernel ?? 'pure') === path ? secp : undefined;
  } catch (error) {
    if (error instanceof SecpError && error.code === 'provider-unavailable') return undefined;
    throw error;
  } finally {
    process.env.SECP_KIT_KERNEL = before;
  }
}

/** A handle that runs on this path, or `undefined` if this machine cannot. */
export function open(path: Path, options?: Secp256k1Options): Secp256k1 | undefined {
  return onPath(path, () => Secp256k1.getById(PROVIDERS[path], options).unwrap());
}

/** The same on the provider `kernel`. */
export function openKernel(path: KernelPath): Secp256k1 | undefined {
  return onPath(path, () => kernel.get());
}

/** A handle of the provider `kernel` on each of these paths that it has here. */
export function kernelHandles(paths: Iterable<Path>): { path: KernelPath; secp: Secp256k1 }[] {
  return [...paths].flatMap((path) => {
    if (path === 'pure') return [];
    const secp = openKernel(path);
    return secp ? [{ path, secp }] : [];
  });
}
