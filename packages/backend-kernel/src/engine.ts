import type { KernelEngine } from '@secp-kit/core/internal';
import type { KernelLayers } from '@secp-kit/kernel/secret';

const UNAUDITED = "Secrets go to secp-kit's own C, which nobody has audited.";
const NATIVE_TIMING =
  'Constant time is checked for gcc and clang on x86-64. For another compiler or CPU it rests on the source alone.';
const WASM_TIMING =
  'Constant time is checked for the WebAssembly as it is shipped, but no runtime promises to keep that when it compiles it.';
const WASM_WIPING =
  "The module's memory is wiped after each call, but the runtime's own stack and registers are out of its reach.";

/** An engine over the public and the secret layer of one path. */
export function kernelEngine({ kernel, secrets }: NonNullable<KernelLayers['layers']>): KernelEngine {
  return {
    name: 'secp-kit kernel',
    caveats: kernel.path === 'wasm' ? [UNAUDITED, WASM_TIMING, WASM_WIPING] : [UNAUDITED, NATIVE_TIMING],
    ...secrets,
    liftX: kernel.liftX,
    pointAdd: kernel.pointAdd,
    pointAddTweak: kernel.pointAddTweak,
    pointMultiply: kernel.pointMultiply,
  };
}
