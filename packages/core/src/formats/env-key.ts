/**
 * Which variable of a .env file holds the key. Without a name, one is read only if it is clearly a key, and nothing
 * else in the file may be the key that was meant.
 */
import { attempt, refuseWith } from '../base/refusal.js';
import { fail, Failure } from '../base/result.js';
import { encodingOf, SHORTEST_BASE64 } from './encodings.js';
import {
  hintsAtKey,
  isDoubtful,
  isPassedOver,
  kindNamedBy,
  mentionsPrivateKey,
  namesKey,
  suggestsPublicValue,
} from './env-names.js';
import type { EnvFile, Line, Variable } from './env.js';
import { classOf, type KeyKind, type KeyMaterial, type KeyRequest, loneScalar } from './material.js';
import { isPem } from './pem.js';
import { type FormatResult, refuseEncoding, refuseWithin, refuseWithRemedy } from './refusals.js';
import { isWif } from './wif.js';
import { isQuotable, isWords } from './words.js';

type ValueReader = (value: string) => KeyMaterial;

/** A variable, and what it may hold. */
interface Finding extends Variable {
  /** The kind of key that it may be meant to hold. A damaged key counts, or its neighbour would be read instead. */
  readonly kind: KeyKind | undefined;
  /** `labelled` says what it is, as PEM or WIF does. `plain` is 32 bytes. `mixed` has a key among other text. */
  readonly form: 'labelled' | 'point' | 'plain' | 'mixed' | 'unread';
}

const TOO_SHORT = /* @__PURE__ */ fail('invalid-length', 'key is too short.');
const MOST_NAMES_SHOWN = 12;

/** Reads the variable that was named, or else the only one that may hold the key. */
export function readEnvKey(file: EnvFile, request: KeyRequest, read: ValueReader): KeyMaterial {
  const { variables } = file;
  const name = request.name ?? chooseName(file, request, read);
  const values = variables.filter((variable) => variable.name === name).map(({ value }) => value);
  const value = values[values.length - 1];
  if (value === undefined) refuseChoice('key has no variable of the name that was given.', 'It has', variables);
  // Loaders differ on which of the two counts.
  if (values.some((earlier) => earlier !== '' && earlier !== value)) {
    refuseEncoding(`key sets ${shown(name)} more than once, to different values. Keep only the one to use.`);
  }
  if (value === '') refuseEncoding(`key is missing: the variable ${shown(name)} is empty.`);

  const result = attempt(() => read(value));
  if (!result.ok) {
    return variables.length > 1 ? refuseWithin(shown(name), result.error) : refuseWith(new Failure(result.error));
  }
  const key = result.value;
  if (key.kind !== 'bare' || key.bytes.length !== 32) return key;
  const kind = kindNamedBy(name);
  if (kind === undefined) return key;
  return kind === 'private' ? loneScalar(key.bytes) : { kind: 'x-only', x: key.bytes };
}

/** Whether some variable's value looks like a key. If none does, PEM beside them is just PEM with text around it. */
export function hasKeyInVariable({ variables, strayLines }: EnvFile, read: ValueReader): boolean {
  if (strayLines.some(({ text }) => /=[^=]/.test(text) && !isPem(text) && mayHoldKey(text, read))) return true;
  return variables.some(({ name, value }) => {
    return !isPassedOver(name, true) && (isPem(value) || containsKey(value, read) || isKey(tryRead(value, read)));
  });
}

