/** What a variable's name says about its value. A hash looks just like a key, so for 32 plain bytes the name decides. */
import type { KeyKind } from './material.js';

const KEY_NAMES = {
  private: /PRIV(?:ATE)?(?:[_.-]?KEY|$)/i,
  // Frameworks put PUBLIC before any variable that a browser may see.
  public: /^(?!(?:NEXT|NUXT|EXPO)_PUBLIC_KEY).*PUB(?:LIC)?[_.-]?KEY/i,
} as const;
const ACCOUNT = /PRIV|WALLET|SIGN(?:ER|ING)|DEPLOYER|OWNER|ACCOUNT|(?:^|_)[PS]K(?:_|\d*$)/i;
const PUBLIC_VALUE = /(?:HASH|DIGEST|SALT|TOPIC|TXID|MERKLE_?ROOT)$/i;
const WEB_SECRET = /(?:JWT|SESSION|COOKIE|WEBHOOK|AUTH|CRON)_?SECRET$/i;
const CREDENTIAL =
  /(?:NONCE|TOKEN|PASSWORD|PASSPHRASE|_ID|_IV|(?:CLIENT|API|APP)_?SECRET|(?:API|ENCRYPTION|HMAC|AES)_?KEY)$/i;
const PUBLIC_WORD = /(?:^|_)(?:N?PUB|PUBLIC|X_?ONLY|VERIFY(?:ING)?|VERIFICATION|TX|ROLE|SLOT)(?:_|$)/i;
const DOUBTFUL = [
  /HASH|DIGEST|SALT|TOPIC|TXID|ADDRESS|_ID_|ROOT$|SECRET_KEY_BASE|VAPID|WIREGUARD|25519/i,
  /(?:JWT|SESSION|COOKIE|WEBHOOK|AUTH|CLIENT|CRON|API|APP)_?SECRET|(?:API|ENCRYPTION|HMAC|AES)_?KEY/i,
  CREDENTIAL,
];

/** Whether the name is that of a key of this kind, as `DEPLOYER_PRIVATE_KEY` or `PUBKEY` is. */
export function namesKey(name: string, kind: KeyKind): boolean {
  return KEY_NAMES[kind].test(name);
}

/** Whether the name speaks of a private or secret key, whatever else it says. */
export function mentionsPrivateKey(name: string): boolean {
  if (namesKey(name, 'private') || /SEC_?KEY/i.test(name)) return true;
  return /KEY/i.test(name) && /PRIVATE|SECRET|PRIV[_.-]/i.test(name);
}

/** Which half of a pair 32 plain bytes under this name are, if the name says. */
export function kindNamedBy(name: string): KeyKind | undefined {
  if (namesKey(name, 'private')) return 'private';
  if (namesKey(name, 'public')) return 'public';
  return mentionsPrivateKey(name) || /SECRET/i.test(name) ? 'private' : undefined;
}

/** Whether the name suggests a private key, as `DEPLOYER` does. */
export function hintsAtKey(name: string): boolean {
  return /KEY|SECRET/i.test(name) || ACCOUNT.test(name);
}

/** Whether the name has a word for a public key or a hash, as `SIGNER_PUBLIC` and `OWNER_ROLE` do. */
export function suggestsPublicValue(name: string): boolean {
  return PUBLIC_WORD.test(name.replace(/^(?:NEXT|NUXT|EXPO)_PUBLIC_/i, ''));
}

/** Whether the name may be that of something else. Plain bytes under it are read only if it is asked for. */
export function isDoubtful(name: string): boolean {
  return DOUBTFUL.some((pattern) => pattern.test(name));
}

/**
 * Whether the name is so plainly that of something else that its value is not a candidate. An API key may be a
 * secp256k1 key, so it is passed over only beside a variable that is certainly one.
 */
export function isPassedOver(name: string, besideCertainKey: boolean): boolean {
  if (mentionsPrivateKey(name)) return false;
  if (PUBLIC_VALUE.test(name)) return true;
  return !ACCOUNT.test(name) && (WEB_SECRET.test(name) || (besideCertainKey && CREDENTIAL.test(name)));
}
