/** The contract of c/secret/secret.h, as the addon and the WebAssembly module both offer it. */

/** Offsets in a `secret_call`. */
export const CallLayout = { secret: 0, operand: 32, entropy: 64, point: 96, result: 160, size: 225 } as const;

/** `secret_operation`. */
export const Operation = {
  randomize: 0,
  publicKey: 1,
  add: 2,
  multiply: 3,
  negate: 4,
  ecdh: 5,
  ecdsaSign: 6,
  ecdsaSignWithEntropy: 7,
  schnorrSign: 8,
} as const;

/** `secret_status`. */
export const Status = { done: 0, zero: 1, refused: 2, fault: 3 } as const;

/** One path of the secret layer, with a blinding of its own. The functions that return a number give a `Status`. */
export interface SecretHost {
  /** The `secret_call` that the functions read and write. */
  readonly call: Uint8Array;
  run(operation: number, message: Uint8Array | undefined): number;
  /** With the call's secret. */
  ecdhMany(keys: Uint8Array, points: Uint8Array): number;
  readonly background?: {
    readonly threads: number;
    /** With the call's secret, which is copied at once. The status follows the points. */
    ecdhMany(keys: Uint8Array): Promise<Uint8Array>;
  };
  /** Clears whatever a call can have left behind, even one that was cut short, and makes ready for the next. */
  wipe(): void;
}
