import { BIP32Factory } from 'bip32';
import { crypto, initEccLib, payments, Psbt, toXOnly } from 'bitcoinjs-lib';
import * as ecpair from 'ecpair';
import { tinySecp256k1, type TinySecp256k1 } from 'secp-kit/compat';
import { decodePrivKey, encodePrivKey } from 'secp-kit/formats';
import * as tiny from 'tiny-secp256k1';
import { describe, expect, test } from 'vitest';
import { HANDLES, seeds } from './inputs.js';

// The declarations that ecpair exports do not resolve under NodeNext, so this names the file behind them.
const { ECPairFactory } = ecpair as typeof import('./node_modules/ecpair/src/cjs/ecpair.js');

const SEEDS = seeds(6);

/** Each library runs its own checks on `ecc` here, and throws if it fails one. */
function clientsOn(ecc: TinySecp256k1) {
  initEccLib(ecc);
  return { bip32: BIP32Factory(ecc), ECPair: ECPairFactory(ecc) };
}

/** Spends two SegWit and two Taproot outputs, one of each kind with a bip32 key and one with an ecpair key. */
function signedPsbt({ bip32, ECPair }: ReturnType<typeof clientsOn>, seed: Uint8Array) {
  const keys = [bip32.fromSeed(seed).derivePath("m/86'/0'/0'/0/0"), ECPair.fromPrivateKey(seed)];
  const spends = keys.flatMap((key) => {
    key.lowR = true;
    const internalPubkey = toXOnly(key.publicKey);
    const taproot = {
      script: payments.p2tr({ internalPubkey }).output!,
      signer: key.tweak(crypto.taggedHash('TapTweak', internalPubkey)),
      fields: { tapInternalKey: internalPubkey },
    };
    return [{ script: payments.p2wpkh({ pubkey: key.publicKey }).output!, signer: key, fields: {} }, taproot];
  });
  const psbt = new Psbt().addOutput({ script: spends[0]!.script, value: 39_000n });
  for (const [index, { script, fields }] of spends.entries()) {
    psbt.addInput({ hash: seed, index, witnessUtxo: { script, value: 10_000n }, ...fields });
  }
  for (const [index, { signer }] of spends.entries()) psbt.signInput(index, signer);
  return psbt;
}

function validatorOn(ecc: TinySecp256k1) {
  return (pubkey: Uint8Array, hash: Uint8Array, signature: Uint8Array) =>
    pubkey.length === 32 ? ecc.verifySchnorr(hash, pubkey, signature) : ecc.verify(hash, pubkey, signature, true);
}

const transactionOf = (psbt: Psbt) => psbt.finalizeAllInputs().extractTransaction().toHex();

const onTiny = clientsOn(tiny);
const TRANSACTIONS_ON_TINY = SEEDS.map((seed) => transactionOf(signedPsbt(onTiny, seed)));

describe.each(HANDLES)('on $id', (secp) => {
  const ecc = tinySecp256k1(secp);

  test('bip32 derives the keys that it does on tiny-secp256k1, from an xprv and from an xpub', () => {
    const { bip32 } = clientsOn(ecc);
    for (const seed of SEEDS) {
      const expected = onTiny.bip32.fromSeed(seed).derivePath("m/84'/0'/0'/1/7");
      const account = bip32.fromSeed(seed).derivePath("m/84'/0'/0'");
      expect(account.derivePath('1/7').toBase58()).toBe(expected.toBase58());
      const watchOnly = bip32.fromBase58(account.neutered().toBase58());
      expect(watchOnly.derivePath('1/7').toBase58()).toBe(expected.neutered().toBase58());
    }
  });

  test('ecpair reads our WIF, and we read its', () => {
    const { ECPair } = clientsOn(ecc);
    for (const seed of SEEDS) {
      const privKey = secp.ecPrivKeyParse(seed).unwrap();
      const pair = ECPair.fromWIF(encodePrivKey(secp, privKey, 'wif'));
      expect(pair.publicKey).toEqual(secp.ecPubKeyCreate(privKey).toBytes());
      const uncompressed = ECPair.fromPrivateKey(seed, { compressed: false });
      expect(decodePrivKey(secp, uncompressed.toWIF()).unwrap().equals(privKey)).toBe(true);
    }
  });

  test('bitcoinjs-lib signs SegWit and Taproot key-path inputs into the transaction that tiny-secp256k1 gives', () => {
    const clients = clientsOn(ecc);
    for (const [index, seed] of SEEDS.entries()) {
      const psbt = signedPsbt(clients, seed);
      expect(psbt.validateSignaturesOfAllInputs(validatorOn(ecc))).toBe(true);
      expect(psbt.validateSignaturesOfAllInputs(validatorOn(tiny))).toBe(true);
      expect(transactionOf(psbt)).toBe(TRANSACTIONS_ON_TINY[index]);
    }
  });

  test('bitcoinjs-lib refuses every input once an amount is altered', () => {
    const psbt = signedPsbt(clientsOn(ecc), SEEDS[0]!);
    for (const input of psbt.data.inputs) input.witnessUtxo!.value += 1n;
    const verdicts = psbt.data.inputs.map((_, index) => psbt.validateSignaturesOfInput(index, validatorOn(ecc)));
    expect(verdicts).toEqual([false, false, false, false]);
  });
});
