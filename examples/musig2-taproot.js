// Three signers behind one Taproot address. Here they share a process; in real use only the public bytes travel.
import { initEccLib, networks, payments } from 'bitcoinjs-lib';
import { Secp256k1 } from 'secp-kit';
import { tinySecp256k1 } from 'secp-kit/compat';
import { musig2 } from 'secp-kit/musig2';

const secp = Secp256k1.get();
const musig = musig2(secp);
initEccLib(tinySecp256k1(secp));

const keyPairs = [secp.ecKeyPairCreate(), secp.ecKeyPairCreate(), secp.ecKeyPairCreate()];
const internal = musig.aggregateKeys(keyPairs.map(({ pubKey }) => pubKey)).unwrap();
const group = internal.taprootTweak().unwrap();
console.log('address:', payments.p2tr({ pubkey: group.xOnlyPubKey.toBytes(), network: networks.regtest }).address);

// Round 1: everyone sends a public nonce.
const message = secp.taggedSha256('example', "a transaction's sighash");
const signers = keyPairs.map((keyPair) => ({ keyPair, ...musig.createNonce(keyPair, { group, message }).unwrap() }));
const aggregateNonce = musig.aggregateNonces(signers.map(({ publicNonce }) => publicNonce)).unwrap();

// Round 2: everyone sends a partial signature.
const session = musig.startSession(group, aggregateNonce, message).unwrap();
const partials = signers.map(({ secretNonce, keyPair }) => session.sign(secretNonce, keyPair).unwrap());
const signature = session.aggregate(partials).unwrap();
console.log('valid:', secp.schnorrSigVerify(signature, message, group.xOnlyPubKey).ok);

for (const { keyPair, publicNonce, secretNonce } of signers.slice(1, 2)) {
  const verdict = session.verifyPartial(new Uint8Array(32).fill(1), publicNonce, keyPair.pubKey);
  if (!verdict.ok) console.log('bad part from:', verdict.error.indexes);
  const again = session.sign(secretNonce, keyPair);
  if (!again.ok) console.log('signing again:', again.error.code);
}
