// Known-answer tests that between them reach every method of the C. test/self-test.test.ts holds them to that.
import { RecordKind, RecordLayout, VERDICT_VALID, type KernelPath } from '@secp-kit/core/engine';
import { POINT_SIZE, SEED_SIZE, type CountingKernel, type DoublesUnit } from './calls.js';
import * as known from './self-test-data.js';
import { damaged, fromHex, validRecords, type Case } from './self-test-data.js';

/** Counts of items that the cut-offs in c/ send to each method. */
interface Sizes {
  /** Enough for a combined equation. With one lane, it takes Strauss's method. */
  readonly combined: number;
  /** Enough for Pippenger's method, and to be halved twice. */
  readonly halved: number;
  /** Few enough for ladders in several lanes, and enough for shared inversions and the convoy. */
  readonly exact: readonly [few: number, many: number];
}

const SIZES: Record<KernelPath | DoublesUnit, Sizes> = {
  ifma: { combined: 45, halved: 520, exact: [21, 195] },
  wide64: { combined: 5, halved: 36, exact: [10, 35] },
  wasm: { combined: 5, halved: 36, exact: [10, 65] },
  avx512: { combined: 45, halved: 520, exact: [21, 195] },
  avx2: { combined: 21, halved: 132, exact: [13, 67] },
  simd: { combined: 8, halved: 68, exact: [10, 35] },
};

const sizesFor = ({ unit, path }: CountingKernel): Sizes => SIZES[unit ?? path];

/** The weights of a test need not be a surprise. */
const seed = (): Uint8Array => new Uint8Array(SEED_SIZE).fill(1);

/** What a kernel finds in an output before it writes, which no right answer leaves there. */
const UNWRITTEN = 0xee;

/** The first `count` items of `cycle`, repeated without end. */
const repeated = <T>(cycle: readonly T[], count: number): T[] =>
  Array.from({ length: count }, (_, index) => cycle[index % cycle.length] as T);

function pack(items: readonly Uint8Array[]): Uint8Array {
  const size = items[0]?.length ?? 0;
  const packed = new Uint8Array(items.length * size);
  items.forEach((bytes, index) => packed.set(bytes, index * size));
  return packed;
}

const packDamaged = (records: readonly Uint8Array[], bad: readonly number[]): Uint8Array =>
  pack(records.map((record, index) => (bad.includes(index) ? damaged(record) : record)));

const isPoint = (bytes: Uint8Array | undefined, point: Uint8Array): boolean =>
  bytes?.length === point.length && point.every((byte, index) => byte === bytes[index]);

/**
 * Verifies `records` with those at `bad` damaged. Returns how many a combined equation accepted, or −1 if a verdict
 * is wrong.
 */
function verify(kernel: CountingKernel, records: Uint8Array[], bad: readonly number[], seeded: boolean): number {
  const verdicts = new Uint8Array(records.length).fill(UNWRITTEN);
  const combined = kernel.verify(packDamaged(records, bad), seeded ? seed() : undefined, verdicts);
  return verdicts.every((verdict, index) => (verdict === VERDICT_VALID) !== bad.includes(index)) ? combined : -1;
}

/** Whether `call` gives each case its point, or a first byte of 0 for none. */
function givesPoints(cases: readonly Case[], call: (inputs: Uint8Array, points: Uint8Array) => void): boolean {
  const points = new Uint8Array(cases.length * POINT_SIZE).fill(UNWRITTEN);
  call(pack(cases.map(([input]) => input)), points);
  return cases.every(([, point], index) => {
    const at = index * POINT_SIZE;
    return point ? points[at] === 4 && isPoint(points.subarray(at + 1, at + POINT_SIZE), point) : points[at] === 0;
  });
}

/** Up to a third of the cases are refused before they reach a method, so there are more of them. */
const atExactSizes = (kernel: CountingKernel, cases: readonly Case[]): Case[][] =>
  sizesFor(kernel).exact.map((count) => repeated(cases, Math.ceil(1.5 * count)));

/** The exact routine would hide an equation that always fails, so the equation must be what accepts. */
function validBatch(kernel: CountingKernel): boolean {
  const { combined, halved } = sizesFor(kernel);
  return [combined, halved].every((count) => verify(kernel, repeated(validRecords(), count), [], true) === count);
}

