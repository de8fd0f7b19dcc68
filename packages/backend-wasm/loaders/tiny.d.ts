export type Tiny = typeof import('tiny-secp256k1');

/** The package `tiny-secp256k1`, which starts on the first call. `isCopy` is set where the installed one failed. */
export function requireTiny(): Tiny & { readonly isCopy?: true };
