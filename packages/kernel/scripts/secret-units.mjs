// The translation units of the secret layer. Runs at install, so it imports nothing.

/**
 * The native units. Each also needs hash/sha256.c, and nothing else of the public kernel.
 *
 * @param {string} arch As `process.arch`.
 * @param {{ ifma: string[], adx: string[] }} fieldFlags The x86 extensions that each field needs.
 * @returns {{ file: string, flags?: string[] }[]}
 */
export function secretUnits(arch, fieldFlags) {
  const x86 = [
    { file: 'secret/path/ifma.c', flags: fieldFlags.ifma },
    { file: 'secret/path/wide64_adx.c', flags: fieldFlags.adx },
  ];
  return [...(arch === 'x64' ? x86 : []), { file: 'secret/path/wide64.c' }];
}

/** The units of its WebAssembly module. */
export const SECRET_WASM_UNITS = ['secret/path/wasm.c', 'hash/sha256.c'];
