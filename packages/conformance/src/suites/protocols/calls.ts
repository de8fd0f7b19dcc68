// A protocol's case is several calls in a row, so it is a function of its input, which a report prints.
import { type ErrorCode, type KeyPair, type PrivKey, type Provider, type Secp256k1 } from '@secp-kit/core';
import { Call, fails } from '../../case.js';

/** The outcome of a failure that names these parties. */
export function blames(code: ErrorCode, ...indexes: number[]): string {
  return `${fails(code)}, blaming ${indexes.join(', ')}`;
}

/** A Call in which `run` unwraps each Result. The first failure is the outcome, with the parties that it names. */
export function steps<Input>(name: string, input: Input, run: (secp: Secp256k1, input: Input) => unknown): Call {
  return new Call(name, [input], async (secp, [copy]) => {
    try {
      return await run(secp, copy as Input);
    } catch (error) {
      if (!(error instanceof Error && error.name === 'SecpError' && 'code' in error)) throw error;
      const blamed = 'indexes' in error ? `, blaming ${(error.indexes as number[]).join(', ')}` : '';
      return {
        ok: false,
        unwrap: undefined,
        error: { code: `${String(error.code)}${blamed}`, message: error.message },
      };
    }
  });
}

export function privKeyOn(secp: Secp256k1, secret: bigint | Uint8Array): PrivKey {
  return secp.ecPrivKeyParse(secret).unwrap();
}

export function keyPairOn(secp: Secp256k1, secret: bigint | Uint8Array): KeyPair {
  return secp.ecKeyPairCreate(privKeyOn(secp, secret));
}

/** Runs `use` on a new handle whose randomness is always these bytes. */
export function withRandomBytes<T>(provider: Provider, random: Uint8Array, use: (secp: Secp256k1) => T): T {
  const secp = provider.get({ randomBytes: () => random });
  try {
    return use(secp);
  } finally {
    secp.close();
  }
}
