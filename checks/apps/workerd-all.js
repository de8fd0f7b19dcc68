// An app that registers providers which workerd cannot run.
import { Secp256k1 } from 'secp-kit';
import { provider as native } from 'secp-kit/native';
import { provider as wasm } from 'secp-kit/wasm';

Secp256k1.register(native);
Secp256k1.register(wasm);

export { default } from './workerd.js';
