// A BIP86 wallet on bip32 and bitcoinjs-lib, which spends a made-up Taproot output by its key path.
import { BIP32Factory } from 'bip32';
import { initEccLib, networks, payments, Psbt, toXOnly } from 'bitcoinjs-lib';
import { Secp256k1 } from 'secp-kit';
import { tinySecp256k1 } from 'secp-kit/compat';

const secp = Secp256k1.get();
const ecc = tinySecp256k1(secp); // In place of: import * as ecc from 'tiny-secp256k1'
initEccLib(ecc);

const network = networks.regtest;
const seed = crypto.getRandomValues(new Uint8Array(32));
const key = BIP32Factory(ecc).fromSeed(seed, network).derivePath("m/86'/1'/0'/0/0");
const internalPubkey = toXOnly(key.publicKey);
const { address, output: script } = payments.p2tr({ internalPubkey, network });
if (!script) throw new Error('The payment has no output script.');
console.log('address:', address);

const psbt = new Psbt({ network })
  .addInput({
    hash: '11'.repeat(32),
    index: 0,
    witnessUtxo: { script, value: 10_000n },
    tapInternalKey: internalPubkey,
  })
  .addOutput({ script, value: 9_000n })
  .signInput(0, key.tweak(secp.taggedSha256('TapTweak', internalPubkey)));

const valid = psbt.validateSignaturesOfInput(0, (pubkey, hash, sig) => ecc.verifySchnorr(hash, pubkey, sig));
console.log('valid:', valid);
console.log('transaction:', psbt.finalizeAllInputs().extractTransaction().toHex());
