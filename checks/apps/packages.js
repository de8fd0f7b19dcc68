// Uses the workspace packages without secp-kit. The arguments are the backends to register.
import { print, survey } from './survey.js';

/** @type {(name: string) => Promise<typeof import('secp-kit') & typeof import('secp-kit/pure')>} */
const load = (name) => import(`@secp-kit/${name}`);

const { Secp256k1 } = await load('core');
for (const name of process.argv.slice(2)) Secp256k1.register((await load(name)).provider);
print(survey(Secp256k1));
