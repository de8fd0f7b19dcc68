/** What secp-kit's own packages share with core. It is no part of the public API, and may change in any release. */
export { digest, sha256OfText } from '#hashes';
export { concat, equalBytes, fromBigInt, isZero, toBigInt } from './base/bytes.js';
export { parseHex, toHex } from './base/hex.js';
export { environmentVariable, processStart } from './base/platform.js';
export {
  attempt,
  callForeign,
  runOrThrow,
  refuse,
  refuseArgument,
  refuseWith,
  resultOf,
  valueOf,
} from './base/refusal.js';
export { Failure, ok } from './base/result.js';
export { SecretHolder } from './base/secret-holder.js';
export { type TaggedHash, taggedHash } from './base/tagged-hash.js';
export { encodeUtf8, hasLoneSurrogate } from './base/utf8.js';
export { type Keep, wiping, withSecrets } from './base/wiping.js';
export { readControl } from './bulk/control.js';
export { type Answers, begin, call, ListWork, runNow, type Steps } from './bulk/list-work.js';
export { add, type Affine, invert, mod } from './curve/affine.js';
export { isNonZeroScalar } from './curve/scalar.js';
export { MAX_ITEMS, readArray, readItemsOf } from './guards/arrays.js';
export { ANY_BYTES, BYTES_32, type BytesRule, exactly, readBytes } from './guards/bytes.js';
export { describeValue, isRecord, refuseType } from './guards/describe.js';
export { readChoice, readFlag, readOptions } from './guards/options.js';
export { isBytes, lengthOf } from './guards/typed-array.js';
export { attemptOn, checkSecp, requireKeyPair, requireOpen, requirePrivKey } from './input/handle.js';
export { ADDEND, readNumber } from './input/scalars.js';
export { defineProviderWithoutKernel } from './provider/define.js';
export { defineKernelProvider, type KernelEngine } from './provider/on-kernel.js';
export { isKind } from './values/kinds.js';
