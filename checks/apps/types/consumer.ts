// Each expected error shows that the types are not `any`.
import { type PubKey, type Result, Secp256k1 } from 'secp-kit';
import { provider } from 'secp-kit/pure';

Secp256k1.register(provider);
const secp: Secp256k1 = Secp256k1.get();
const digest = new Uint8Array(32);
const keys = secp.ecKeyPairCreate();
const signature = secp.ecdsaSign(digest, keys.privKey).unwrap();
export const verdict: Result<true> = secp.ecdsaVerify(signature, digest, keys.pubKey);

const parsed = secp.ecPubKeyParse(digest);
export const pubKey: PubKey | string = parsed.ok ? parsed.value : parsed.error.code;

// @ts-expect-error A digest is bytes.
secp.ecdsaSign('text', keys.privKey);
// @ts-expect-error The value types are distinct.
secp.schnorrSigVerify(signature, digest, keys.xOnlyPubKey);

// The DOM's types refuse a Uint8Array that could be a view of shared memory.
export const toPlatform = (): unknown[] => [
  crypto.subtle.digest('SHA-256', keys.pubKey.toBytes()),
  new Response(signature.toBytes()),
];

keys[Symbol.dispose]();
