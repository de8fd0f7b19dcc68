import * as scure from '@scure/btc-signer/musig2.js';
import { elligatorSwift } from '@scure/btc-signer/p2p.js';
import { address, initEccLib, payments, Psbt, Transaction } from 'bitcoinjs-lib';
import { ellswift } from 'secp-kit/ellswift';
import { provider as kernel } from 'secp-kit/kernel';
import { musig2 } from 'secp-kit/musig2';
import * as tiny from 'tiny-secp256k1';
import { describe, expect, test } from 'vitest';
import { HANDLES, seeds } from './inputs.js';

initEccLib(tiny);
const [OURS, THEIRS, THIRD, TWEAK] = seeds(4) as [Uint8Array, Uint8Array, Uint8Array, Uint8Array];

describe.each([...HANDLES, kernel.get()])('on $id', (secp) => {
  const musig = musig2(secp);
  const keyPair = secp.ecKeyPairCreate(secp.ecPrivKeyParse(OURS).unwrap());
  const [ourKey, theirKey] = [keyPair.pubKey.toBytes(), scure.IndividualPubkey(THEIRS)];
  const keys = scure.sortKeys([ourKey, theirKey]);
  const plain = musig.aggregateKeys(musig.sortKeys([theirKey, ourKey]).unwrap()).unwrap();
  const inOrder = <T>(ours: T, theirs: T) => keys.map((key) => (String(key) === String(ourKey) ? ours : theirs));

  /** We and @scure/btc-signer sign, and each checks the other. */
  function coSign(message: Uint8Array, tweaks: Uint8Array[], xOnly: boolean[]): Uint8Array {
    const group = tweaks.reduce((last, tweak, i) => last.tweak(tweak, { xOnly: xOnly[i]! }).unwrap(), plain);
    const ours = musig.createNonce(keyPair, { group, message }).unwrap();
    const theirs = scure.nonceGen(theirKey, THEIRS);
    const nonces = inOrder(ours.publicNonce, theirs.public);
    const ourSession = musig.startSession(group, musig.aggregateNonces(nonces).unwrap(), message).unwrap();
    const theirSession = new scure.Session(scure.nonceAggregate(nonces), keys, message, tweaks, xOnly);
    const [ourPart, theirPart] = [
      ourSession.sign(ours.secretNonce, keyPair).unwrap(),
      theirSession.sign(theirs.secret, THEIRS),
    ];
    expect(ourSession.verifyPartial(theirPart, theirs.public, theirKey).ok).toBe(true);
    expect(theirSession.partialSigVerify(ourPart, nonces, nonces.indexOf(ours.publicNonce))).toBe(true);
    const signature = ourSession.aggregate([ourPart, theirPart]).unwrap().toBytes();
    expect(theirSession.partialSigAgg(inOrder(ourPart, theirPart))).toEqual(signature);
    return signature;
  }

  test('MuSig2 co-signs with @scure/btc-signer, with and without tweaks', () => {
    expect(tiny.verifySchnorr(THIRD, plain.xOnlyPubKey.toBytes(), coSign(THIRD, [], []))).toBe(true);
    coSign(new Uint8Array(100), [TWEAK, THIRD], [false, true]);
  });

  test('the last signer gives the bytes that @scure/btc-signer gives', () => {
    const others = scure.nonceGen(theirKey).public;
    const { publicNonce, partialSig } = scure.deterministicSign(OURS, others, keys, THIRD, [], [], TWEAK);
    const part = musig.signDeterministic(keyPair, plain, others, THIRD, { auxRand: TWEAK }).unwrap();
    expect(part).toEqual({ publicNonce, partial: partialSig });
  });

  test("bitcoinjs-lib accepts a group's key-path spend", () => {
    const internalPubkey = plain.xOnlyPubKey.toBytes();
    const script = address.toOutputScript(payments.p2tr({ internalPubkey }).address!);
    const psbt = new Psbt()
      .addInput({ hash: THIRD, index: 0, witnessUtxo: { script, value: 10_000n }, tapInternalKey: internalPubkey })
      .addOutput({ script, value: 9_000n });
    const unsigned = Transaction.fromBuffer(psbt.data.getTransaction());
    const sighash = unsigned.hashForWitnessV1(0, [script], [10_000n], Transaction.SIGHASH_DEFAULT);
    const tapKeySig = coSign(sighash, [secp.taggedSha256('TapTweak', internalPubkey)], [true]);
    psbt.updateInput(0, { tapKeySig });
    expect(psbt.validateSignaturesOfInput(0, (key, hash, signature) => tiny.verifySchnorr(hash, key, signature))).toBe(
      true,
    );
    expect(psbt.finalizeAllInputs().extractTransaction().ins[0]!.witness).toEqual([tapKeySig]);
  });

  test.each([true, false])('ElligatorSwift agrees with @scure/btc-signer, with initiator %s', (initiator) => {
    const swift = ellswift(secp);
    const [ours, { privateKey, publicKey: theirs }] = [swift.create(keyPair.privKey).unwrap(), elligatorSwift.keygen()];
    expect(elligatorSwift.decode(ours)).toEqual(keyPair.xOnlyPubKey.toBytes());
    expect(swift.decode(theirs).unwrap().xOnly().toBytes()).toEqual(tiny.xOnlyPointFromScalar(privateKey));
    const secret = swift.xdh({ ours, theirs, privKey: keyPair.privKey, initiator }).unwrap();
    expect(secret.exportBytes()).toEqual(elligatorSwift.getSharedSecretBip324(privateKey, ours, theirs, !initiator));
  });
});
