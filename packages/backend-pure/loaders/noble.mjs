import { mulAddUnsafe } from '@noble/curves/abstract/curve.js';
import { schnorr, secp256k1 } from '@noble/curves/secp256k1.js';

export const requireNoble = () => ({ secp256k1, schnorr, mulAddUnsafe });
