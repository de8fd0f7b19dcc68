/** Keys that are one run of text: with a prefix or a checksum that names them, or as plain hex or base64. */
import { bech32, bech32m } from '@scure/base';
import { refuse } from '../base/refusal.js';
import type { Keep } from '../base/wiping.js';
import { base58Bytes, base64Bytes, decodeText, encodingOf, SHORTEST_BASE64 } from './encodings.js';
import { readMarkedHex } from './key-bytes.js';
import { isSec1Point, type KeyMaterial, type KeyRequest } from './material.js';
import { readMultikey } from './multikey.js';
import { isNcryptsec, isNostrKey, readNcryptsec, readNostrKey } from './nostr.js';
import { refuseEncoding, refuseFormat, refuseGuess } from './refusals.js';
import { hasChecksum, isWif, readWif } from './wif.js';
import { isWords, mayBeName } from './words.js';

const NO_KEY_IN_IT = 'An address is not a key: ask for the key itself, or recover a public key from a signature.';
const GIVE_THE_KEY = 'Give the key itself.';

/** What people take for a key, and what to tell them. */
const LOOKALIKES: readonly (readonly [RegExp, string])[] = [
  [/^(?:0x)?[0-9a-f]{40}$/i, `an Ethereum address. ${NO_KEY_IN_IT}`],
  [/^(?:bc|tb|bcrt)1[02-9ac-hj-np-z]{39,59}$/i, `a Bitcoin address. ${NO_KEY_IN_IT}`],
  [/^(?![0-9a-f]*$)[13][1-9A-HJ-NP-Za-km-z]{25,33}$/, `a Bitcoin address. ${NO_KEY_IN_IT}`],
  [/^[xyztuv](?:prv|pub)\w{107}$/, 'a BIP32 extended key. Derive the key that you need with a BIP32 library.'],
  [/^6P\w{56}$/, 'a key encrypted by BIP38. Decrypt it with a wallet first.'],
  [/^suiprivkey1\w{59}$/i, 'a Sui key. If its scheme is secp256k1, get its hex with sui keytool convert.'],
  [/^t?sp(?:scan|spend)1\w{100,}$/i, 'a BIP392 key for silent payments, which holds two keys. Export each as hex.'],
  [/^(?:t?sp|sprt)1q\w{100,}$/i, 'a silent payment address. Read it with decodeAddress of secp-kit/silent-payments.'],
  [/^(?![a-f\s]*$)(?:[a-z]{3,8}\s+){11,23}[a-z]{3,8}$/i, 'a seed phrase. Derive a key with BIP39 and BIP32 libraries.'],
  [/^(?:ssh-|ecdsa-sha2-)\S+ /, 'an SSH key. SSH does not use secp256k1: make or ask for a secp256k1 key.'],
  [/^(?:Private|Public)-Key: \(\d+ bit\)/, "OpenSSL's listing of a key. Give the file that it lists."],
  [/^\d{75,78}n?$/, 'a decimal number. Write it as 64 hex digits.'],
];

/** What the format `compressed-base64` writes. It needs no padding, so it can be valid base58, or close to hex. */
const COMPRESSED_BASE64 = /^A[g-z0-9+/][A-Za-z0-9+/]{42}$/;

/** Reads text that is not JSON, PEM or a .env file. `readBytes` detects the layout of what hex or base64 holds. */
export function readKeyToken(
  text: string,
  { wanted, keep }: KeyRequest,
  readBytes: (bytes: Uint8Array) => KeyMaterial,
): KeyMaterial {
  if (COMPRESSED_BASE64.test(text)) {
    if (wanted === 'private' && isBase58Key(text, keep)) {
      const problem = 'key is a public key in base64, but a private key is needed, unless it is one in base58.';
      refuseGuess(problem, ['base58'], 'invalid-private-key');
    }
    return { kind: 'bare', bytes: keep(decodeText('key', text, 'base64')) };
  }
  const lookalike = LOOKALIKES.find(([pattern]) => pattern.test(text));
  if (lookalike) refuseFormat(`key looks like ${lookalike[1]}`);
  if (isNcryptsec(text)) return { kind: 'encrypted', sealed: readNcryptsec(text) };
  if (isNostrKey(text)) return readNostrKey(text, keep);
  if (isWif(text)) return readWif(text, keep);
  const multikey = readMultikey(text, keep);
  if (multikey) return multikey;

  const encoding = encodingOf(text);
  if (encoding === 'base64') checkOtherReadings(text, keep);
  const bytes = keep(decodeText('key', text, encoding));
  return (encoding === 'hex' ? readMarkedHex(bytes, wanted) : undefined) ?? readBytes(bytes);
}

/** Any 43 letters and digits are base64 for some key, so text that is also something else must not be read as that. */
function checkOtherReadings(text: string, keep: Keep): void {
  if (/^\$\{?\w+\}?$/.test(text)) {
    refuseEncoding(`key refers to another variable, which is not expanded. ${GIVE_THE_KEY}`);
  }
  const asBase64 = base64Bytes(text);
  const length = asBase64 && keep(asBase64).length;
  if (length !== undefined && length < 24) {
    refuse('invalid-length', `key is ${text.length} characters of text, too few for any key. ${GIVE_THE_KEY}`);
  }

  checkNotName(text);
  const checked = checksumOf(text, keep);
  if (checked) {
    refuseFormat(`key is ${checked} of a kind that is not read, such as an address. If it is a key, export it as hex.`);
  }
  if (!isBase58Key(text, keep)) return;
  if (length === 32) {
    refuseGuess('key has two readings, base58 and base64, which give different keys.', ['base58', 'base64']);
  }
  if (length === 33 && asBase64?.[0] === 0) {
    const problem = 'key has two readings: base58, and base64 of a sign byte and a key, which must be given as hex.';
    refuseGuess(problem, ['base58']);
  }
  refuseGuess('key looks like base58, which has no checksum and so is never guessed.', ['base58']);
}

/** Refuses an empty variable and a placeholder. Both need a character that the format `base64` never writes. */
export function checkNotName(text: string): void {
  const name = /^([A-Za-z_]\w*)=$/.exec(text)?.[1];
  if (name?.includes('_') && mayBeName(name)) {
    if (name.length !== SHORTEST_BASE64) refuseEncoding('key is missing: it is the name of an empty variable.');
    refuseGuess('key has two readings: an empty variable, and base64url.', ['base64url']);
  }
  if (!isWords(text.replace(/^0x/, ''))) return;
  if (text.length !== SHORTEST_BASE64) refuseEncoding(`key is a name, and neither hex nor base64. ${GIVE_THE_KEY}`);
  refuseGuess('key has two readings: a name or a placeholder, and base64url.', ['base64url']);
}

function isBase58Key(text: string, keep: Keep): boolean {
  const bytes = base58Bytes(text);
  return bytes !== undefined && (keep(bytes).length === 32 || isSec1Point(bytes));
}

/** The encoding whose checksum `text` passes, which shows that it is intact. */
function checksumOf(text: string, keep: Keep): string | undefined {
  const words = (bech32.decodeUnsafe(text, 200) ?? bech32m.decodeUnsafe(text, 200))?.words;
  if (words) {
    keep(words);
    return 'bech32';
  }
  const bytes = base58Bytes(text);
  return bytes && hasChecksum(keep(bytes), keep) ? 'Base58Check' : undefined;
}
