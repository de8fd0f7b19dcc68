// BIP327's eight files. Their cases pick keys, nonces, tweaks and messages by position from lists at the top.
import type { ErrorCode, Provider } from '@secp-kit/core';
import { z } from 'zod';
import { fails, single, VALID, type Case } from '../../case.js';
import { toHex, toInt } from '../../reference/bytes.js';
import { N } from '../../reference/curve.js';
import { show } from '../../show.js';
import { hex, hexOf } from '../../vectors/read.js';
import { blames } from '../protocols/calls.js';
import * as calls from '../protocols/musig2-calls.js';

const hexes = z.array(hex);
const indexes = z.array(z.int());
const optionalHex = hex.nullable().transform((bytes) => bytes ?? undefined);

const CONTRIBUTION_CODES = {
  pubkey: 'invalid-public-key',
  pubnonce: 'invalid-public-key',
  aggnonce: 'invalid-public-key',
  aggothernonce: 'invalid-public-key',
  psig: 'invalid-signature',
} as const satisfies Record<string, ErrorCode>;

const VALUE_CODES = {
  'The tweak must be less than n.': 'invalid-tweak',
  'The result of tweaking cannot be infinity.': 'point-at-infinity',
  "The signer's pubkey must be included in the list of pubkeys.": 'invalid-argument',
  'first secnonce value is out of range.': 'destroyed',
} as const satisfies Record<string, ErrorCode>;

const keyOf = <Table extends object>(table: Table) => z.enum(Object.keys(table) as (keyof Table & string)[]);

/** The outcome that an error stands for. */
const error = z.union([
  z.object({ contrib: keyOf(CONTRIBUTION_CODES), signer: z.int().nullable() }).transform(({ contrib, signer }) => {
    return signer === null ? fails(CONTRIBUTION_CODES[contrib]) : blames(CONTRIBUTION_CODES[contrib], signer);
  }),
  z.object({ message: keyOf(VALUE_CODES) }).transform(({ message }) => fails(VALUE_CODES[message])),
]);

/** A file's valid cases and its error cases, which have these members and then `expected` or `error`. */
function validAndError<Shape extends z.ZodRawShape>(shape: Shape) {
  return {
    valid_test_cases: z.array(z.object({ ...shape, expected: z.union([hex, hexes]).transform(show) })),
    error_test_cases: z.array(z.object({ ...shape, error })),
  };
}

function at<T>(list: readonly T[], index: number): T {
  const item = list[index];
  if (item === undefined) throw new Error(`a case names item ${index} of a list of ${list.length}`);
  return item;
}

const pick = <T>(list: readonly T[], positions: readonly number[]): T[] => positions.map((index) => at(list, index));
const outcomeOf = (test: { expected: string } | { error: string }): string =>
  'error' in test ? test.error : test.expected;

const groupShape = {
  key_indices: indexes,
  tweak_indices: indexes.default([]),
  is_xonly: z.array(z.boolean()).default([]),
};

function groupOf(
  { pubkeys, tweaks = [] }: { pubkeys: Uint8Array[]; tweaks?: Uint8Array[] },
  test: z.output<z.ZodObject<typeof groupShape>>,
): calls.GroupInput {
  return {
    keys: pick(pubkeys, test.key_indices),
    tweaks: pick(tweaks, test.tweak_indices).map((tweak, i) => ({ tweak, isXOnly: at(test.is_xonly, i) })),
  };
}

export function keySortCases(text: string): Case[] {
  const file = z.object({ pubkeys: hexes, sorted_pubkeys: hexes }).parse(JSON.parse(text));
  return [single('key_sort', calls.keySort(file.pubkeys), show(file.sorted_pubkeys))];
}

export function keyAggCases(text: string): Case[] {
  const file = z.object({ pubkeys: hexes, tweaks: hexes, ...validAndError(groupShape) }).parse(JSON.parse(text));
  return [...file.valid_test_cases, ...file.error_test_cases].map((test, i) =>
    single(`key_agg ${i}`, calls.keyAgg(groupOf(file, test)), outcomeOf(test)),
  );
}

export function nonceGenCases(text: string, provider: Provider): Case[] {
  const test = z.object({
    ...{ rand_: hexOf(32), sk: optionalHex, pk: hexOf(33), aggpk: optionalHex, msg: optionalHex },
    ...{ extra_in: optionalHex, expected_secnonce: hexOf(97), expected_pubnonce: hexOf(66) },
  });
  const file = z.object({ test_cases: z.array(test) }).parse(JSON.parse(text));
  return file.test_cases.map(({ rand_: random, sk, pk, aggpk: group, msg: message, extra_in: extra, ...rest }, i) => {
    const call = calls.nonceGen(provider, { random, signer: sk ?? pk, group, message, extra });
    return single(`nonce_gen ${i}`, call, show([rest.expected_secnonce, rest.expected_pubnonce]));
  });
}

export function nonceAggCases(text: string): Case[] {
  const file = z.object({ pnonces: hexes, ...validAndError({ pnonce_indices: indexes }) }).parse(JSON.parse(text));
  return [...file.valid_test_cases, ...file.error_test_cases].map((test, i) =>
    single(`nonce_agg ${i}`, calls.nonceAgg(pick(file.pnonces, test.pnonce_indices)), outcomeOf(test)),
  );
}

