/** BIP327: the session's values, and the equations of Sign, PartialSigVerify and PartialSigAgg. */
import { type Bytes, type KeyPair, type PrivKey, type PubKey, type SchnorrSignature, Secp256k1 } from '@secp-kit/core';
import { concat, fromBigInt, mod, refuse, taggedHash, toBigInt, valueOf, withSecrets } from '@secp-kit/core/internal';
import { generator, plusMultipleOfG, signOf, sum, times } from '../common/points.js';
import { sumSecrets } from '../common/secrets.js';
import { type Aggregation, type Member, memberOf, negationAdvice } from './group.js';
import { signedNonces } from './nonce-record.js';
import { writeNonce } from './nonces.js';
import type { Halves, Nonce } from './secret-nonce.js';

const { N } = Secp256k1;

const hashNonceCoefficient = taggedHash('MuSig/noncecoef');
const hashChallenge = taggedHash('BIP0340/challenge');
const hashSession = taggedHash('secp-kit/musig2/session');

/** The public values that every signer derives, under the names that BIP327 gives them. */
export interface Session {
  readonly group: Aggregation;
  readonly message: Uint8Array;
  readonly b: bigint;
  readonly R: PubKey;
  readonly e: bigint;
  /** c·P, for the members whose parts have been checked. */
  readonly keyTerms: Map<Member, PubKey | undefined>;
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
  return { group, message, b, R, e, keyTerms: new Map() };
}

/** With c for this, every part satisfies sign(R)·s·G = R₀ + b·R₁ + c·P. */
function keyFactor({ group, R, e }: Session, member: Member): bigint {
  return mod(signOf(R) * e * member.coefficient * signOf(group.key) * group.sign, N);
}

/** b·R₁ + c·P. */
function scaledTerms(secp: Secp256k1, session: Session, second: PubKey, member: Member): PubKey | undefined {
  const { b, keyTerms } = session;
  if (!keyTerms.has(member)) keyTerms.set(member, times(secp, member.key, keyFactor(session, member)));
  return sum(secp, [times(secp, second, b), keyTerms.get(member)]);
}

/** `signPartial` for a nonce from the first round, unless a copy of that nonce has signed another session. */
export function signOnce(secp: Secp256k1, session: Session, nonce: Nonce, keyPair: KeyPair): Bytes {
  const { pubKey } = keyPair;
  if (!pubKey.equals(nonce.signer)) {
    refuse('invalid-argument', `secretNonce was created for another key.${negationAdvice(pubKey, [nonce.signer])}`);
  }
  // b and c fix the partial signature, so to sign again with the same two reveals nothing new.
  const factors = [session.b, keyFactor(session, memberOf(session.group, pubKey))];
  const { x } = nonce.points[0];
  const isOnlySession = signedNonces.bind(x, nonce.draw ?? x, toBigInt(hashSession(...factors.map(fromBigInt))));
  // An imported nonce is its importer's to guard: BIP327's own test vectors sign many sessions with one.
  if (isOnlySession || nonce.draw === undefined) return signPartial(secp, session, nonce, keyPair);
  return refuse(
    'invalid-argument',
    'randomBytes repeated itself, so it is not random. The same nonce has already signed another session, and ' +
      'signing this one would reveal the private key.',
  );
}

/**
 * s = sign(R)·(k₀ + b·k₁ + c·d), computed as k₀ + (b − c)·k₁ + c·(k₁ + d). Some providers multiply in BigInts, and this
 * way the private key d goes there only under a mask that is used once.
 */
export function signPartial(secp: Secp256k1, session: Session, nonce: Nonce, keyPair: KeyPair): Bytes {
  const member = memberOf(session.group, keyPair.pubKey);
  const expected = sum(secp, [nonce.points[0], scaledTerms(secp, session, nonce.points[1], member)]);
  return withSecrets((keep) => {
    const scaled = (secret: PrivKey | undefined, factor: bigint): PrivKey | undefined =>
      secret && keep(valueOf(secp.ecPrivKeyTweakMul(secret, mod(factor, N))));
    const [[k0, k1], c] = [nonce.scalars, keyFactor(session, member)];
    const maskedKey = sumSecrets(secp, keep, [k1, keyPair.privKey]);
    const total = sumSecrets(secp, keep, [k0, scaled(k1, session.b - c), scaled(maskedKey, c)]) ?? refuseWrongPartial();
    const s = signOf(session.R) === 1n ? total : keep(valueOf(secp.ecPrivKeyNegate(total)));
    // A part that a fault has changed can leak the key, so it stays a secret until it is found right.
    if (times(secp, expected, signOf(session.R))?.equals(secp.ecPubKeyCreate(s))) return s.exportBytes();
    return refuseWrongPartial();
  });
}

function refuseWrongPartial(): never {
  return refuse('self-test-failed', 'The provider computed a wrong partial signature, which was withheld.');
}

/** Whether `s` is the part of this member with this nonce: b·R₁ + c·P − sign(R)·s·G must be −R₀. */
export function isPartOf(secp: Secp256k1, session: Session, s: bigint, nonce: Halves<PubKey>, member: Member): boolean {
  const rest = plusMultipleOfG(secp, scaledTerms(secp, session, nonce[1], member), -signOf(session.R) * s);
  return rest?.equals(valueOf(secp.ecPubKeyNegate(nonce[0]))) === true;
}

/** x(R) ‖ (Σ sᵢ + e·sign(Q)·tacc), which may not be valid. */
export function joinParts(secp: Secp256k1, { group, R, e }: Session, parts: readonly bigint[]): SchnorrSignature {
  const s = parts.reduce((total, part) => total + part, e * signOf(group.key) * group.tweak);
  return valueOf(secp.schnorrSigParse(concat(fromBigInt(R.x), fromBigInt(mod(s, N)))));
}
