/** The second round as users call it: each function reads its arguments, then leaves the equations to session.ts. */
import { type SchnorrSignature, Secp256k1 } from '@secp-kit/core';
import {
  ANY_BYTES,
  attempt,
  attemptOn,
  BYTES_32,
  fromBigInt,
  readBytes,
  readOptions,
  refuse,
  requireKeyPair,
  requireOpen,
  taggedHash,
  toBigInt,
  valueOf,
  withSecrets,
} from '@secp-kit/core/internal';
import { bigEndian } from '../common/hash.js';
import { blaming, readParties } from '../common/parties.js';
import type { DeterministicPart, MuSigSession } from './api.js';
import { MAX_SIGNERS, readGroup, readMember } from './group.js';
import { deriveNonce, maskKey, readAggregateNonce, readPublicNonce, sumNonces, writeNonce } from './nonces.js';
import { seal, spend } from './secret-nonce.js';
import { deriveSession, isPartOf, joinParts, type Session, signOnce, signPartial } from './session.js';

const { N } = Secp256k1;

const hashDeterministicNonce = taggedHash('MuSig/deterministic/nonce');

export function startSession(secp: Secp256k1, group: unknown, aggregateNonce: unknown, message: unknown): MuSigSession {
  const session = deriveSession(
    secp,
    readGroup(group),
    readAggregateNonce(secp, aggregateNonce),
    readBytes(message, 'message', ANY_BYTES),
  );
  return Object.freeze<MuSigSession>({
    // Not `attemptOn`: the nonce is spent before even the handle is asked anything.
    sign: (secretNonce, keyPair) =>
      attempt(() =>
        spend(secretNonce, (nonce) => {
          requireOpen(secp);
          return signOnce(secp, session, nonce, requireKeyPair(keyPair));
        }),
      ),
    verifyPartial: (...args) => attemptOn(secp, () => verifyPartial(secp, session, ...args)),
    aggregate: (partials) => attemptOn(secp, () => aggregate(secp, session, partials)),
  });
}

function readPartial(value: unknown, name: string): bigint {
  const s = toBigInt(readBytes(value, name, BYTES_32));
  return s < N ? s : refuse('invalid-signature', `${name} is out of range: it must be less than n.`);
}

function verifyPartial(secp: Secp256k1, session: Session, partial: unknown, nonce: unknown, pubKey: unknown): true {
  const member = readMember(secp, session.group, pubKey);
  return blaming(member.indexes, () => {
    const s = readPartial(partial, 'partial');
    if (isPartOf(secp, session, s, readPublicNonce(secp, nonce, 'publicNonce'), member)) return true;
    return refuse('verification-failed', 'The partial signature is not valid for this session, nonce and key.');
  });
}

function aggregate(secp: Secp256k1, session: Session, partials: unknown): SchnorrSignature {
  const { signers, key } = session.group;
  const parts = readParties(partials, 'partials', MAX_SIGNERS, readPartial);
  if (parts.length !== signers.length) {
    refuse('invalid-argument', `partials must hold ${signers.length}, one from each signer, got ${parts.length}.`);
  }
  const signature = joinParts(secp, session, parts);
  const verdict = secp.schnorrSigVerify(signature, session.message, key);
  if (!verdict.ok && verdict.error.code === 'verification-failed') {
    refuse('verification-failed', 'The partial signatures do not add up. To find who is at fault, use verifyPartial.');
  }
  valueOf(verdict);
  return signature;
}

/** BIP327: DeterministicSign. */
export function signDeterministic(
  secp: Secp256k1,
  keyPair: unknown,
  group: unknown,
  othersNonce: unknown,
  message: unknown,
  options?: unknown,
): DeterministicPart {
  return withSecrets((keep) => {
    const { auxRand } = readOptions(options, ['auxRand']);
    const aux = auxRand === undefined ? undefined : keep(readBytes(auxRand, 'auxRand', BYTES_32));
    const aggregation = readGroup(group);
    const others = readPublicNonce(secp, othersNonce, 'othersNonce');
    const bytes = readBytes(message, 'message', ANY_BYTES);
    const signer = requireKeyPair(keyPair);
    const derived = deriveNonce(secp, signer.pubKey, hashDeterministicNonce, [
      maskKey(keep, signer.privKey, aux),
      writeNonce(others),
      fromBigInt(aggregation.key.x),
      bigEndian(bytes.length, 8),
      bytes,
    ]);
    return spend(seal(derived), (nonce) => {
      const session = deriveSession(secp, aggregation, sumNonces(secp, [nonce.points, others]), bytes);
      return Object.freeze({
        publicNonce: writeNonce(nonce.points),
        partial: signPartial(secp, session, nonce, signer),
      });
    });
  });
}
