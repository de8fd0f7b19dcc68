/** Welch's t-test on timings, as in "Dude, is my code constant time?" by Reparaz, Balasch and Verbauwhede. */

/** Interrupts and garbage collection make a long tail that hides small shifts, so the test is also run without it. */
const KEPT_SHARES = [0.5, 0.75, 0.9, 0.99, 1];

/** @param {readonly number[]} samples */
function summarize(samples) {
  const mean = samples.reduce((sum, sample) => sum + sample, 0) / samples.length;
  const variance = samples.reduce((sum, sample) => sum + (sample - mean) ** 2, 0) / (samples.length - 1);
  return { mean, squaredError: variance / samples.length };
}

/**
 * @param {readonly number[]} a
 * @param {readonly number[]} b
 */
export function welchT(a, b) {
  const [first, second] = [summarize(a), summarize(b)];
  return (first.mean - second.mean) / Math.sqrt(first.squaredError + second.squaredError);
}

/**
 * The sample that this share of all samples does not exceed.
 *
 * @param {readonly number[]} samples
 * @param {number} share
 */
export function quantile(samples, share) {
  return Float64Array.from(samples).sort()[Math.ceil(share * samples.length) - 1] ?? NaN;
}

/**
 * The largest |t| over all cuts of the slow tail. A cut that leaves a class next to nothing gives no t, and is left out.
 *
 * @param {readonly number[]} a
 * @param {readonly number[]} b
 */
export function largestT(a, b) {
  const scores = KEPT_SHARES.map((share) => {
    const limit = quantile(a.concat(b), share);
    const [keptA = [], keptB = []] = [a, b].map((samples) => samples.filter((sample) => sample <= limit));
    return Math.min(keptA.length, keptB.length) < 30 ? NaN : Math.abs(welchT(keptA, keptB));
  }).filter((score) => !Number.isNaN(score));
  if (scores.length === 0) throw new Error('There are too few samples. Measure for longer.');
  return Math.max(...scores);
}
