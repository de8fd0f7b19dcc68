/** @type {typeof import('node:crypto') | undefined} */
let crypto;

/** @type {typeof import('./hashes.js').digest} */
export const digest = (algorithm, data) => {
  // An import would load all of node:crypto's lazy parts with the package.
  crypto ??= process.getBuiltinModule('node:crypto');
  const buffer = crypto.hash(algorithm, data, 'buffer');
  const bytes = new Uint8Array(buffer);
  buffer.fill(0);
  return bytes;
};
