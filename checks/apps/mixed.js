// An app that imports secp-kit, with a dependency that requires it.
import { Secp256k1 } from 'secp-kit';
import { provider } from 'secp-kit/kernel';
import dependency from './mixed.cjs';

console.log(JSON.stringify([dependency.kit.Secp256k1 === Secp256k1, dependency.kernel.provider === provider]));
