// BIP352 for a sender and a receiver whose secrets are all known, so that most of it is arithmetic on scalars.
import { bytes32, concat, toHex, toInt } from './bytes.js';
import { compressed, N, publicPoint } from './curve.js';
import { withEvenY } from './schnorr.js';
import { taggedHash } from './sha256.js';

export interface Input {
  readonly outpoint: Uint8Array;
  readonly secret?: bigint;
  readonly taproot?: boolean;
}

const u32 = (value: number): Uint8Array => bytes32(BigInt(value)).slice(28);

/** h·a, whose point is the transaction's tweak. */
export function tweakSecret(inputs: readonly Input[]): bigint {
  const keys = inputs.map(({ secret = 0n, taproot }) => (taproot ? withEvenY(secret).secret : secret));
  const sum = keys.reduce((a, b) => a + b) % N;
  const { outpoint } = inputs.reduce((a, b) => (toHex(b.outpoint) < toHex(a.outpoint) ? b : a));
  return (sum * toInt(taggedHash('BIP0352/Inputs', concat(outpoint, compressed(publicPoint(sum)))))) % N;
}

/** l_m, or 0 for no label. */
export function labelSecret(scanSecret: bigint, label: number | undefined): bigint {
  return label === undefined ? 0n : toInt(taggedHash('BIP0352/Label', concat(bytes32(scanSecret), u32(label))));
}

/** t_k. */
export function outputTweak(tweak: bigint, scanSecret: bigint, k: number): bigint {
  return toInt(taggedHash('BIP0352/SharedSecret', concat(compressed(publicPoint(tweak * scanSecret)), u32(k))));
}
