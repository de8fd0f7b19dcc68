import type { Provider, Secp256k1Options, VectorUnit } from '@secp-kit/core';
import { firstLine } from './input-error.js';
import type { PathHandle } from './kernel-paths.js';

/** For each path that has a choice, best first. */
const UNITS = { wide64: ['avx512', 'avx2', 'none'], wasm: ['simd', 'none'] } as const;

function forced(
  provider: Provider,
  options: Secp256k1Options,
  kernel: keyof typeof UNITS,
  vector: VectorUnit,
): PathHandle {
  try {
    const secp = provider.get({ ...options, kernel, vector });
    if (secp.describe().vector === vector) return { kernel, vector, secp };
    secp.close();
    return { kernel, vector, reason: 'This provider does not take the option vector.' };
  } catch (error) {
    if ((error as { code?: unknown } | undefined)?.code !== 'provider-unavailable') throw error;
    return { kernel, vector, reason: firstLine(error) };
  }
}

/** A path's handle, the vector units that it passed over, and then each slower one, forced in turn. */
export function withEachVectorUnit(handle: PathHandle, provider: Provider, options: Secp256k1Options): PathHandle[] {
  if ('reason' in handle) return [handle];
  const { kernel, vector = 'none', skippedVectors = [] } = handle.secp.describe();
  if (kernel !== 'wide64' && kernel !== 'wasm') return [handle];
  const units: readonly VectorUnit[] = UNITS[kernel];
  return [
    handle,
    ...skippedVectors.map((skipped) => ({ kernel, ...skipped })),
    ...units.slice(units.indexOf(vector) + 1).map((slower) => forced(provider, options, kernel, slower)),
  ];
}
