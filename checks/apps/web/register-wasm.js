import { Secp256k1 } from 'secp-kit';
import { provider as wasm } from 'secp-kit/wasm';

Secp256k1.register(wasm);
