// A PEM key and a DER signature from OpenSSL, here through node:crypto, and an ECDH secret shared with it.
import { createPublicKey, diffieHellman, generateKeyPairSync, sign, timingSafeEqual } from 'node:crypto';
import { Secp256k1 } from 'secp-kit';
import { decodePubKey, decodeSignature, encodePubKey } from 'secp-kit/formats';

const secp = Secp256k1.get();
const { privateKey, publicKey } = generateKeyPairSync('ec', { namedCurve: 'secp256k1' });
const message = Buffer.from('release 1.0');

const theirKey = decodePubKey(secp, publicKey.export({ type: 'spki', format: 'pem' })).unwrap();
const signature = decodeSignature(secp, sign('sha256', message, privateKey), 'der').unwrap();
// Half of OpenSSL's signatures have a high s, which is refused by default.
console.log('signature:', secp.ecdsaVerifyMessage(signature, message, theirKey, { highS: 'accept' }).ok);

// OpenSSL's secret is the bare x coordinate. Put it through a key derivation function before use.
const ours = secp.ecKeyPairCreate();
const ourSecret = secp.ecdh(theirKey, ours.privKey, { output: 'x' }).unwrap();
const ourPem = encodePubKey(secp, ours.pubKey, 'spki-pem');
const theirSecret = diffieHellman({ privateKey, publicKey: createPublicKey(ourPem) });
console.log('same secret:', timingSafeEqual(ourSecret.exportBytes(), theirSecret));
