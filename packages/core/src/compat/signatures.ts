import type { Secp256k1 } from '../api/secp256k1.js';
import { concat, isBelow, subtract } from '../base/bytes.js';
import { attempt } from '../base/refusal.js';
import { fail, type Result } from '../base/result.js';
import { wiping } from '../base/wiping.js';
import { N_BYTES, P_BYTES } from '../curve/constants.js';
import { isScalar } from '../curve/scalar.js';
import { exactly } from '../guards/bytes.js';
import { readRecoveryId } from '../input/scalars.js';
import { checkEcdsaRange, readSchnorrSignature } from '../input/signatures.js';
import type { PubKey } from '../values/public-keys.js';
import type { PrivKey } from '../values/secrets.js';
import type { SignatureFunctions } from './api.js';
import { chooseFormat, parsePoint, parseXOnly, POINT, read, withPrivate } from './arguments.js';
import { orNull, orThrow } from './outcomes.js';

type Signer<T> = (digest: Uint8Array, privKey: PrivKey, extra: Uint8Array | undefined) => Result<T>;

const SIGNATURE = exactly(64);
const P_MINUS_N = subtract(P_BYTES, N_BYTES);
const X_OUT_OF_FIELD = fail('invalid-signature', 'A recovery id of 2 or 3 needs an r below p - n.');

/** Signing, verification and recovery. */
export function signatureFunctions(secp: Secp256k1): SignatureFunctions {
  function signWith<T>(signer: Signer<T>, hash: unknown, privateKey: unknown, extraData: unknown): T {
    const digest = read('hash', hash);
    return withPrivate(secp, privateKey, (privKey) => {
      if (extraData === undefined) return signer(digest, privKey, undefined).unwrap();
      return wiping(read('extraData', extraData), (extra) => signer(digest, privKey, extra).unwrap());
    });
  }
  const signRecoverable: SignatureFunctions['signRecoverable'] = (hash, privateKey, extraData) => {
    const { signature, recoveryId } = signWith(
      (digest, privKey, extraEntropy) => secp.ecdsaSignRecoverable(digest, privKey, { extraEntropy }),
      hash,
      privateKey,
      extraData,
    );
    return { signature: signature.toBytes(), recoveryId };
  };

  return {
    sign: (hash, privateKey, extraData) => signRecoverable(hash, privateKey, extraData).signature,
    signRecoverable,
    signSchnorr: (hash, privateKey, extraData) =>
      signWith(
        (message, privKey, auxRand = new Uint8Array(32)) =>
          secp.schnorrSigSign32(message, secp.ecKeyPairCreate(privKey), { auxRand }),
        hash,
        privateKey,
        extraData,
      ).toBytes(),

    verify(hash, point, signature, strict) {
      const [digest, key, compact] = [read('hash', hash), read('point', point, POINT), readCompact(signature)];
      if (orNull(secp.ecdsaVerify(compact, digest, key, { highS: strict === true ? 'reject' : 'accept' }))) return true;
      parsePoint(secp, key); // A key that is off the curve throws.
      return false;
    },
    verifySchnorr(hash, point, signature) {
      const [message, key, bytes] = [read('hash', hash), read('point', point), read('signature', signature, SIGNATURE)];
      const inRange = attempt(() => readSchnorrSignature(bytes));
      if (orNull(secp.schnorrSigVerify(orThrow('signature', inRange), message, key))) return true;
      parseXOnly(secp, key); // A key that is off the curve throws.
      return false;
    },

    recover(hash, signature, recoveryId, compressed) {
      const [digest, compact] = [read('hash', hash), readCompact(signature)];
      const checkedId = attempt(() => readRecoveryId(recoveryId));
      const id = orThrow('recoveryId', checkedId);
      orThrow('signature', secp.ecdsaSignatureParseCompact(compact));
      if (id >= 2 && !isBelow(P_MINUS_N, compact)) orThrow('recoveryId', X_OUT_OF_FIELD);

      const recovered = secp.ecdsaRecover(concat(compact, Uint8Array.of(id)), digest);
      // tiny-secp256k1 throws where r is no x coordinate, even if r + n is one and gives a key. Here that key wins.
      const throws = !recovered.ok && !secp.xOnlyPubKeyParse(compact.subarray(0, 32)).ok;
      const pubKey = throws ? orThrow<PubKey>('signature', recovered) : orNull(recovered);
      return pubKey && pubKey.toBytes(chooseFormat(compressed, false));
    },
  };
}

/** r‖s, each below n. An r or s of 0 passes, since tiny-secp256k1 verifies that as false. */
function readCompact(value: unknown): Uint8Array {
  const compact = read('signature', value, SIGNATURE);
  if (isScalar(compact) && isScalar(compact, 32)) return compact;
  const refusal = attempt(() => checkEcdsaRange(compact));
  return orThrow('signature', refusal);
}
