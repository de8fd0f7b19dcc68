// Inputs that need many of Bernstein and Yang's division steps. A random 256-bit pair needs about 517.
import { range } from '../support/numbers.js';

/** `delta` is twice the paper's δ, so it starts at 1. */
interface State {
  delta: number;
  f: bigint;
  g: bigint;
}

/** The states from which one step leads to this one. */
function earlierStates({ delta, f, g }: State): State[] {
  const halved = { delta: delta - 2, f, g: 2n * g };
  const added = { delta: delta - 2, f, g: 2n * g - f };
  const swapped = { delta: 2 - delta, f: f - 2n * g, g: f };
  return [...(g === 0n ? [] : [halved]), ...(delta < 2 ? [added, swapped] : [])];
}

const size = ({ f, g }: State) => Number(f) ** 2 + Number(g) ** 2;

export interface Inversion {
  a: bigint;
  modulus: bigint;
  steps: number;
}

/** Runs the steps backwards from `ends`, and keeps at each step the `width` smallest states for each δ. */
function searchBack(ends: State[], stepsTaken: number, width: number, lastStep: number): Inversion[] {
  const found = [];
  let states = ends;
  for (let steps = stepsTaken + 1; steps <= lastStep; steps++) {
    const earlier = states.flatMap(earlierStates).sort((a, b) => size(a) - size(b));
    states = [-5, -3, -1, 1, 3, 5].flatMap((delta) => earlier.filter((state) => state.delta === delta).slice(0, width));
    for (const { delta, f, g } of steps >= 535 ? states : []) {
      const [modulus, a] = f < 0n ? [-f, -g] : [f, g];
      if (delta === 1 && a > 0n && a < modulus && modulus < 2n ** 256n) found.push({ a, modulus, steps });
    }
  }
  return found;
}

const ENDS = [-3, -1, 1].map((delta) => ({ delta, f: 1n, g: 0n }));

/** The slowest that the search finds, and many that end in different ways just after the ninth batch of 60 steps. */
export function slowInversions(): Inversion[] {
  const endings = range(4).reduce((states) => states.flatMap(earlierStates), ENDS);
  return [...searchBack(ENDS, 0, 12, 600), ...endings.flatMap((state) => searchBack([state], 4, 3, 548))];
}

/**
 * Inputs whose d ends under −modulus with batches of 60 steps, the first with f = 1 and the second with f = −1. The same
 * search found them from random endings, where about one in 200 of its results is like this.
 */
export const LOW_ENDINGS: Inversion[] = [
  {
    a: 0x558bc936407f8473a3cefd0bf7aac6e8bba2b9e6d998792ff687edf85fa5cn,
    modulus: 0x9edb5de570fb39ee72e90aea7c4a9669dbde36a88f63d721dd3de6465d977n,
    steps: 552,
  },
  {
    a: 0x168996ef7488a1c238654f45c83122863ac3b28690efdc46de72ab953e8f7n,
    modulus: 0xaaa8e9234c66e3635073bd66fb9465f9010e43b681b20d11feefd6a5fb543n,
    steps: 551,
  },
];
