// Registers every provider, and puts every entry point to work. It needs no global that the language lacks.
import { Secp256k1 } from 'secp-kit';
import { bip32 } from 'secp-kit/bip32';
import { tinySecp256k1 } from 'secp-kit/compat';
import { runConformance } from 'secp-kit/conformance';
import { ellswift } from 'secp-kit/ellswift';
import { defineProvider } from 'secp-kit/engine';
import { ethereum } from 'secp-kit/ethereum';
import { decodePrivKey, decodePubKey, decryptPrivKey, encodePrivKey, encodePubKey } from 'secp-kit/formats';
import { Point } from 'secp-kit/hazmat';
import { provider as hermes } from 'secp-kit/hermes';
import { provider as kernel } from 'secp-kit/kernel';
import { keyAgreementKeys, schnorrKeys } from 'secp-kit/keys';
import { musig2 } from 'secp-kit/musig2';
import { provider as native } from 'secp-kit/native';
import { nostr } from 'secp-kit/nostr';
import { provider as pure } from 'secp-kit/pure';
import { silentPayments } from 'secp-kit/silent-payments';
import { provider as wasm } from 'secp-kit/wasm';
import { schemas } from 'secp-kit/zod';
import { filled, hex, INPUTS, survey } from './survey.js';

/** @typedef {import('secp-kit').KeyPair} KeyPair */
/** @typedef {(secp: Secp256k1, alice: KeyPair, bob: KeyPair) => boolean} Errand */

for (const provider of [kernel, native, wasm, pure]) Secp256k1.register(provider);

/** INPUTS.secret under the passphrase INPUTS.text, from `openssl pkcs8 -topk8 -v2 aes-256-cbc -iter 16`. */
const ENCRYPTED = `-----BEGIN ENCRYPTED PRIVATE KEY-----
MIGqMFYGCSqGSIb3DQEFDTBJMCgGCSqGSIb3DQEFDDAbBAg41yI0Py/ojwIBEDAM
BggqhkiG9w0CCQUAMB0GCWCGSAFlAwQBKgQQHdwQe6unITOtgz0TyMOl5wRQqO9k
uiIO/9U/d91Uxhow5E7mw+/qTSnhOpgZzwE8E1gYk5I4teDkvHwc3jTzn1qCgYPn
Hm6cFSngv3LnsU/H195UE8EwORiV+ZkwhJjLjoo=
-----END ENCRYPTED PRIVATE KEY-----`;

const message = filled(INPUTS.digest);

/** @type {Errand} */
function readKeyFiles(secp, { privKey, pubKey }) {
  const file = Uint8Array.from(encodePrivKey(secp, privKey, 'pkcs8-pem'), (character) => character.charCodeAt(0));
  const read = [decodePrivKey(secp, file), decryptPrivKey(secp, ENCRYPTED, INPUTS.text)];
  return (
    read.every((key) => secp.ecPubKeyCreate(key.unwrap()).equals(pubKey)) &&
    decodePubKey(secp, encodePubKey(secp, pubKey, 'jwk'))
      .unwrap()
      .equals(pubKey)
  );
}

/** @type {Errand} */
function useTypedKeys(secp) {
  const [signer, a, b] = [
    schnorrKeys(secp).generate(),
    keyAgreementKeys(secp).generate(),
    keyAgreementKeys(secp).generate(),
  ];
  const options = /** @type {const} */ ({ kdf: 'hkdf-sha256', salt: message, info: message, length: 32 });
  const [ours, theirs] = [a.deriveKey(b.publicKey, options).unwrap(), b.deriveKey(a.publicKey, options).unwrap()];
  return signer.publicKey.verify(signer.sign(message).unwrap(), message).ok && ours.equals(theirs);
}

/** @type {Errand} */
function signTogether(secp, ...signers) {
  const musig = musig2(secp);
  const group = musig.aggregateKeys(signers.map(({ pubKey }) => pubKey)).unwrap();
  const nonces = signers.map((keys) => ({ keys, ...musig.createNonce(keys, { group, message }).unwrap() }));
  const nonce = musig.aggregateNonces(nonces.map(({ publicNonce }) => publicNonce)).unwrap();
  const session = musig.startSession(group, nonce, message).unwrap();
  const partials = nonces.map(({ secretNonce, keys }) => session.sign(secretNonce, keys).unwrap());
  return secp.schnorrSigVerify(session.aggregate(partials).unwrap(), message, group.xOnlyPubKey).ok;
}

