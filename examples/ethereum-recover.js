// Ethereum's signed messages, both ways between secp-kit and viem.
import { Secp256k1 } from 'secp-kit';
import { decodeSignature, encodeSignature } from 'secp-kit/formats';
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts';
import { hashMessage, publicKeyToAddress, recoverMessageAddress } from 'viem/utils';

const secp = Secp256k1.get();
const message = 'Sign in to example.com';
const digest = hashMessage(message, 'bytes');

/** @param {import('secp-kit').PubKey} pubKey */
const addressOf = (pubKey) => publicKeyToAddress(`0x${pubKey.toHex('uncompressed')}`);

const keys = secp.ecKeyPairCreate();
const rsv = encodeSignature(secp, secp.ecdsaSignRecoverable(digest, keys.privKey).unwrap(), 'rsv');
const signer = await recoverMessageAddress({ message, signature: rsv });
console.log('viem recovers our address:', signer === addressOf(keys.pubKey));

// Nearly any signature recovers some key, so the comparison is the check.
const wallet = privateKeyToAccount(generatePrivateKey());
const signature = decodeSignature(secp, await wallet.signMessage({ message }), 'rsv').unwrap();
const recovered = secp.ecdsaRecover(signature, digest).unwrap();
console.log("we recover viem's address:", addressOf(recovered) === wallet.address);
