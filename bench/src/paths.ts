import { type KernelPath, type ProviderId, Secp256k1, type Secp256k1Options } from 'secp-kit';

/** A provider with one kernel path, or `pure` with none. */
export type Path = KernelPath | 'pure';

export const PATHS: readonly Path[] = ['ifma', 'wide64', 'wasm', 'pure'];

const PROVIDERS: Record<Path, ProviderId> = { ifma: 'native', wide64: 'native', wasm: 'wasm', pure: 'pure' };

export function titleOf(path: Path): string {
  return PROVIDERS[path] === path ? path : `${PROVIDERS[path]}, ${path}`;
}

/** A handle that runs on this path, or `undefined` if this machine cannot. */
export function open(path: Path, options?: Secp256k1Options): Secp256k1 | undefined {
  const before = process.env.SECP_KIT_KERNEL ?? '';
  process.env.SECP_KIT_KERNEL = path === 'pure' ? '' : path;
  const secp = Secp256k1.getById(PROVIDERS[path], options).unwrapOr(undefined);
  process.env.SECP_KIT_KERNEL = before;
  return secp && (secp.describe().kernel ?? 'pure') === path ? secp : undefined;
}
