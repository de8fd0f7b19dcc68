/** @type {typeof import('node:crypto') | undefined} */
let loaded;

/** An ES module bundle has no `require`, and Node 21 to 22.2 has no `getBuiltinModule`. */
const crypto = () =>
  (loaded ??= Reflect.has(process, 'getBuiltinModule')
    ? process.getBuiltinModule('node:crypto')
    : require('node:crypto'));

/** @type {(buffer: Buffer) => Uint8Array<ArrayBuffer>} The bytes may be secret, so one copy of them is left. */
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

/** @type {typeof import('./hashes.js').sha256OfText} */
exports.sha256OfText = (text) => {
  const node = crypto();
  return Reflect.has(node, 'hash') ? node.hash('sha256', text) : node.createHash('sha256').update(text).digest('hex');
};

/** @type {typeof import('./ciphers.js').pbkdf2} */
exports.pbkdf2 = (hash, password, salt, iterations, length) =>
  take(crypto().pbkdf2Sync(password, salt, iterations, length, hash));
