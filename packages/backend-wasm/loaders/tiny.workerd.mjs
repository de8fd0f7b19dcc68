/** Always throws: this file spares a worker 1.6 MB of WebAssembly that it could not use. */
export function requireTiny() {
  throw new Error('workerd will not compile WebAssembly at run time');
}