function damagedBatch(kernel: CountingKernel): boolean {
  const { combined, halved } = sizesFor(kernel);
  const valid = validRecords();
  const middle = halved / 2;
  return (
    // One at a time, since a second fault would send the batch to the exact routine.
    valid.every((_, bad) => verify(kernel, repeated(valid, combined), [bad], true) >= 0) &&
    verify(kernel, repeated(validRecords(known.WRONG_HINT), combined), [], true) >= 0 &&
    // Each half has a good quarter, which an equation must accept, and a bad one.
    verify(kernel, repeated(valid, halved), [middle - 1, middle], true) >= middle
  );
}

function exactVerification(kernel: CountingKernel): boolean {
  const refused = new Uint8Array(RecordLayout.size).fill(RecordKind.refused);
  return sizesFor(kernel).exact.every(
    (count) => verify(kernel, [...repeated(validRecords(0), count), refused], [0, 2, 4, 6, 8, count], false) === 0,
  );
}

function wholeSlices(kernel: CountingKernel): boolean {
  const { combined, halved } = sizesFor(kernel);
  return [combined, halved].every((count) => {
    const records = repeated(validRecords(), count);
    return (
      !kernel.allValid ||
      (kernel.allValid(pack(records), seed()) && !kernel.allValid(packDamaged(records, [3]), seed()))
    );
  });
}

const oneRecord = (kernel: CountingKernel): boolean =>
  validRecords(0)
    .slice(0, 4)
    .every((record) => verify(kernel, [record], [], false) === 0 && verify(kernel, [record], [0], false) === 0);

const recovers = (kernel: CountingKernel, cases: readonly Case[]): boolean =>
  givesPoints(cases, (records, points) => kernel.recover(records, points));

/** On ifma, two or three signatures take turns across the lanes, and a pair with a tweak check goes to wide64. */
function smallSlices(kernel: CountingKernel): boolean {
  const valid = validRecords(0);
  const [signatures, withTweakCheck] = [valid.filter((_, index) => index !== 1 && index !== 2), valid.slice(2, 4)];
  return (
    kernel.path !== 'ifma' ||
    (verify(kernel, signatures, [], false) === 0 &&
      verify(kernel, signatures, [1], false) === 0 &&
      verify(kernel, withTweakCheck, [], false) === 0 &&
      recovers(kernel, known.recoveries()))
  );
}

function bulkTweaks(kernel: CountingKernel): boolean {
  const point = fromHex(`04${known.A}`);
  const cycle = known.tweaks();
  return [cycle.slice(0, 2), ...atExactSizes(kernel, cycle)].every((cases) =>
    givesPoints(cases, (tweaks, points) => kernel.addTweaks(point, tweaks, points)),
  );
}

function singlePoints(kernel: CountingKernel): boolean {
  const [a, x, m] = [fromHex(known.A), fromHex(known.xOf(known.A)), fromHex(known.SCALAR_M)];
  const minusA = kernel.liftX(x, 1);
  return (
    isPoint(kernel.liftX(x, 0), a) &&
    kernel.liftX(new Uint8Array(32), 0) === undefined &&
    minusA !== undefined &&
    kernel.pointAdd(a, minusA) === undefined &&
    isPoint(kernel.pointAdd(a, a), fromHex(known.A_DOUBLED)) &&
    isPoint(kernel.pointAdd(a, fromHex(known.M)), fromHex(known.A_PLUS_M)) &&
    isPoint(kernel.pointAddTweak(a, m), fromHex(known.A_PLUS_M)) &&
    kernel.pointAddTweak(a, fromHex(known.SCALAR_MINUS_A)) === undefined &&
    isPoint(kernel.pointMultiply(a, m), fromHex(known.A_TIMES_M))
  );
}

function prefixWalk(kernel: CountingKernel): boolean {
  const query = { point: fromHex(`04${known.A}`), prefix: fromHex(known.PREFIX_AT_OFFSET_21), bits: 64, count: 32 };
  return kernel.findPrefix({ ...query, start: 5 }) === 21 && kernel.findPrefix({ ...query, start: 22 }) === undefined;
}

/** Each tells whether a kernel gave the known answers. */
export const SELF_TESTS = {
  'a valid batch': validBatch,
  'a damaged batch': damagedBatch,
  'exact verification': exactVerification,
  'whole slices': wholeSlices,
  'one record': oneRecord,
  recovery: (kernel) => known.recoveries().every((one) => recovers(kernel, [one])),
  'bulk recovery': (kernel) => atExactSizes(kernel, known.recoveries()).every((cases) => recovers(kernel, cases)),
  'small slices': smallSlices,
  'bulk tweaks': bulkTweaks,
  'single points': singlePoints,
  'the prefix walk': prefixWalk,
} satisfies Record<string, (kernel: CountingKernel) => boolean>;

export type Subject = keyof typeof SELF_TESTS;
