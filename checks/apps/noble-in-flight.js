// The app's own import() of the module in the first argument is under way when `pure` loads.
import { setImmediate } from 'node:timers/promises';
import { Secp256k1 } from 'secp-kit';
import { print, survey } from './survey.js';

const [name = '', turns] = process.argv.slice(2);
const importing = import(name);
for (let turn = 0; turn < Number(turns); turn++) await setImmediate();
Secp256k1.getById('pure');
await importing;

// The app's noble must be none the worse for it.
const { schnorr } = await import('@noble/curves/secp256k1.js');
schnorr.keygen();
print(survey(Secp256k1));
