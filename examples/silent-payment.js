// A silent payment from a made-up P2WPKH coin: sent, indexed by a server, then found and spent by a light client.
import { payments } from 'bitcoinjs-lib';
import { Secp256k1 } from 'secp-kit';
import { silentPayments } from 'secp-kit/silent-payments';

const secp = Secp256k1.get();
const silent = silentPayments(secp);

// The receiver publishes an address. Its spend key can stay offline.
const [scanKey, spend] = [secp.ecPrivKeyCreate(), secp.ecKeyPairCreate()];
const receiver = silent.receiver({ scanKey, spendKey: spend.pubKey, labels: [7], network: 'testnet' }).unwrap();
const address = receiver.address(7);
console.log('address:', address);

// The sender chooses its inputs first, since the outputs depend on them.
const coin = secp.ecKeyPairCreate();
const outpoint = new Uint8Array(36).fill(0x11);
const { output: prevoutScript } = payments.p2wpkh({ pubkey: coin.pubKey.toBytes() });
if (!prevoutScript) throw new Error('The coin has no script.');
const inputs = [{ outpoint, prevoutScript, privKey: coin.privKey }];
const outputs = silent.createOutputs({ inputs, recipients: [address] }).unwrap();

// A server reads the mined transaction, and keeps its tweak.
const witness = [new Uint8Array(71), coin.pubKey.toBytes()]; // A signature, and the key.
const pubKey = silent.inputPubKey({ prevoutScript, scriptSig: new Uint8Array(), witness }).unwrap();
const tweak = silent.transactionTweak([{ outpoint, pubKey }]).unwrap();
if (!tweak) throw new Error('The transaction cannot hold a silent payment.');

// The client tests its candidates against the block's filter, and only then fetches the outputs.
const filter = new Set(outputs.map(String));
const candidates = receiver.candidates([tweak]).flatMap((result) => result.unwrap());
console.log(
  'filter matches:',
  candidates.some((key) => filter.has(String(key))),
);

for (const { output, label, privKeyTweak } of receiver.scan({ tweak, outputs }).unwrap()) {
  const keyPair = secp.ecKeyPairCreate(secp.ecPrivKeyTweakAdd(spend.privKey, privKeyTweak).unwrap());
  console.log('label:', label);
  console.log('can spend:', keyPair.xOnlyPubKey.equals(output));
}
