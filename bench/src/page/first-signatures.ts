/** Runs in a new browser: imports each library, and signs once. The time includes the download, from loopback. */
import { type FirstSignatures, INPUT, send } from './protocol.js';

const SIGNERS: Record<string, () => Promise<Uint8Array>> = {
  async kernel() {
    const secp = (await import('secp-kit/kernel')).provider.get();
    return secp.ecdsaSign(INPUT, secp.ecPrivKeyParse(INPUT).unwrap()).unwrap().toBytes();
  },
  async ox() {
    const ox = await (await import('./ox.js')).Secp256k1.engine();
    return ox.sign(INPUT, INPUT, { extraEntropy: false, prehash: false }).subarray(-64);
  },
  tiny: async () => (await import('tiny-secp256k1')).sign(INPUT, INPUT),
  noble: async () => (await import('@noble/curves/secp256k1.js')).secp256k1.sign(INPUT, INPUT, { prehash: false }),
};

const report: FirstSignatures = [];
for (const [name, sign] of Object.entries(SIGNERS)) {
  await new Promise((resolve) => setTimeout(resolve, 1000)); // The browser is still starting, or still compiling.
  const start = performance.now();
  const signature = await sign();
  report.push({ name, milliseconds: performance.now() - start, signature: [...signature] });
}
await send(report);
