// Signs with the viem and ethers adapters, which the argument says to load by `import` or by `require`.
import { createRequire } from 'node:module';
import { filled, INPUTS } from './survey.js';

/** @typedef {typeof import('secp-kit') & typeof import('secp-kit/ethers') & typeof import('secp-kit/viem') & typeof import('ethers')} Exports */

/** @type {(name: string) => Exports | Promise<Exports>} */
const load = process.argv[2] === 'require' ? createRequire(import.meta.url) : (name) => import(name);

const { AbstractSigner, verifyMessage } = await load('ethers');
const secp = (await load('secp-kit')).Secp256k1.get();
const key = secp.ecPrivKeyParse(filled(INPUTS.secret)).unwrap();
const signer = (await load('secp-kit/ethers')).ethersSigner(secp, key);
const account = (await load('secp-kit/viem')).viemAccount(secp, key);

const signatures = [await signer.signMessage(INPUTS.text), await account.signMessage({ message: INPUTS.text })];
const signers = signatures.map((signature) => verifyMessage(INPUTS.text, signature));
console.log(JSON.stringify({ signers, isOfTheAppsEthers: signer instanceof AbstractSigner }));
