// A runtime with no crypto.getRandomValues. The arguments are a public key and its two signatures, in hex.
import { randomBytes } from 'node:crypto';
import { exercise, filled, INPUTS } from './survey.js';

Reflect.deleteProperty(globalThis, 'crypto');
const { Secp256k1, SecpError } = await import('secp-kit');

const digest = filled(INPUTS.digest);
/** @type {(index: number) => Uint8Array} */
const argument = (index) => Buffer.from(process.argv[2 + index] ?? '', 'hex');
const [pubKey, ecdsa, schnorr] = [argument(0), argument(1), argument(2)];

/** @param {import('secp-kit').Provider} provider */
async function report(provider) {
  const secp = provider.get();
  const batch = secp.createBatch();
  for (let count = 0; count < 8; count++) batch.addSchnorr(schnorr, digest, pubKey.subarray(1));
  const results = [secp.ecdsaVerify(ecdsa, digest, pubKey), secp.schnorrSigVerify(schnorr, digest, pubKey.subarray(1))];
  let keyError;
  try {
    secp.ecKeyPairCreate();
  } catch (error) {
    keyError = error instanceof SecpError && error.message;
  }
  const withOption = await exercise(provider.get({ randomBytes }), filled);
  return { id: secp.id, verified: [...results, batch.verify()].map(({ ok }) => ok), keyError, withOption };
}

console.log(JSON.stringify(await Promise.all(Secp256k1.all().map(report))));
