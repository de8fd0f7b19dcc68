/** BIP327: the session's values, and the equations of Sign, PartialSigVerify and PartialSigAgg. */
import type { KeyPair, PubKey, SchnorrSignature, Secp256k1 } from '@secp-kit/core';
import { concat, fromBigInt, mod, N, refuse, toBigInt } from '@secp-kit/core/internal';
import { take } from '../common/handle.js';
import { taggedHash } from '../common/hash.js';
import { generator, signOf, sum, times } from '../common/points.js';
import { withSecrets } from '../common/secrets.js';
import { type Aggregation, type Member, memberOf } from './group.js';
import { writeNonce } from './nonces.js';
import type { Halves, Nonce } from './secret-nonce.js';

const hashNonceCoefficient = taggedHash('MuSig/noncecoef');
const hashChallenge = taggedHash('BIP0340/challenge');

/** The public values that every signer derives, under the names that BIP327 gives them. */
export interface Session {
  readonly group: Aggregation;
  readonly message: Uint8Array;
  readonly b: bigint;
  readonly R: PubKey;
  readonly e: bigint;
}

export function deriveSession(
  secp: Secp256k1,
  group: Aggregation,
  nonce: Halves<PubKey | undefined>,
  message: Uint8Array,
): Session {
  const groupKey = fromBigInt(group.key.x);
  const b = toBigInt(hashNonceCoefficient(writeNonce(nonce), groupKey, message)) % N;
  // Only a cheat can bring about infinity. Going on with G lets the parts show who it was.
  const R = sum(secp, [nonce[0], times(secp, nonce[1], b)]) ?? generator(secp);
  const e = toBigInt(hashChallenge(fromBigInt(R.x), groupKey, message)) % N;
  return { group, message, b, R, e };
}

/** What a member's key is multiplied by: e·a·sign(Q)·gacc. */
function keyFactor({ group, e }: Session, member: Member): bigint {
  return mod(e * member.coefficient * signOf(group.key) * group.sign, N);
}

/** s = sign(R)·(k₀ + b·k₁) + factor·d. */
export function signPartial(secp: Secp256k1, session: Session, nonce: Nonce, keyPair: KeyPair): Uint8Array {
  if (!keyPair.pubKey.equals(nonce.signer)) refuse('invalid-argument', 'secretNonce was created for another key.');
  const member = memberOf(session.group, keyPair.pubKey);
  return withSecrets((keep) => {
    const [k0, k1] = nonce.scalars;
    const scaled = keep(take(secp.ecPrivKeyTweakMul(k1, session.b)));
    const k = keep(take(secp.ecPrivKeyTweakAdd(scaled, keep(k0.exportBytes()))));
    const signed = signOf(session.R) === 1n ? k : keep(take(secp.ecPrivKeyNegate(k)));
    const keyTerm = keep(take(secp.ecPrivKeyTweakMul(keyPair.privKey, keyFactor(session, member))));
    const s = keep(take(secp.ecPrivKeyTweakAdd(signed, keep(keyTerm.exportBytes()))));
    // A part that a fault has changed can leak the key, so it stays a secret until it is found right.
    if (expectedPoint(secp, session, nonce.points, member)?.equals(secp.ecPubKeyCreate(s))) return s.exportBytes();
    return refuse('self-test-failed', 'The provider computed a wrong partial signature, which was withheld.');
  });
}

/** What s·G must be for a member's part: sign(R)·(R₀ + b·R₁) + factor·P. */
function expectedPoint(secp: Secp256k1, session: Session, nonce: Halves<PubKey>, member: Member): PubKey | undefined {
  const sign = signOf(session.R);
  return sum(secp, [
    times(secp, nonce[0], sign),
    times(secp, nonce[1], sign * session.b),
    times(secp, member.key, keyFactor(session, member)),
  ]);
}

/** Whether `s`, which is less than n, is the part of this member with this nonce. */
export function isPartOf(secp: Secp256k1, session: Session, s: bigint, nonce: Halves<PubKey>, member: Member): boolean {
  const expected = expectedPoint(secp, session, nonce, member);
  if (s === 0n) return expected === undefined;
  return expected?.equals(secp.ecPubKeyCreate(take(secp.ecPrivKeyParse(s)))) === true;
}

/** x(R) ‖ (Σ sᵢ + e·sign(Q)·tacc), which may not be valid. */
export function joinParts(secp: Secp256k1, { group, R, e }: Session, parts: readonly bigint[]): SchnorrSignature {
  const s = parts.reduce((total, part) => total + part, e * signOf(group.key) * group.tweak);
  return take(secp.schnorrSigParse(concat(fromBigInt(R.x), fromBigInt(mod(s, N)))));
}
