/** MuSig2 and ElligatorSwift, ours and @scure/btc-signer's. Both sides start from wire bytes. */
import * as scure from '@scure/btc-signer/musig2.js';
import { elligatorSwift } from '@scure/btc-signer/p2p.js';
import type { Secp256k1 } from 'secp-kit';
import { ellswift } from 'secp-kit/ellswift';
import { musig2 } from 'secp-kit/musig2';
import * as tiny from 'tiny-secp256k1';
import { type Contender, loop } from '../measure.js';
import { sha256 } from '../samples.js';

const range = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

/** Aggregating three keys, three nonces, three parts that are each verified by their signer and again, and the sum. */
export function sessions(secp: Secp256k1): [ours: Contender, peer: Contender] {
  const inputs = range(8).map((index) => {
    const signers = range(3).map((position) => {
      const secret = sha256(`signer ${position} of ${index}`);
      const keyPair = secp.ecKeyPairCreate(secp.ecPrivKeyParse(secret).unwrap());
      return { secret, keyPair, key: scure.IndividualPubkey(secret) };
    });
    const keys = signers.map(({ key }) => key);
    return { signers, keys, groupKey: scure.keyAggExport(scure.keyAggregate(keys)), message: sha256(`${index}`) };
  });
  type Input = (typeof inputs)[number];
  const musig = musig2(secp);

  function ours({ signers, keys, message }: Input): Uint8Array | undefined {
    const group = musig.aggregateKeys(keys).unwrap();
    const ready = signers.map((one) => ({ ...one, ...musig.createNonce(one.keyPair, { group, message }).unwrap() }));
    const nonce = musig.aggregateNonces(ready.map(({ publicNonce }) => publicNonce)).unwrap();
    const session = musig.startSession(group, nonce, message).unwrap();
    const signed = ready.map((one) => ({ ...one, partial: session.sign(one.secretNonce, one.keyPair).unwrap() }));
    if (!signed.every(({ partial, publicNonce, key }) => session.verifyPartial(partial, publicNonce, key).ok)) return;
    const signature = session.aggregate(signed.map(({ partial }) => partial));
    return signature.unwrap().toBytes();
  }

  function peer({ signers, keys, message }: Input): Uint8Array | undefined {
    const groupKey = scure.keyAggExport(scure.keyAggregate(keys));
    const ready = signers.map(({ key, secret }) => ({ secret, nonce: scure.nonceGen(key, secret, groupKey, message) }));
    const publicNonces = ready.map(({ nonce }) => nonce.public);
    const session = new scure.Session(scure.nonceAggregate(publicNonces), keys, message);
    const partials = ready.map(({ nonce, secret }) => session.sign(nonce.secret, secret));
    if (!partials.every((partial, i) => session.partialSigVerify(partial, publicNonces, i))) return;
    return session.partialSigAgg(partials);
  }

  const isValid = (signature: Uint8Array | undefined, { message, groupKey }: Input): boolean =>
    signature !== undefined && tiny.verifySchnorr(message, groupKey, signature);
  return [loop('ours', inputs, ours, isValid), loop('peer', inputs, peer, isValid)];
}

/** BIP324's shared secret. */
export function exchanges(secp: Secp256k1): [ours: Contender, peer: Contender] {
  const encoding = (name: string): Buffer => Buffer.concat([sha256(`u ${name}`), sha256(`t ${name}`)]);
  const inputs = range(64).map((index) => {
    const [secret, ours, theirs] = [sha256(`key ${index}`), encoding(`ours ${index}`), encoding(`theirs ${index}`)];
    const expected = Buffer.from(elligatorSwift.getSharedSecretBip324(secret, theirs, ours, true));
    return { secret, privKey: secp.ecPrivKeyParse(secret).unwrap(), ours, theirs, expected };
  });
  type Input = (typeof inputs)[number];
  const swift = ellswift(secp);
  const own = ({ ours, theirs, privKey }: Input): Uint8Array =>
    swift.xdh({ ours, theirs, privKey, initiator: true }).unwrap().exportBytes();
  const peer = ({ secret, theirs, ours }: Input): Uint8Array =>
    elligatorSwift.getSharedSecretBip324(secret, theirs, ours, true);
  const isRight = (secret: Uint8Array, { expected }: Input): boolean => expected.equals(secret);
  return [loop('ours', inputs, own, isRight), loop('peer', inputs, peer, isRight)];
}