/** @type {Errand} */
function disguiseKey(secp, { privKey, pubKey }) {
  const swift = ellswift(secp);
  return swift.decode(swift.create(privKey).unwrap()).unwrap().equals(pubKey);
}

/** @type {Errand} */
function recoverAddress(secp, { privKey, pubKey }) {
  const eth = ethereum(secp);
  const digest = secp.taggedSha256('tour', message);
  const [found] = eth.recoverAddresses([{ signature: secp.ecdsaSignRecoverable(digest, privKey).unwrap(), digest }]);
  return found?.unwrap() === eth.address(pubKey).unwrap();
}

/** @type {Errand} */
function paySilently(secp, alice, bob) {
  const payments = silentPayments(secp);
  const receiver = payments.receiver({ scanKey: bob.privKey, spendKey: Secp256k1.G }).unwrap();
  const outpoint = new Uint8Array(36);
  const prevoutScript = Uint8Array.of(0x51, 32, ...alice.xOnlyPubKey.toBytes());
  const payment = { inputs: [{ outpoint, prevoutScript, privKey: alice.privKey }], recipients: [receiver.address()] };
  const outputs = payments.createOutputs(payment).unwrap();
  const pubKey = payments.inputPubKey({ prevoutScript, scriptSig: new Uint8Array(), witness: [message] }).unwrap();
  const tweak = payments.transactionTweak([{ outpoint, pubKey }]).unwrap();
  return tweak !== undefined && receiver.scan({ tweak, outputs }).unwrap().length === 1;
}

/** @type {Errand} */
function deriveChildren(secp, { pubKey }) {
  const parent = bip32(secp)
    .from({ pubKey, chainCode: filled(INPUTS.secret) })
    .unwrap();
  return parent.children(0, 2)[1]?.unwrap().pubKey.equals(parent.child(1).unwrap().pubKey) === true;
}

/** @type {Errand} */
function postNote(secp, alice, bob) {
  const { signEvent, verifyEvent, verifyEvents, conversationKey } = nostr(secp);
  const event = signEvent({ kind: 1, created_at: 1, tags: [['t', 'é']], content: INPUTS.text }, alice).unwrap();
  const key = conversationKey(event.pubkey, bob.privKey).unwrap();
  return (
    verifyEvent(event) &&
    verifyEvents([event, { ...event, kind: 2 }]).join() === 'true,false' &&
    key.equals(conversationKey(bob.xOnlyPubKey, alice.privKey).unwrap())
  );
}

/** @type {(secp: Secp256k1) => Promise<boolean>} */
const findsPrefix = async (secp) =>
  (await secp.findKeyWithPrefix({ hex: 'a' })).unwrap().xOnlyPubKey.toHex().startsWith('a');

/**
 * The survey, and for each other entry point whether it did its errand.
 *
 * @param {import('secp-kit').Secp256k1Options} [options]
 */
export async function surveyAndTour(options) {
  const secp = Secp256k1.get(options);
  const alice = secp.ecKeyPairCreate(secp.ecPrivKeyParse(filled(INPUTS.secret)).unwrap());
  const bob = secp.ecKeyPairCreate();
  const own = defineProvider({ id: 'own', priority: 0, load: () => pure.load() });
  const tour = {
    bip32: deriveChildren(secp, alice, bob),
    compat: hex(tinySecp256k1(secp).pointFromScalar(filled(INPUTS.secret)) ?? message) === alice.pubKey.toHex(),
    conformance: (await runConformance(pure, { suites: ['der'] })).ok,
    ellswift: disguiseKey(secp, alice, bob),
    engine: own.get().ecPubKeyCreate(alice.privKey).equals(alice.pubKey) && (await findsPrefix(own.get(options))),
    ethereum: recoverAddress(secp, alice, bob),
    formats: readKeyFiles(secp, alice, bob),
    hazmat: Point.G.multiply(BigInt(`0x${hex(filled(INPUTS.secret))}`))
      .toPubKey()
      .unwrap()
      .equals(alice.pubKey),
    hermes: hermes.get(options).ecPubKeyCreate(alice.privKey).equals(alice.pubKey),
    keys: useTypedKeys(secp, alice, bob),
    musig2: signTogether(secp, alice, bob),
    nostr: postNote(secp, alice, bob),
    'silent-payments': paySilently(secp, alice, bob),
    zod: schemas(secp).pubKey.parse(alice.pubKey.toHex()).equals(alice.pubKey),
  };
  return { ...(await survey(Secp256k1, filled, options)), tour };
}