export function signVerifyCases(text: string): Case[] {
  const signing = { ...groupShape, msg_index: z.int(), aggnonce_index: z.int(), secnonce_index: z.int().default(0) };
  const verifying = { ...groupShape, msg_index: z.int(), nonce_indices: indexes, signer_index: z.int() };
  const file = z
    .object({
      ...{ sk: hexOf(32), pubkeys: hexes, secnonces: hexes, pnonces: hexes, aggnonces: hexes, msgs: hexes },
      valid_test_cases: z.array(z.object({ ...signing, ...verifying, expected: hexOf(32) })),
      sign_error_test_cases: z.array(z.object({ ...signing, error })),
      verify_fail_test_cases: z.array(z.object({ ...verifying, sig: hexOf(32) })),
      verify_error_test_cases: z.array(z.object({ ...verifying, sig: hexOf(32), error })),
    })
    .parse(JSON.parse(text));
  const sign = (test: z.output<z.ZodObject<typeof signing>>) =>
    calls.sign({
      ...groupOf(file, test),
      message: at(file.msgs, test.msg_index),
      aggregateNonce: at(file.aggnonces, test.aggnonce_index),
      secret: file.sk,
      secretNonce: at(file.secnonces, test.secnonce_index),
    });
  const verify = (test: z.output<z.ZodObject<typeof verifying>>, partial: Uint8Array) =>
    calls.partialSigVerify({
      ...groupOf(file, test),
      message: at(file.msgs, test.msg_index),
      nonces: pick(file.pnonces, test.nonce_indices),
      signer: test.signer_index,
      partial,
    });
  return [
    ...file.valid_test_cases.map((test, i) => ({
      name: `sign_verify ${i}`,
      checks: [
        { call: sign(test), expected: toHex(test.expected) },
        { call: verify(test, test.expected), expected: VALID },
      ],
    })),
    ...file.sign_error_test_cases.map((test, i) => single(`sign_error ${i}`, sign(test), test.error)),
    ...file.verify_fail_test_cases.map((test, i) => {
      const code = toInt(test.sig) < N ? 'verification-failed' : 'invalid-signature';
      return single(`verify_fail ${i}`, verify(test, test.sig), blames(code, test.signer_index));
    }),
    ...file.verify_error_test_cases.map((test, i) => single(`verify_error ${i}`, verify(test, test.sig), test.error)),
  ];
}

export function tweakCases(text: string): Case[] {
  const file = z
    .object({
      ...{ sk: hexOf(32), pubkeys: hexes, secnonce: hex, pnonces: hexes, aggnonce: hex, tweaks: hexes, msg: hex },
      ...validAndError({ ...groupShape, nonce_indices: indexes, signer_index: z.int() }),
    })
    .parse(JSON.parse(text));
  return [...file.valid_test_cases, ...file.error_test_cases].map((test, i) => {
    const input = { ...groupOf(file, test), message: file.msg, aggregateNonce: file.aggnonce };
    const checks = [
      { call: calls.sign({ ...input, secret: file.sk, secretNonce: file.secnonce }), expected: outcomeOf(test) },
    ];
    if ('expected' in test) {
      const [nonces, partial] = [pick(file.pnonces, test.nonce_indices), hex.parse(test.expected)];
      const call = calls.partialSigVerify({ ...input, nonces, signer: test.signer_index, partial });
      checks.push({ call, expected: VALID });
    }
    return { name: `tweak ${i}`, checks };
  });
}

export function detSignCases(text: string): Case[] {
  const shape = { ...groupShape, rand: optionalHex, aggothernonce: hex, tweaks: hexes, msg_index: z.int() };
  const file = z.object({ sk: hex, pubkeys: hexes, msgs: hexes, ...validAndError(shape) }).parse(JSON.parse(text));
  return [...file.valid_test_cases, ...file.error_test_cases].map((test, i) => {
    const { tweaks, aggothernonce: othersNonce, rand: auxRand } = test;
    const group = groupOf({ ...file, tweaks }, { ...test, tweak_indices: [...tweaks.keys()] });
    const message = at(file.msgs, test.msg_index);
    const call = calls.deterministicSign({ ...group, secret: file.sk, othersNonce, message, auxRand });
    return single(`det_sign ${i}`, call, outcomeOf(test));
  });
}

export function sigAggCases(text: string): Case[] {
  const shape = { ...groupShape, aggnonce: hex, nonce_indices: indexes, psig_indices: indexes };
  const file = z
    .object({ pubkeys: hexes, pnonces: hexes, tweaks: hexes, psigs: hexes, msg: hex, ...validAndError(shape) })
    .parse(JSON.parse(text));
  return [...file.valid_test_cases, ...file.error_test_cases].map((test, i) => {
    const input = { ...groupOf(file, test), message: file.msg, aggregateNonce: test.aggnonce };
    const partials = pick(file.psigs, test.psig_indices);
    return {
      name: `sig_agg ${i}`,
      checks: [
        { call: calls.nonceAgg(pick(file.pnonces, test.nonce_indices)), expected: toHex(test.aggnonce) },
        { call: calls.partialSigAgg({ ...input, partials }), expected: outcomeOf(test) },
      ],
    };
  });
}
