/** Which variable of a .env file holds the key. Any 32 bytes pass for one, so names count as well as values. */
import { attempt, refuseWith } from '../base/refusal.js';
import { fail, Failure } from '../base/result.js';
import { SHORTEST_BASE64 } from './encodings.js';
import type { Variable } from './env.js';
import { classOf, type KeyKind, type KeyMaterial, type KeyRequest, loneScalar } from './material.js';
import { isPem } from './pem.js';
import { type FormatResult, refuseEncoding, refuseWithin, refuseWithRemedy } from './refusals.js';
import { isQuotable, isWords } from './words.js';

type ValueReader = (value: string) => KeyMaterial;
type Finding = Variable & { readonly result: FormatResult<KeyMaterial> };

const NAMES = {
  private: /PRIV(?:ATE)?(?:[_.-]?KEY|$)/i,
  // Frameworks put PUBLIC before any variable that a browser may see.
  public: /^(?!(?:NEXT|NUXT|EXPO)_PUBLIC_KEY).*PUB(?:LIC)?[_.-]?KEY/i,
} as const;
const SOME_KEY = /KEY|SECRET|PRIV|WALLET|SIGNER|DEPLOYER|OWNER|ACCOUNT|(?:^|_)[PS]K(?:_|\d*$)/i;
const SOMETHING_ELSE = [
  /(?:HASH|DIGEST|SALT|ROOT|NONCE|TOPIC|TOKEN|TXID|PASSWORD|PASSPHRASE|_ID|_IV|KEY_BASE)$/i,
  /(?:JWT|SESSION|COOKIE|WEBHOOK|AUTH|CLIENT|CRON|API|APP)_?SECRET|(?:API|ENCRYPTION|HMAC|AES)_?KEY/i,
  /VAPID|WIREGUARD|25519/i,
];
const TOO_SHORT = /* @__PURE__ */ fail('invalid-length', 'key is too short.');
const MOST_NAMES_SHOWN = 12;

/** Reads the variable that was named, or else the only one that holds a key. */
export function readEnvKey(variables: readonly Variable[], request: KeyRequest, read: ValueReader): KeyMaterial {
  const [first, second] = variables;
  const name = request.name ?? (first && !second ? first.name : chooseName(variables, request.wanted, read));
  const values = variables.filter((variable) => variable.name === name).map(({ value }) => value);
  const value = values[values.length - 1];
  if (value === undefined) refuseChoice('key has no variable of the name that was given.', 'It has', variables);
  // Loaders differ on which of the two counts.
  if (values.some((earlier) => earlier !== '' && earlier !== value)) {
    refuseEncoding(`key sets ${shown(name)} more than once, to different values. Keep only the one to use.`);
  }
  if (value === '') refuseEncoding(`key is missing: the variable ${shown(name)} is empty.`);

  const result = attempt(() => read(value));
  if (!result.ok) return second ? refuseWithin(shown(name), result.error) : refuseWith(new Failure(result.error));
  const key = result.value;
  if (key.kind !== 'bare' || key.bytes.length !== 32) return key;
  const kind = kindNamedBy(name);
  if (kind === undefined) return key;
  return kind === 'private' ? loneScalar(key.bytes) : { kind: 'x-only', x: key.bytes };
}

function kindNamedBy(name: string): KeyKind | undefined {
  if (NAMES.private.test(name)) return 'private';
  if (NAMES.public.test(name)) return 'public';
  return /SECRET/i.test(name) ? 'private' : undefined;
}

