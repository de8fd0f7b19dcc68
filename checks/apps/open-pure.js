import { Secp256k1 } from 'secp-kit';

Secp256k1.getById('pure').unwrap();
