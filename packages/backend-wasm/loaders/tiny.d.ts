export type Tiny = typeof import('tiny-secp256k1');

/** The package `tiny-secp256k1`. Node loads it on the first call. */
export function requireTiny(): Tiny;
