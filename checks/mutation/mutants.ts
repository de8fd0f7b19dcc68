/** Small changes to single lines of the C, and the choice of those that a run tries. */
import { readSources } from '../../packages/kernel/scripts/cache.mjs';
import { HAND_PICKED } from './hand-picked.js';
import { hashOf } from './memory.js';

export interface Mutant {
  /** A path within c/. */
  readonly file: string;
  /** Counted from 1. */
  readonly line: number;
  readonly kind: string;
  /** The function and its changed line. Within a file, this is how a mutant is named in harmless.json. */
  readonly change: string;
  /** The whole changed file. */
  readonly text: string;
}

/** Code that the native tests on x86-64 Linux do not run, or that is not shipped. */
const NOT_MUTATED =
  /^test\/|emulation|_simd\.h|^addon\/windows\.c|^hash\/sha256_arm\.c|(^|\/)path\/(wasm|simd)\w*\.[ch]|^base\/compiler\.h/;

const FOR_ANOTHER_SYSTEM = /^#(ifdef |(el)?if defined\()(__aarch64__|__wasm__|__APPLE__|_WIN32)/;

/** The unproved code in which a fault would cost most. Every possible change to it is tried. */
const TRIED_IN_FULL = [
  /^secret\/(ecdh|ecdsa|generator|hash|ladder|message|operations|schnorr|path\/\w+)\.h/,
  /^protocol\/(?!prefix)/,
  /^group\/(affine|lift)\.h/,
];

/** Elsewhere, one in this many is. */
const SPARSENESS = 9;

type Rule = [kind: string, pattern: RegExp, replace: (found: string) => string];

const swapping = (kind: string, pattern: RegExp, ...pairs: [string, string][]): Rule => {
  const opposites = new Map(pairs.flatMap(([a, b]) => [[a, b] as const, [b, a] as const]));
  return [kind, pattern, (found) => opposites.get(found) ?? found];
};

function offByOne(literal: string): string {
  const value = BigInt(literal);
  const changed = value > 1n && value % 2n === 1n ? value - 1n : value === 1n ? 0n : value + 1n;
  return literal.startsWith('0x') ? `0x${changed.toString(16)}` : String(changed);
}

