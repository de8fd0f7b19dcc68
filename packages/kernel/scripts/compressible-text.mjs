// How a module is written into a browser's bundle. `decode` of loaders/wasm.mjs undoes it.

const RADIX = 87;
const MIN_COPY = 12;

/** @type {(value: number) => string} */
const digit = (value) => String.fromCharCode(40 + (Math.floor(value) % RADIX));

/** @type {(bytes: Buffer) => Map<string, number[]>} Where each run of MIN_COPY bytes starts. */
function indexOf(bytes) {
  /** @type {Map<string, number[]>} */
  const starts = new Map();
  for (let start = 0; start + MIN_COPY <= bytes.length; start++) {
    const run = bytes.toString('latin1', start, start + MIN_COPY);
    if (starts.has(run)) starts.get(run)?.push(start);
    else starts.set(run, [start]);
  }
  return starts;
}

/**
 * ASCII that writes a byte the same way wherever it stands, and so compresses a fifth better than base64, which does not.
 * A byte is the character 40 + byte % 87, after `#` if it is 87 or more, or after `%` if it is 174 or more.
 *
 * Bytes that `other` has too are copied from there, since gzip does not look that far back. A copy is `!`, three digits
 * for where it starts, and two for its length.
 *
 * @param {Buffer} bytes
 * @param {Buffer} [other] Another module in the same bundle.
 * @returns {string}
 */
export function toCompressibleText(bytes, other = Buffer.of()) {
  const starts = indexOf(other);
  let text = '';
  for (let at = 0; at < bytes.length;) {
    let [from, length] = [0, 0];
    for (const start of starts.get(bytes.toString('latin1', at, at + MIN_COPY)) ?? []) {
      const most = Math.min(RADIX ** 2 - 1, bytes.length - at);
      let same = 0;
      while (same < most && bytes[at + same] === other[start + same]) same++;
      if (same > length) [from, length] = [start, same];
    }
    const byte = bytes.readUInt8(at);
    if (length > 0) text += `!${[from / RADIX ** 2, from / RADIX, from, length / RADIX, length].map(digit).join('')}`;
    else text += (['', '#', '%'][Math.floor(byte / RADIX)] ?? '') + digit(byte);
    at += length || 1;
  }
  return text;
}
