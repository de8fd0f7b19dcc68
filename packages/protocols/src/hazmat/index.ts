export { ellswiftInverse } from './ellswift-inverse.js';
export { exportSecretNonce, importSecretNonce } from './secret-nonce.js';
