// What a reused ECDSA nonce costs: two signatures and their digests give away the private key.
import { Secp256k1 } from 'secp-kit';
import { ecdsaSignWithNonce, modInverse, rfc6979Nonce } from 'secp-kit/hazmat';

const { N } = Secp256k1;
const secp = Secp256k1.get();
const { privKey, pubKey } = secp.ecKeyPairCreate();
const digest1 = secp.taggedSha256('example/payment', 'pay Alice 5');
const digest2 = secp.taggedSha256('example/payment', 'pay Bob 7');

const nonce = rfc6979Nonce(digest1, privKey).unwrap();
const first = ecdsaSignWithNonce(digest1, privKey, nonce).unwrap();
const second = ecdsaSignWithNonce(digest2, privKey, nonce).unwrap(); // The mistake.
console.log('same r:', first.r === second.r);

// From here on, only public values are used.

/** @param {Uint8Array} digest */
const toNumber = (digest) => BigInt(`0x${Buffer.from(digest).toString('hex')}`);
/** @type {(a: bigint, b: bigint) => bigint} */
const divide = (a, b) => (((a % N) + N) * modInverse(b, N).unwrap()) % N;

// s·k = e + r·d holds for both. Making s low may have negated either, so try both signs.
const candidates = [second.s, -second.s].map((secondS) => {
  const k = divide(toNumber(digest1) - toNumber(digest2), first.s - secondS);
  return secp.ecPrivKeyParse(divide(first.s * k - toNumber(digest1), first.r)).unwrap();
});
const stolen = candidates.find((candidate) => secp.ecPubKeyCreate(candidate).equals(pubKey));
console.log('private key found:', stolen !== undefined);
