// The translation units of the secret layer. Runs at install, so it imports nothing.

/**
 * The native units. Each needs hash/sha256.c, and nothing else of the public kernel.
 *
 * @type {{ file: string, extension?: 'ifma' | 'adx' }[]}
 */
export const SECRET_UNITS = [
  { file: 'secret/path/ifma.c', extension: 'ifma' },
  { file: 'secret/path/wide64_adx.c', extension: 'adx' },
  { file: 'secret/path/wide64.c' },
];

/** The units of its WebAssembly module. */
export const SECRET_WASM_UNITS = ['secret/path/wasm.c', 'hash/sha256.c'];
