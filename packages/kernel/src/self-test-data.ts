// Known answers from @noble/curves, for the private key a = 0707…07, and m = 5a5a…5a as message, digest and tweak.
import { HINT_BASE, RecordKind, RecordLayout } from '@secp-kit/core/engine';

/** Points are x‖y. This one is a·G, and has an even y. */
export const A =
  '989c0b76cb563971fdc9bef31ec06c3560f3249d6ee9e5d83c57625596e05f6f' +
  '631f4d05b3ae518776ee08755a7703e64b2ebc32547504de0b55a142d4ecdf80';
export const M =
  '9c5530e4385ebc41cdaf8257edf9a2baaf8506a4099103211e6ed7382103ed67' +
  '3c959f0354f61f639ef43b967af7d75c9e9eabb44064949b43a55189ab4ce722';
export const A_PLUS_M =
  'e5a018b3a2e155316109d9cdc5eab739759c0e07e0c00bf9fccb8237fe4d7f02' +
  '991b194cfeea7010c98ecf2d161ad0f8cf292e8ba0e560c8350e3f7159029022';
export const A_TIMES_M =
  'ad2b9ae6c683b52ba26f1eac00bca4bafbbc61a897eacf98d95b80157364934e' +
  'e7b1e3149148a4e7d937a95735c9533df79270171b269d98fdb5cb0933324bb6';
export const A_DOUBLED =
  '99c2aa85d2b21a62f396907a802a58e521dafd5bddaccbd72786eea189bc4dc9' +
  'c40c3728b587c47395ce41a2afe84ee70016fafa39d3b54e66fc1f11aefda704';

const SCALAR_A = '07'.repeat(32);
export const SCALAR_M = '5a'.repeat(32);
export const SCALAR_MINUS_A = 'f8f8f8f8f8f8f8f8f8f8f8f8f8f8f8f7b3a7d5dfa8419934b8cb5785c92f3a3a';

/** The start of x(A + 21·G). */
export const PREFIX_AT_OFFSET_21 = '2cb85acd03b8a5ba';

const SCHNORR_BY_A =
  'be443fe5071b81e72e8525efbae012f32accbaabea47ceb925f565bf080898eb' +
  '9b129c604ffc6465a0096a99e6d2fd2424168004fe9a764343edc55d5e6c1010';
const CHALLENGE = '10b7f803a05044cd862d2ddb30a7fbc749aa5bac10fdf75bd31680de9fc32255';

const RECOVERY_ID = 1;
const ECDSA_BY_A =
  '7046cf575f2cc04c18dc984c02cc0c1a7eacb4512f710a55142ed30425e3b14c' +
  '22f827d3f9cccd957be6da420a014b03f5554e9e53872d89158e2a64e242f85a';
const ECDSA_BY_A_TIMES_M =
  '818478c96e85dc13f33a1529576f496c3eeecb82e6aa94bd69fd5a9a46a62a65' +
  '7a1f4f0a18f4a3099607792c723a581d7a15f8af920d2add577c43512d51680c';

export const xOf = (point: string): string => point.slice(0, 64);

export function fromHex(hex: string): Uint8Array {
  const bytes = new Uint8Array(hex.length / 2);
  for (let i = 0; i < bytes.length; i++) bytes[i] = parseInt(hex.slice(2 * i, 2 * i + 2), 16);
  return bytes;
}

function record(kind: number, detail: number, fields: string): Uint8Array {
  const bytes = new Uint8Array(RecordLayout.size);
  bytes[RecordLayout.kind] = kind;
  bytes[RecordLayout.detail] = detail;
  bytes.set(fromHex(fields), RecordLayout.a);
  return bytes;
}

/** Valid records of every kind that joins a batch equation. Five, so that each comes to every lane in turn. */
export const validRecords = (hint = HINT_BASE + RECOVERY_ID): Uint8Array[] => [
  record(RecordKind.schnorr, 0, `${SCHNORR_BY_A}${SCALAR_M}02${xOf(A)}`),
  record(RecordKind.schnorrChallenged, 0, `${SCHNORR_BY_A}${CHALLENGE}04${A}`),
  record(RecordKind.tweakCheck, 0, `${xOf(A_PLUS_M)}${SCALAR_M}${SCALAR_M}02${xOf(A)}`),
  record(RecordKind.ecdsa, hint, `${ECDSA_BY_A}${SCALAR_M}02${xOf(A)}`),
  record(RecordKind.ecdsa, hint, `${ECDSA_BY_A_TIMES_M}${SCALAR_M}04${A_TIMES_M}`),
];

export const WRONG_HINT = HINT_BASE + (RECOVERY_ID ^ 1);

/** A well-formed copy with another s, or another tweak. */
export const damaged = (valid: Uint8Array): Uint8Array => valid.slice().fill(0, RecordLayout.b, RecordLayout.b + 1);

/** An input, and the point that it must give, if any. */
export type Case = readonly [input: Uint8Array, point: Uint8Array | undefined];

export const recoveries = (): Case[] => [
  [record(RecordKind.recovery, RECOVERY_ID, ECDSA_BY_A + SCALAR_M), fromHex(A)],
  [record(RecordKind.recovery, RECOVERY_ID, ECDSA_BY_A_TIMES_M + SCALAR_M), fromHex(A_TIMES_M)],
  [record(RecordKind.recovery, 3, ECDSA_BY_A + SCALAR_M), undefined], // x = r + n is past p
];

/** Each is added to A. */
export const tweaks = (): Case[] => [
  [fromHex(SCALAR_M), fromHex(A_PLUS_M)],
  [fromHex(SCALAR_A), fromHex(A_DOUBLED)],
  [fromHex(SCALAR_MINUS_A), undefined],
  [new Uint8Array(32), fromHex(A)],
  [new Uint8Array(32).fill(0xff), undefined],
];
