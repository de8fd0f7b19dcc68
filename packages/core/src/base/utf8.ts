/** jsdom and older Hermes have no `TextEncoder`. */
const globals: { readonly TextEncoder?: typeof TextEncoder } = globalThis;

/** The first byte of a code point, by the number of bytes that follow it. */
const LEADS = [0, 0xc0, 0xe0, 0xf0];

/** The UTF-8 of text that has no lone surrogate. */
export function encodeUtf8(text: string): Uint8Array {
  if (globals.TextEncoder) return new globals.TextEncoder().encode(text);
  const bytes = new Uint8Array(3 * text.length);
  let length = 0;
  for (const character of text) {
    const code = character.codePointAt(0) ?? 0;
    let following = Number(code >= 0x80) + Number(code >= 0x800) + Number(code >= 0x10000);
    bytes[length++] = (LEADS[following] ?? 0) | (code >> (6 * following));
    while (following-- > 0) bytes[length++] = 0x80 | ((code >> (6 * following)) & 0x3f);
  }
  const exact = bytes.slice(0, length);
  bytes.fill(0); // The text may be a passphrase.
  return exact;
}

/** Whether text holds half of a surrogate pair, which UTF-8 cannot encode. */
export function hasLoneSurrogate(text: string): boolean {
  return /[\ud800-\udbff](?![\udc00-\udfff])|(?:^|[^\ud800-\udbff])[\udc00-\udfff]/.test(text);
}