/** clang-format puts spaces around binary operators only, which these patterns rely on. */
const RULES: Rule[] = [
  ['carry dropped', / [-+] (carry|borrow|over|high)\b(?![[(.])/g, () => ''],
  ['carry dropped', /(?<=\b(carry|borrow) = )[^0][^;,]*(?=;)/g, (found) => `0 * (${found})`],
  ['carry dropped', /\b(adc|sbb)\b/g, (found) => (found === 'adc' ? 'add' : 'sub')],
  ['carry dropped', /\w+ >>= (64|32|\w+_BITS)/g, (found) => found.replace(/>>=.*/, '= 0')],
  ['constant off by one', /(?<![\w.%])(0x[\da-f]+|\d+)(?![\w.]|\](?:[,;)]| =) ?(?:\{|$))/g, offByOne],
  swapping('comparison flipped', /(?<= )(==|!=|<=?|>=?)(?= )/g, ['==', '!='], ['<', '>='], ['>', '<=']),
  ['loop cut short', /(?<=for \(.*; \w+ < )/g, () => '-1 + '],
  swapping('sign flipped', /(?<= )[-+]=?(?= )/g, ['+', '-'], ['+=', '-=']),
  swapping('sign flipped', /(?<=^\s+.*\w)_(add|sub)(?=\()/g, ['_add', '_sub']),
  swapping(
    'operator changed',
    /(?<= )(&&|\|\||[&|]=?|<<|>>)(?= )/g,
    ['&&', '||'],
    ['&', '|'],
    ['&=', '|='],
    ['<<', '>>'],
  ),
  ['negation dropped', /[!~](?=[\w(])|(?<=^\s.*)mask_not(?=\()/g, () => ''],
  ['check removed', /(?<=\bif \().*?(?=\) (\{|return|continue|break|\w+[([]))/g, (found) => `(${found}) && 0`],
  ['statement removed', /(?<=^\s+)(?!return|if|for|while|else)\w+\(.*\);$/g, () => ';'],
];

/** Assertions and hints to the compiler are not behaviour. */
const IS_SKIPPED = /^\s*(#(?!define)|CHECK\(|_Static_assert|PREFETCH|typedef)|__attribute__/;

/** The size of an array in a declaration. A larger one would change nothing. */
const isArraySize = (code: string, at: number): boolean =>
  /\b(?!return|else)\w+ \**(\w+\[[^\]]*\], )*\w+(\[[^\]]*\])*\[[^\]]*$/.test(code.slice(0, at));

export const withoutComment = (line: string): string => line.replace(/\s*\/\/.*/, '');

function mutantAt(file: string, lines: string[], index: number, kind: string, code: string): Mutant {
  const start = lines.slice(0, index + 1).findLast((line) => /^[A-Za-z]|^#define/.test(line)) ?? '';
  const within = /(\w+)(\(| =|\[)/.exec(start)?.[1] ?? 'top';
  const shown = code.trim() === ';' ? `without ${withoutComment(lines[index] ?? '').trim()}` : code.trim();
  return { file, line: index + 1, kind, change: `${within}: ${shown}`, text: lines.with(index, code).join('\n') };
}

function* possibleMutants(file: string, lines: string[]): Generator<Mutant> {
  let isForeign = false;
  for (const [index, code] of lines.map(withoutComment).entries()) {
    if (/^#(if|el|endif)/.test(code)) isForeign = FOR_ANOTHER_SYSTEM.test(code);
    if (isForeign || IS_SKIPPED.test(code)) continue;
    for (const [kind, pattern, replace] of RULES) {
      for (const { 0: found, index: at } of code.matchAll(pattern)) {
        if (isArraySize(code, at)) continue;
        yield mutantAt(file, lines, index, kind, code.slice(0, at) + replace(found) + code.slice(at + found.length));
      }
    }
  }
}

/** Whether a run without `--all` tries it. The sample goes by a hash of the change, so other edits do not alter it. */
export const isChosen = ({ file, change, kind }: Mutant): boolean =>
  kind === 'carry dropped' ||
  kind === 'hand-picked' ||
  TRIED_IN_FULL.some((pattern) => pattern.test(file)) ||
  parseInt(hashOf(file, change).slice(0, 8), 16) % SPARSENESS === 0;

function handPicked(file: string, lines: string[]): Mutant[] {
  return (HAND_PICKED[file] ?? []).map(([from, to]) => {
    const index = lines.findIndex((line) => line.includes(from));
    if (index < 0) throw new Error(`${file} no longer has \`${from}\`. Update checks/mutation/hand-picked.ts.`);
    return mutantAt(file, lines, index, 'hand-picked', withoutComment(lines[index] ?? '').replace(from, to));
  });
}

/** Unchanged files, which no check may catch. Otherwise a catch could be the fault of this harness. */
export function controls(): Mutant[] {
  const files = [
    'addon/job.c',
    'addon/quota.c',
    'addon/secret.c',
    'secret/path/wipe.h',
    'secret/ecdh.h',
    'protocol/weights.h',
  ];
  return readSources('c')
    .filter(([file]) => files.includes(file))
    .map(([file, text]) => ({ file, line: 1, kind: 'control', change: 'none', text }));
}

/** The mutants of every file in c/, new files included. */
export function allMutants(): Mutant[] {
  return readSources('c')
    .filter(([file]) => !NOT_MUTATED.test(file))
    .flatMap(([file, text]) => {
      const lines = text.split('\n');
      const found = [...possibleMutants(file, lines), ...handPicked(file, lines)];
      return [...new Map(found.map((mutant) => [mutant.change, mutant])).values()];
    })
    .filter(({ change }) => !/^\w+_in_bound:/.test(change)); // Only assertions call these.
}