function chooseName(variables: readonly Variable[], wanted: KeyKind, read: ValueReader): string {
  const findings = variables.map(({ name, value }): Finding => {
    return { name, value, result: value.length < SHORTEST_BASE64 ? TOO_SHORT : attempt(() => read(value)) };
  });
  const unread = findings.filter((finding) => !holdsKey(finding) && !namesSomethingElse(finding.name));
  const blank = unread.find(({ name, value }) => NAMES[wanted].test(name) && !isPem(value));
  const ofKind = (kind: KeyKind): Finding[] => findings.filter((finding) => kindOf(finding) === kind);
  const ofWantedKind = ofKind(wanted);
  // Where there is none, the refusal of the likeliest variable says the most.
  if (ofWantedKind.length === 0 && blank) return blank.name;
  const keys = ofWantedKind.length > 0 ? ofWantedKind : ofKind(wanted === 'private' ? 'public' : 'private');

  const distinct = new Set(keys.map(({ value }) => value.replace(/^0x/i, '')));
  if (distinct.size > 1) {
    if (keys[0] && keys.every(({ name }) => name === keys[0]?.name)) return keys[0].name;
    refuseChoice(`key holds ${distinct.size} values that may be keys.`, 'They are in', keys);
  }
  // A name that only hints at a key is enough for 32 bare bytes, unless the key's own variable was left blank.
  const takesHint = wanted === 'private' && !blank;
  const sure = keys.find(
    ({ name, result }) =>
      !result.ok || classOf(result.value) !== 'bare' || namesKey(name) || (takesHint && SOME_KEY.test(name)),
  );
  const chosen = sure ?? (keys.length === 0 ? unread.find(({ value }) => isPem(value)) : undefined);
  if (chosen) return chosen.name;
  const possible = keys.length > 0 ? keys : findings.filter(holdsKey);
  if (possible.length > 0) refuseChoice(`key has no variable that is clearly a ${wanted} key.`, 'It may be', possible);
  return refuseChoice('key has no variable that holds a key.', 'It has', variables);
}

function holdsKey({ result }: Finding): boolean {
  return result.ok && classOf(result.value) !== undefined;
}

function namesKey(name: string): boolean {
  return NAMES.private.test(name) || NAMES.public.test(name);
}

function namesSomethingElse(name: string): boolean {
  return SOMETHING_ELSE.some((pattern) => pattern.test(name));
}

/** The kind of key that a variable is meant to hold. A damaged key counts, or its neighbour would be read instead. */
function kindOf(finding: Finding): KeyKind | undefined {
  const { name, value, result } = finding;
  if (result.ok && result.value.kind !== 'bare') {
    return result.value.kind === 'private' || result.value.kind === 'encrypted' ? 'private' : 'public';
  }
  if (isPem(value)) {
    const isForeign =
      !result.ok && result.error.code === 'unsupported-format' && !/encrypted/.test(result.error.message);
    if (isForeign) return undefined;
    return /PRIVATE KEY/i.test(value) ? 'private' : /PUBLIC KEY/i.test(value) ? 'public' : undefined;
  }
  if (namesSomethingElse(name)) return undefined;
  const isPoint = result.ok && classOf(result.value) === 'public';
  if (isPoint && !NAMES.private.test(name)) return 'public';
  return holdsKey(finding) || holdsUnreadKey(finding) ? (kindNamedBy(name) ?? 'private') : undefined;
}

/** Whether a value that was refused is meant as a key, and is not a blank, a placeholder, a path or a reference. */
function holdsUnreadKey({ name, value, result }: Finding): boolean {
  const digits = value.replace(/^0x/i, '');
  const isLong = value.length >= SHORTEST_BASE64 || /^[\da-f]{16,}$/i.test(digits);
  if (!isLong || /^[.~/$]|:\/\//.test(value) || isWords(digits)) return false;
  const isNearlyKey = /^\w{60,68}$/.test(digits) || (!result.ok && result.error.remedy?.kind === 'format');
  return namesKey(name) || (isNearlyKey && SOME_KEY.test(name));
}

function shown(name: string): string {
  return isQuotable(name) ? name : '(a long name)';
}

function refuseChoice(finding: string, lead: string, variables: readonly Variable[]): never {
  const names = [...new Set(variables.map(({ name }) => name))];
  const rest = names.length > MOST_NAMES_SHOWN ? ` and ${names.length - MOST_NAMES_SHOWN} more` : '';
  const list = names.length > 0 ? ` ${lead} ${names.slice(0, MOST_NAMES_SHOWN).map(shown).join(', ')}${rest}.` : '';
  const advice = names.length > 0 ? 'Pick one with the name option.' : 'The name option is for a .env file.';
  return refuseWithRemedy('invalid-encoding', 'name', finding + list, advice, names.filter(isQuotable));
}
