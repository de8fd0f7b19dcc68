// TypeScript declares this only together with the DOM.
declare namespace WebAssembly {
  const Module: new (bytes: Uint8Array) => object;
}

declare module '*.wasm' {
  const compiled: object;
  export default compiled;
}
