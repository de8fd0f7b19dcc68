import type { Engine } from '@secp-kit/core/engine';
import { holdsOnKernel, recoverOnKernel, writeEcdsa, writeSchnorr } from '@secp-kit/core/internal';
import type { KernelLayers } from '@secp-kit/kernel/secret';

const UNAUDITED = "Secrets go to secp-kit's own C, which nobody has audited.";
const NATIVE_TIMING =
  'Constant time is checked for gcc and clang on x86-64. For another compiler or CPU it rests on the source alone.';
const WASM_TIMING =
  'Constant time is checked for the WebAssembly as it is shipped, but no runtime promises to keep that when it compiles it.';
const WASM_WIPING =
  "The module's memory is wiped after each call, but the runtime's own stack and registers are out of its reach.";

/** An engine over both layers of one path. Throws, with the reasons, if no path was chosen. */
export function kernelEngine({ choice, layers }: KernelLayers): Engine {
  if (!layers) throw new Error([...new Set(choice.skipped.map(({ reason }) => reason))].join(' '));
  const { kernel, secrets } = layers;
  return {
    name: 'secp-kit kernel',
    caveats: kernel.path === 'wasm' ? [UNAUDITED, WASM_TIMING, WASM_WIPING] : [UNAUDITED, NATIVE_TIMING],
    verifiesOnKernel: true,
    // The secret layer is on this path, so a handle gets no other.
    loadKernel: () => choice,

    ...secrets,
    liftX: kernel.liftX,
    pointAdd: kernel.pointAdd,
    pointAddTweak: kernel.pointAddTweak,
    pointMultiply: kernel.pointMultiply,
    ecdsaVerify: (signature, digest, key) => holdsOnKernel(kernel, writeEcdsa, { signature, digest, key }),
    ecdsaRecover: (signature, recoveryId, digest) => recoverOnKernel(kernel, { signature, recoveryId, digest }),
    schnorrVerify: (signature, message, key) => holdsOnKernel(kernel, writeSchnorr, { signature, message, key }),
  };
}
