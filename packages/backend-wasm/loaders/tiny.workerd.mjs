/** Always throws. Importing tiny-secp256k1 here would fail the whole worker, or its build. */
export function requireTiny() {
  throw new Error("workerd cannot import tiny-secp256k1's WebAssembly as an ES module");
}
