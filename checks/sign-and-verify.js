// The first half of `npm start`: one signature of each kind, on the provider that a user would get.
import { Secp256k1 } from 'secp-kit';

const secp = Secp256k1.get();
const { engine, skipped } = secp.describe();
console.log(`Secp256k1.get() chose ${secp.id} (${engine})`);
for (const { id, reason } of skipped) console.log(`  passed over ${id}: ${reason}`);

const keys = secp.ecKeyPairCreate();
const digest = secp.taggedSha256('secp-kit/start', 'hello');
const ecdsa = secp.ecdsaSign(digest, keys.privKey).unwrap();
const schnorr = secp.schnorrSigSign32(digest, keys).unwrap();
secp.ecdsaVerify(ecdsa, digest, keys.pubKey).unwrap();
secp.schnorrSigVerify(schnorr, digest, keys.xOnlyPubKey).unwrap();

console.log(`public key        ${keys.pubKey.toHex()}`);
console.log(`ECDSA, verified   ${ecdsa.toHex()}`);
console.log(`Schnorr, verified ${schnorr.toHex()}\n`);