function chooseName({ variables, strayLines, hasLooseKey }: EnvFile, request: KeyRequest, read: ValueReader): string {
  const { wanted } = request;
  const stray = strayLines.find(({ text }) => mayHoldKey(text, read));
  if (stray) refuseStray(stray, hasLooseKey, variables);

  const findings = variables.map((variable) => examine(variable, request, read));
  const isCertain = ({ name, form }: Finding): boolean =>
    form === 'labelled' || (!isDoubtful(name) && (namesKey(name, 'private') || namesKey(name, 'public')));
  const candidatesFor = (kind: KeyKind): Finding[] => {
    const all = findings.filter((finding) => finding.kind === kind);
    const hasCertain = all.some(isCertain);
    const rivals = all.filter(({ name, form }) => /labelled|mixed/.test(form) || !isPassedOver(name, hasCertain));
    // A reference to one of them is not another key.
    const names = new Set(rivals.filter(({ value }) => !value.startsWith('$')).map(({ name }) => name));
    return rivals.filter(({ value }) => !names.has(/^\$\{?(\w+)\}?$/.exec(value)?.[1] ?? ''));
  };
  const ofWantedKind = candidatesFor(wanted);
  const filled = new Set(ofWantedKind.map(({ name }) => name));
  const unfilled = findings.filter(({ name, kind, value }) => {
    return kind === undefined && !isDoubtful(name) && !isPem(value) && !filled.has(name);
  });
  // If no variable holds a key, the most helpful error is that of the one which should.
  const likeliest = variables.length === 1 ? unfilled[0] : unfilled.find(({ name }) => namesKey(name, wanted));
  if (ofWantedKind.length === 0 && likeliest) return likeliest.name;
  const keys = ofWantedKind.length > 0 ? ofWantedKind : candidatesFor(wanted === 'private' ? 'public' : 'private');

  const distinct = new Set(keys.map(({ value }) => value.replace(/^0x/i, '')));
  if (distinct.size > 1) {
    if (keys[0] && keys.every(({ name }) => name === keys[0]?.name)) return keys[0].name;
    refuseChoice(`key holds ${distinct.size} values that may be keys.`, 'They are in', keys);
  }
  // A hint is not enough while another variable that hints at a key has yet to be filled in.
  const takesHint =
    wanted === 'private' && !unfilled.some(({ name, value }) => hintsAtKey(name) && isUnfilled(name, value));
  const isLikely = ({ name, form }: Finding): boolean => {
    if (isDoubtful(name)) return false;
    if (form !== 'plain') return true;
    if (wanted === 'private' && suggestsPublicValue(name)) return false;
    return variables.length === 1 || (takesHint && hintsAtKey(name));
  };
  const chosen = keys.find(isCertain) ?? keys.find(isLikely);
  if (chosen) return chosen.name;
  const possible = keys.length > 0 ? keys : findings.filter(({ kind }) => kind !== undefined);
  if (possible.length > 0) refuseChoice(`key has no variable that is clearly a ${wanted} key.`, 'It may be', possible);
  const unread = variables.length === 1 ? variables[0] : variables.find(({ value }) => isPem(value));
  return unread?.name ?? refuseChoice('key has no variable that holds a key.', 'It has', variables);
}

function examine({ name, value }: Variable, request: KeyRequest, read: ValueReader): Finding {
  const found = (kind: KeyKind | undefined, form: Finding['form']): Finding => ({ name, value, kind, form });
  // Web Push's standard fixes this key's curve, as P-256, and its encoding.
  if (/VAPID/i.test(name) && /^[\w-]{43}$/.test(value)) return found(undefined, 'unread');

  const result = tryRead(value, read);
  const named = kindNamedBy(name);
  if (result.ok) {
    const key = result.value;
    if (key.kind === 'x-only' && request.format?.startsWith('x-only') && isDoubtful(name)) {
      return found('public', 'plain');
    }
    if (key.kind === 'private' || key.kind === 'encrypted') return found('private', 'labelled');
    if (key.kind !== 'bare') return found('public', 'labelled');
    if (classOf(key) === 'bare') return found(named ?? 'private', 'plain');
  } else if (isPem(value) || value.startsWith('{')) {
    const { code, message } = result.error;
    if (code === 'unsupported-format' && !/encrypted/.test(message)) return found(undefined, 'unread');
    const label = /(PRIVATE|PUBLIC) KEY/i.exec(value)?.[1]?.toLowerCase() as KeyKind | undefined;
    if (label) return found(label, 'labelled');
  }
  const isMixed = /[\s,]|=[^=]/.test(value);
  if (isKey(result) && !(isMixed && containsKey(value, read))) {
    return found(mentionsPrivateKey(name) ? 'private' : 'public', 'point');
  }
  if (containsKey(value, read)) {
    return isMixed ? found(named ?? request.wanted, 'mixed') : found(named ?? 'private', 'unread');
  }
  const isMeantAsKey = !isPlaceholder(value) && (mentionsPrivateKey(name) || namesKey(name, 'public'));
  if (isMeantAsKey) return found(named, 'unread');
  return found(hintsAtKey(name) && !isDoubtful(name) && isLongNumber(value) ? 'private' : undefined, 'unread');
}

