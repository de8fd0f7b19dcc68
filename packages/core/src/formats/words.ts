/** Names and placeholders use the same characters as base64. These tests tell them from random text. */

const WORD = /^(?:[A-Z0-9]{0,20}|[A-Z]?[a-z0-9]{1,20})$/;

/** Whether `text` is plainly words, as in `YOUR_KEY_HERE`. Random base64url of a key's length almost never is. */
export function isWords(text: string): boolean {
  const words = text.split(/[_.-]/);
  return words.length > 1 && words.every((word) => WORD.test(word));
}

/** Whether `text` could be a name, in camel case too. Random base64 falls into pieces of about two characters. */
export function mayBeName(text: string): boolean {
  if (!/[a-z]/.test(text) || !/[A-Z]/.test(text)) return true;
  const pieces = text.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g) ?? [];
  return pieces.length <= 2 + 0.3 * text.length;
}

/** Whether `name` is safe to show in a message. Any text before an = is taken for a name, so it could be part of a key. */
export function isQuotable(name: string): boolean {
  return name.length < 20 || isWords(name) || /^(?:[A-Z_]+|[A-Z]?[a-z]+(?:_?[A-Z][a-z]{2,})+)\d?$/.test(name);
}
