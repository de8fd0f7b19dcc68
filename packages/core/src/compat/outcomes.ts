/** Results, turned into what tiny-secp256k1 returns and throws. A failure of the handle itself stays a `SecpError`. */
import { type ErrorCode, type Result, SecpError } from '../base/result.js';

/** tiny-secp256k1's messages, which its users match on. */
const MESSAGES = {
  private: 'Expected Private',
  point: 'Expected Point',
  tweak: 'Expected Tweak',
  hash: 'Expected Hash',
  signature: 'Expected Signature',
  extraData: 'Expected Extra Data (32 bytes)',
  parity: 'Expected Parity (1 | 0)',
  recoveryId: 'Bad Recovery Id',
} as const;

/** The kinds of argument that tiny-secp256k1 has a message for. */
export type Argument = keyof typeof MESSAGES;

function blamesInput(code: ErrorCode): boolean {
  return code.startsWith('invalid-') || ['point-at-infinity', 'high-s', 'verification-failed'].includes(code);
}

/** The value, or the `TypeError` for this kind of argument, with our own error as its cause. */
export function orThrow<T>(argument: Argument, result: Result<T>): T {
  if (result.ok || !blamesInput(result.error.code)) return result.unwrap();
  const { code, message, argument: name } = result.error;
  throw new TypeError(MESSAGES[argument], { cause: new SecpError(code, message, undefined, name) });
}

/** The value, or `null` where the input has none. */
export function orNull<T>(result: Result<T>): T | null {
  return result.ok || !blamesInput(result.error.code) ? result.unwrap() : null;
}
