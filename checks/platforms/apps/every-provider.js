// Surveys the providers, `kernel` among them, and notes which of our addons it took to run them.
import { basename } from 'node:path';
import { Secp256k1 } from 'secp-kit';
import { provider as kernel } from 'secp-kit/kernel';
import { survey } from '../../apps/survey.js';

/** @type {Set<string>} */
const addons = new Set();
const dlopen = process.dlopen.bind(process);
process.dlopen = (module, file, ...flags) => {
  if (basename(file).startsWith('kernel-')) addons.add(basename(file));
  dlopen(module, file, ...flags);
};

Secp256k1.register(kernel);
const { providers } = await survey(Secp256k1);
console.log(JSON.stringify({ providers, addons: [...addons] }));
