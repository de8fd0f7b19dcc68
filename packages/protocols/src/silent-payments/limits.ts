/** A full block holds fewer than 24,400 inputs, or 23,300 Taproot outputs. */
export const MAX_INPUTS = 32_768;
export const MAX_OUTPUTS = 32_768;

/** BIP352's K_max: the most outputs of one transaction for one scan key. */
export const MAX_PER_SCAN_KEY = 2323;

/** Ten times what BIP352 suggests for recovering a wallet. */
export const MAX_LABELS = 1_048_576;
