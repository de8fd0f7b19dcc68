/** The private key that each of a sender's inputs contributes. With a wrong one, nobody can find the payment. */
import type { PrivKey, PubKey, Secp256k1 } from '@secp-kit/core';
import {
  concat,
  equalBytes,
  type Keep,
  readBytes,
  readFlag,
  refuse,
  requirePrivKey,
  valueOf,
} from '@secp-kit/core/internal';
import { tapTweak } from '../common/hash.js';
import { signOf } from '../common/points.js';
import { hash160, parseScript, SCRIPT, type Script } from './scripts.js';

export const SENDER_MEMBERS = ['prevoutScript', 'privKey', 'eligible', 'taproot'] as const;

type SenderInput = Readonly<Partial<Record<(typeof SENDER_MEMBERS)[number], unknown>>>;

/** When a coin of each type contributes no key. */
const INELIGIBLE = {
  P2TR: "its internal key is BIP341's unspendable one, and it is spent by a script",
  P2WPKH: 'its public key is uncompressed',
  P2SH: 'it wraps anything but P2WPKH',
  P2PKH: 'its public key is uncompressed',
};

/** The key of an input that names the script that it spends, checked against that script. */
export function readCheckedKey(secp: Secp256k1, keep: Keep, input: SenderInput, name: string): PrivKey | undefined {
  const script = parseScript(readBytes(input.prevoutScript, `${name}.prevoutScript`, SCRIPT));
  const { type } = script;
  const reject = (fault: string): never => refuse('invalid-argument', `${name} ${fault}.`);
  const isEligible = input.eligible === undefined ? undefined : readFlag(input.eligible, `${name}.eligible`);

  if (type === 'future SegWit') {
    refuse('unsupported-format', `${name} spends a SegWit version above 1, so receivers would skip the transaction.`);
  }
  if (input.taproot !== undefined && readFlag(input.taproot, `${name}.taproot`) !== (type === 'P2TR')) {
    reject('has a taproot flag that contradicts its prevoutScript. Leave the flag out');
  }
  if (type === 'other') {
    if (input.privKey === undefined && !isEligible) return undefined;
    return reject(
      'has a prevoutScript that is not P2TR, P2WPKH, P2SH or P2PKH, so it contributes no key. ' +
        'If that is the scriptPubKey of the coin, leave out privKey and eligible',
    );
  }
  if (isEligible === false) {
    return input.privKey === undefined ? undefined : reject('has both privKey and eligible: false. Give only one');
  }
  if (input.privKey === undefined) {
    reject(`spends a ${type} coin, so it needs its privKey. Give eligible: false only if ${INELIGIBLE[type]}`);
  }

  const privKey = requirePrivKey(input.privKey, `${name}.privKey`);
  const pubKey = secp.ecPubKeyCreate(privKey);
  if (type === 'P2TR') {
    if (!equalBytes(pubKey.xOnly().toBytes(), script.payload)) {
      reject(`has a privKey that does not spend its P2TR prevoutScript. ${taprootAdvice(secp, pubKey, script)}`);
    }
    // A receiver sees only the x of a Taproot key, and takes its y to be even.
    return signOf(pubKey) < 0n ? keep(valueOf(secp.ecPrivKeyNegate(privKey))) : privKey;
  }
  if (paysTo(script, pubKey.toBytes())) return privKey;
  if (paysTo(script, pubKey.toBytes('uncompressed'))) return undefined; // Receivers skip an uncompressed key.
  const advice = type === 'P2SH' ? `. If ${INELIGIBLE.P2SH}, give eligible: false in place of the key` : '';
  return reject(`has a privKey that does not spend its ${type} prevoutScript${advice}`);
}

/** The key of an input in the deprecated form, which has no script to check it against. */
export function readUncheckedKey(secp: Secp256k1, keep: Keep, input: SenderInput, name: string): PrivKey | undefined {
  if (input.eligible !== undefined) refuse('invalid-argument', `${name} has eligible, so it needs prevoutScript too.`);
  const isTaproot = readFlag(input.taproot, `${name}.taproot`);
  if (input.privKey === undefined) return undefined;
  const privKey = requirePrivKey(input.privKey, `${name}.privKey`);
  return isTaproot && signOf(secp.ecPubKeyCreate(privKey)) < 0n
    ? keep(valueOf(secp.ecPrivKeyNegate(privKey)))
    : privKey;
}

/** Whether a P2PKH, P2WPKH or P2SH-P2WPKH script pays to these bytes of a public key. */
function paysTo({ type, payload }: Script, pubKey: Uint8Array): boolean {
  const keyHash = hash160(pubKey);
  return equalBytes(payload, type === 'P2SH' ? hash160(concat(Uint8Array.of(0, 20), keyHash)) : keyHash);
}

function taprootAdvice(secp: Secp256k1, pubKey: PubKey, { payload }: Script): string {
  const { xOnlyPubKey } = valueOf(secp.xOnlyPubKeyTweakAdd(pubKey, tapTweak(pubKey)));
  const cause = equalBytes(xOnlyPubKey.toBytes(), payload) ? 'It is the internal key. ' : '';
  return `${cause}Give the key of the tweaked output, which keyPairXOnlyTweakAdd derives`;
}
