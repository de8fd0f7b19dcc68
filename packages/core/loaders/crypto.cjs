// `#hashes` and `#aes` on Node.

/** @type {typeof import('node:crypto') | undefined} */
let loaded;

/** An ES module bundle has no `require`, and Node 21 to 22.2 has no `getBuiltinModule`. */
const crypto = () =>
  (loaded ??= Reflect.has(process, 'getBuiltinModule')
    ? process.getBuiltinModule('node:crypto')
    : require('node:crypto'));

/** @type {(buffer: Buffer) => Uint8Array} The bytes may be secret, so one copy of them is left. */
function take(buffer) {
  const bytes = new Uint8Array(buffer);
  buffer.fill(0);
  return bytes;
}

/** @type {typeof import('./hashes.js').digest} */
exports.digest = (algorithm, data) => {
  const node = crypto();
  // `hash` is the faster, but came with Node 21.7.
  return take(
    Reflect.has(node, 'hash') ? node.hash(algorithm, data, 'buffer') : node.createHash(algorithm).update(data).digest(),
  );
};

/** @type {(cipher: { update(data: Uint8Array): Buffer, final(): Buffer }, data: Uint8Array) => Uint8Array} */
function transform(cipher, data) {
  const parts = [cipher.update(data)];
  try {
    parts.push(cipher.final());
    return take(Buffer.concat(parts));
  } finally {
    for (const part of parts) part.fill(0);
  }
}

/** @type {typeof import('./aes.js').aes} */
exports.aes = (mode, key, iv) => {
  const name = `aes-${key.length * 8}-${mode}`;
  return {
    encrypt: (data) => transform(crypto().createCipheriv(name, key, iv), data),
    decrypt: (data) => transform(crypto().createDecipheriv(name, key, iv), data),
  };
};