function tryRead(value: string, read: ValueReader): FormatResult<KeyMaterial> {
  return value.length < SHORTEST_BASE64 ? TOO_SHORT : attempt(() => read(value));
}

function isKey(result: FormatResult<KeyMaterial>): boolean {
  return result.ok && classOf(result.value) !== undefined;
}

/** Whether a word of `text` is a key, or nearly one. The access token in a URL is not. */
function containsKey(text: string, read: ValueReader): boolean {
  const words = text.replace(/:\/\/[^\s,;]*/g, '').split(/[\s"'`“”‘’=:,;<>()[\]{}]+/);
  return words.some((word) => {
    if (word.length < SHORTEST_BASE64) return false;
    if (/^(?:nsec1|ncryptsec1|suiprivkey1|[xyztuv]prv|6P\w{56}$)/.test(word) || isWif(word)) return true;
    if (word.length >= 48 && word.length <= 72 && encodingOf(word) === 'hex' && !isWords(word.slice(2))) return true;
    const result = tryRead(word, read);
    return isKey(result) || (!result.ok && result.error.remedy?.kind === 'format');
  });
}

function mayHoldKey(line: string, read: ValueReader): boolean {
  const text = line.replace(/\s#.*/, '');
  const [target = '', value = ''] = text.split('=');
  if (mentionsPrivateKey(target) && !isPlaceholder(value.trim())) return true;
  return /(?:PRIVATE|PUBLIC) KEY-/i.test(text) || containsKey(text, read) || isKey(tryRead(text, read));
}

/** Whether a value is empty, or words such as `YOUR_KEY_HERE`, or too short to be a key, a path or a reference. */
function isPlaceholder(value: string): boolean {
  const text = value.replace(/^<|>$/g, '').replace(/^0x/i, '');
  if (/\.[a-z]{2,8}$/i.test(text) || /^(?=.*[1-9])[\da-f]{12,}$/i.test(text)) return false;
  return (text.length < 16 && !/[$/\\]/.test(text)) || (isWords(text) && !/[\da-f]{12}/i.test(text));
}

/** Whether a value may be a key in decimal, as a list of bytes, or in hex with digits lost. An address is not. */
function isLongNumber(value: string): boolean {
  return /^(?:0x)?[\da-f]{32,}$|^\[[\d,\s]{60,}\]$/i.test(value) && !/^0x[\da-f]{40}$/i.test(value);
}

/** Whether a variable that hints at a key is still to get one. `ACCOUNT_INDEX=0` has its value. */
function isUnfilled(name: string, value: string): boolean {
  return namesKey(name, 'private') || /^(?:0x)?\.*$|^[$<]|your|here|todo|change|xxx/i.test(value);
}

function shown(name: string): string {
  return isQuotable(name) ? name : '(a long name)';
}

function refuseStray({ number }: Line, hasLooseKey: boolean, variables: readonly Variable[]): never {
  const whole = hasLooseKey ? ', and the whole is not valid hex, base64 or PEM of one key' : '';
  const finding = `key may be on line ${number}, which is not read as a variable of its own${whole}.`;
  const problem = `${finding} Write it as NAME=value, and check the quotes above it.`;
  return variables.length > 0 ? refuseChoice(problem, 'The file has', variables) : refuseEncoding(problem);
}

function refuseChoice(finding: string, lead: string, variables: readonly Variable[]): never {
  const names = [...new Set(variables.map(({ name }) => name))];
  const rest = names.length > MOST_NAMES_SHOWN ? ` and ${names.length - MOST_NAMES_SHOWN} more` : '';
  const list = names.length > 0 ? ` ${lead} ${names.slice(0, MOST_NAMES_SHOWN).map(shown).join(', ')}${rest}.` : '';
  const advice = names.length > 0 ? 'Pick one with the name option.' : 'The name option is for a .env file.';
  return refuseWithRemedy('invalid-encoding', 'name', finding + list, advice, names.filter(isQuotable));
}
