// Runs the conformance suites on the provider that `get()` chooses.
import { Secp256k1 } from 'secp-kit';
import { runConformance } from 'secp-kit/conformance';
import { survey } from '../survey.js';
import { send } from './send.js';

send(async () => {
  const [provider] = Secp256k1.all();
  return { survey: await survey(Secp256k1), conformance: provider && (await runConformance(provider)) };
});
