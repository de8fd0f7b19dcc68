// The verifications of the other suites as items of `verifyMany`: ECDSA with no hint, its own, and wrong ones.
import { sha256, sha384, sha512 } from '@noble/hashes/sha2.js';
import type { EcdsaItem, EcdsaVerifyOptions, Result, Secp256k1, VerifyItem } from '@secp-kit/core';
import { Call, type Check } from '../../case.js';
import { once } from '../../once.js';
import { buildLeniently } from '../../evaluate.js';
import { utf8 } from '../../reference/bytes.js';
import { isPlainObject, show } from '../../show.js';
import { range } from '../samples.js';
import { sharedCall, verdictsFor } from './shared-call.js';
import { refusedBy, schnorrItem } from './signed.js';

/** An item, and the options that it must be verified under. */
interface Entry {
  readonly item: VerifyItem;
  readonly options?: unknown;
}

type Hinter = (secp: Secp256k1, item: EcdsaItem) => number | undefined;

const HASHES: Record<string, ((bytes: Uint8Array) => Uint8Array) | undefined> = { sha256, sha384, sha512 };

/** The digest and the policy in the arguments of `ecdsaVerifyMessage`, unless it is those that a case gets wrong. */
function asDigest([, message, , options = {}]: readonly unknown[]): [Uint8Array, unknown] | undefined {
  if (!isPlainObject(options) || !(message instanceof Uint8Array || typeof message === 'string')) return undefined;
  const { hash = 'sha256', ...policy } = options;
  const hashOf = typeof hash === 'string' ? HASHES[hash] : undefined;
  return hashOf && [hashOf(typeof message === 'string' ? utf8(message) : message).slice(0, 32), policy];
}

function toEntry(secp: Secp256k1, { name, args }: Call): Entry {
  const [a, b, c, d] = buildLeniently(secp, args) as [never, never, never, never];
  if (name === 'schnorrSigVerify') return { item: { kind: 'schnorr', signature: a, message: b, pubKey: c } };
  if (name === 'ecdsaVerify') return { item: { kind: 'ecdsa', signature: a, digest: b, pubKey: c }, options: d };
  return { item: { kind: 'tweak', tweaked: a, parity: b, internal: c, tweak: d } };
}

/** Only the C kernel reads a recovery id as a hint, so the search for one is skipped elsewhere. */
const ownHint: Hinter = (secp, { signature, digest, pubKey }) => {
  if (!secp.describe().kernel) return 0;
  const parsed = secp.ecdsaSignatureParseCompact(signature as Uint8Array);
  const found = parsed.andThen((compact) => secp.ecdsaFindRecoveryId(compact, digest, pubKey));
  return found.ok ? found.value.recoveryId ^ Number(!parsed.unwrap().hasLowS) : 0;
};

/** One call for each set of options. A call that refuses its options refuses its items. */
function verdicts(secp: Secp256k1, calls: readonly Call[], hint: Hinter): string[] {
  const groups = new Map<string, { options: unknown; items: VerifyItem[]; places: number[] }>();
  calls.forEach((call, place) => {
    const { item, options } = toEntry(secp, call);
    const name = show(call.name === 'ecdsaVerify' ? call.args[3] : undefined);
    const group = groups.get(name) ?? { options, items: [], places: [] };
    group.items.push(item.kind === 'ecdsa' ? { ...item, recoveryId: hint(secp, item) } : item);
    group.places.push(place);
    groups.set(name, group);
  });
  const answers = calls.map(() => 'refused');
  for (const { options, items, places } of groups.values()) {
    const answer = secp.verifyMany(items, options as EcdsaVerifyOptions);
    if (codeOf(answer) === 'invalid-argument') continue;
    const refused = new Set(refusedBy(answer));
    for (const [index, place] of places.entries()) if (!refused.has(index)) answers[place] = 'accepted';
  }
  return answers;
}

const codeOf = (answer: Result<true>): string => (answer.ok ? 'ok' : answer.error.code);

const validItems = once(() =>
  range(48).map((index): VerifyItem => {
    const [, signature, message, pubKey] = schnorrItem(index);
    return { kind: 'schnorr', signature, message, pubKey };
  }),
);

/** The hints under which a kernel lets a well-formed forgery pass, when it is the one bad item of an equation. */
function hintsThatPass(secp: Secp256k1, call: Call): number[] {
  const { item, options } = toEntry(secp, call) as { item: EcdsaItem; options?: EcdsaVerifyOptions };
  const alone = secp.ecdsaVerify(item.signature, item.digest, item.pubKey, options);
  if (!secp.describe().kernel || codeOf(alone) !== 'verification-failed') return [];
  return range(4).filter((recoveryId) => secp.verifyMany([{ ...item, recoveryId }, ...validItems()], options).ok);
}

/** Gives a function from a check of a single call to its checks through `verifyMany`, if it verifies. */
export function throughVerifyMany(): (check: Check) => Check[] {
  const way = (hint: Hinter): ((call: Call) => (secp: Secp256k1) => unknown) =>
    sharedCall((secp, calls: readonly Call[]) => verdicts(secp, calls, hint));
  let turn = 0;
  const [unhinted, anyHint] = [way(() => undefined), way(() => turn++ % 4)];
  // Valid items go apart, or the bad ones would send them all to exact verification.
  const [validHinted, badHinted] = [way(ownHint), way(ownHint)];

  return ({ call: given, expected }) => {
    const hashed = given.name === 'ecdsaVerifyMessage' && asDigest(given.args);
    const call = hashed
      ? new Call('ecdsaVerify', [given.args[0], hashed[0], given.args[2], hashed[1]], given.invoke)
      : given;
    if (!['ecdsaVerify', 'schnorrSigVerify', 'xOnlyPubKeyTweakAddCheck'].includes(call.name)) return [];
    const allowed = verdictsFor(expected);
    const check = (how: string, run: (secp: Secp256k1) => unknown, outcomes = allowed): Check => ({
      call: new Call(`verifyMany ${how} ${show(call)}`, [], run),
      expected: outcomes,
    });
    const plain = check('with', unhinted(call));
    if (call.name !== 'ecdsaVerify') return [plain];
    const mayPass = allowed.includes('accepted');
    return [
      plain,
      check('with its own hint for', (mayPass ? validHinted : badHinted)(call)),
      check('with any hint for', anyHint(call)),
      ...(mayPass ? [] : [check('and the hints that pass', (secp) => hintsThatPass(secp, call), ['[]'])]),
    ];
  };
}
