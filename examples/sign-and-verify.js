// ECDSA and Schnorr on the default provider, and what a refusal looks like.
import { Secp256k1 } from 'secp-kit';

const secp = Secp256k1.get();
const keys = secp.ecKeyPairCreate();
console.log('provider:', secp.id);

const ecdsa = secp.ecdsaSignMessage('pay Alice 5', keys.privKey).unwrap();
console.log('ECDSA:', secp.ecdsaVerifyMessage(ecdsa, 'pay Alice 5', keys.pubKey).ok);

const digest = secp.taggedSha256('example/payment', 'pay Alice 5');
const schnorr = secp.schnorrSigSign32(digest, keys).unwrap();
console.log('Schnorr:', secp.schnorrSigVerify(schnorr, digest, keys.xOnlyPubKey).ok);

// A Result is an object, and so is truthy even when it failed: always test `.ok`.
const forged = secp.ecdsaVerifyMessage(ecdsa, 'pay Alice 500', keys.pubKey);
if (!forged.ok) console.log('altered message:', forged.error.code);

keys.destroy();
