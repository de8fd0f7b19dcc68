// Checks whose answers come from the reference. Where input has several faults, the code of any one of them is right.
import { call, fails, keyPair, privKey, VALID, type Call, type Check, type Expected } from '../case.js';
import { bytes32, toHex, toInt } from '../reference/bytes.js';
import { decodePoint, liftX, N, P, parity, publicPoint, uncompressed, type Point } from '../reference/curve.js';
import * as ecdsa from '../reference/ecdsa.js';
import * as schnorr from '../reference/schnorr.js';
import { show } from '../show.js';

/** The outcome that is this PubKey. */
export function asPubKey(point: Point | undefined): string {
  return point ? toHex(uncompressed(point)) : fails('point-at-infinity');
}

/** The outcome that is this secret's KeyPair. */
export function asKeyPair(secret: bigint): string {
  const point = publicPoint(secret);
  return show([bytes32(secret), uncompressed(point), bytes32(point.x)]);
}

/** The outcome that is this RecoverableSignature. */
export function asRecoverable(signature: ecdsa.Recoverable): string {
  return show([ecdsa.compact(signature), signature.recoveryId]);
}

/** A RecoverableSignature argument. */
export function recoverable(signature: ecdsa.Recoverable): Call {
  return call('ecdsaRecoverableSignatureParseCompact', ecdsa.compact(signature), signature.recoveryId);
}

function verdict(faults: readonly (string | false)[], isValid: () => boolean): Expected {
  const found = faults.filter((fault) => fault !== false);
  if (found.length > 0) return found;
  return isValid() ? VALID : fails('verification-failed');
}

const inRange = ({ r, s }: ecdsa.Signature): boolean => ecdsa.isScalar(r) && ecdsa.isScalar(s);

/** `key` is 33 or 65 bytes. */
export function ecdsaVerifies(
  signature: ecdsa.Signature,
  digest: Uint8Array,
  key: Uint8Array,
  highS?: 'accept',
): Check {
  const point = decodePoint(key);
  const faults = [
    !point && fails('invalid-public-key'),
    !inRange(signature) && fails('invalid-signature'),
    inRange(signature) && !highS && signature.s > N / 2n && fails('high-s'),
  ];
  return {
    call: call('ecdsaVerify', ecdsa.compact(signature), digest, key, ...(highS ? [{ highS }] : [])),
    expected: verdict(faults, () => point !== undefined && ecdsa.verify(signature, digest, point)),
  };
}

/** Signing, with and without a recovery id. */
export function ecdsaSigns(secret: bigint, digest: Uint8Array, extraEntropy?: Uint8Array): Check[] {
  const signature = ecdsa.sign(secret, digest, extraEntropy);
  const args = [digest, privKey(secret), ...(extraEntropy ? [{ extraEntropy }] : [])];
  return [
    { call: call('ecdsaSign', ...args), expected: toHex(ecdsa.compact(signature)) },
    { call: call('ecdsaSignRecoverable', ...args), expected: asRecoverable(signature) },
  ];
}

/** A signature with no key behind it is `invalid-signature`. */
export function ecdsaRecovers(signature: ecdsa.Recoverable, digest: Uint8Array): Check {
  const point = ecdsa.recover(signature, digest);
  return {
    call: call('ecdsaRecover', recoverable(signature), digest),
    expected: point ? asPubKey(point) : fails('invalid-signature'),
  };
}

/** Verification under the x-only key `keyX`. */
export function schnorrVerifies(signature: Uint8Array, message: Uint8Array, keyX: bigint): Check {
  const faults = [
    !liftX(keyX) && fails('invalid-public-key'),
    (toInt(signature.subarray(0, 32)) >= P || toInt(signature.subarray(32)) >= N) && fails('invalid-signature'),
  ];
  return {
    call: call('schnorrSigVerify', signature, message, bytes32(keyX)),
    expected: verdict(faults, () => schnorr.verify(signature, message, keyX)),
  };
}

/** Signing through each method that takes this message, then verification. */
export function schnorrSigns(secret: bigint, message: Uint8Array, auxRand: Uint8Array): Check[] {
  const signature = schnorr.sign(secret, message, auxRand);
  const methods =
    message.length === 32 ? (['schnorrSigSign', 'schnorrSigSign32'] as const) : (['schnorrSigSign'] as const);
  return [
    ...methods.map((method) => ({
      call: call(method, message, keyPair(secret), { auxRand }),
      expected: toHex(signature),
    })),
    schnorrVerifies(signature, message, publicPoint(secret).x),
  ];
}

/** The claim that `internalX` tweaked by `tweak` is the point with `tweakedX` and `yParity`. */
export function tweakChecks(tweakedX: bigint, yParity: number, internalX: bigint, tweak: bigint): Check {
  const faults = [
    !(liftX(internalX) && liftX(tweakedX)) && fails('invalid-public-key'),
    tweak >= N && fails('invalid-tweak'),
  ];
  return {
    call: call('xOnlyPubKeyTweakAddCheck', bytes32(tweakedX), yParity, bytes32(internalX), bytes32(tweak)),
    expected: verdict(faults, () => {
      const point = schnorr.tweakXOnly(internalX, tweak);
      return point?.x === tweakedX && parity(point) === yParity;
    }),
  };
}
