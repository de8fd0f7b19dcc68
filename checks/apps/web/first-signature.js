import { filled, INPUTS } from '../survey.js';
import { send } from './send.js';

send(async () => {
  await new Promise((resolve) => setTimeout(resolve, 1000)); // The browser itself is still starting.
  const start = performance.now();
  const secp = (await import('secp-kit/kernel')).provider.get();
  const signature = secp.ecdsaSign(filled(INPUTS.digest), secp.ecPrivKeyParse(filled(INPUTS.secret)).unwrap());
  return { milliseconds: performance.now() - start, signature: signature.unwrap().toHex() };
});
