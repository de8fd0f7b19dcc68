import { type ErrorInfo, KeyPair, PrivKey, type Result, type Secp256k1, SecpError, SharedSecret } from 'secp-kit';
import type { NamedMethod } from './methods.js';
import { hex } from './scene.js';

/** What a call came to, as plain data: value types have no visible members, so `toEqual` finds any two equal. */
export type Outcome = { value: unknown; error?: undefined } | { error: ErrorInfo };

const isResult = (value: unknown): value is Result<unknown> => value instanceof Object && 'unwrap' in value;

export function plain(value: unknown): unknown {
  if (isResult(value)) return value.ok ? plain(value.value) : { ...value.error };
  if (value instanceof Uint8Array) return hex(value);
  if (value instanceof PrivKey || value instanceof SharedSecret) return hex(value.exportBytes());
  if (value instanceof KeyPair) return [value.privKey, value.pubKey, value.xOnlyPubKey].map(plain);
  if (Array.isArray(value)) return value.map(plain);
  if (!(value instanceof Object)) return value;
  return 'y' in value ? [JSON.stringify(value), value.y] : JSON.stringify(value);
}

/** Calls a method, and rejects unless it keeps its promise: a Result and no throw, or else only a SecpError. */
export async function outcomeOf(method: NamedMethod, secp: Secp256k1, args: readonly unknown[]): Promise<Outcome> {
  let answer: unknown;
  try {
    answer = await method.run(secp, args);
  } catch (thrown) {
    if (!method.safe && thrown instanceof SecpError) return { error: thrown };
    throw new Error(`${method.name} threw`, { cause: thrown });
  }
  if (!method.safe) return { value: plain(answer) };
  if (!isResult(answer)) throw new Error(`${method.name} gave no Result`);
  return answer.ok ? { value: plain(answer) } : { error: answer.error };
}
