import { Secp256k1 } from 'secp-kit';
import { runConformance } from 'secp-kit/conformance';
import { survey } from '../survey.js';
import { send } from './send.js';

/** @type {(provider: import('secp-kit').Provider) => void} */
export function sendConformance(provider) {
  Secp256k1.register(provider);
  send(async () => ({ ...(await survey(Secp256k1)), conformance: await runConformance(provider) }));
}
