// The loaders import these files of the build. Declared here, they need not exist when the source is checked.

declare module '*wasm.cjs' {
  export const base64: string;
}

declare module '*wasm.mjs' {
  export const text: string;
}

declare module '*/build/noble.cjs' {
  export const requireNoble: typeof import('../packages/backend-pure/loaders/noble.js').requireNoble;
}

declare module '*/build/tiny.mjs' {
  export const requireTiny: typeof import('../packages/backend-wasm/loaders/tiny.js').requireTiny;
}

declare module '*/build/ciphers.cjs' {
  const ciphers: typeof import('../packages/core/loaders/ciphers.js');
  export = ciphers;
}
