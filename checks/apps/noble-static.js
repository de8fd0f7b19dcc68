// `pure` loads while the app's own noble is linked, but has not run yet.
import './open-pure.js';
import { schnorr } from '@noble/curves/secp256k1.js';
import './import.js';

schnorr.keygen();
