// Inputs that need many of Bernstein and Yang's division steps. A random 256-bit pair needs about 517.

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

/** Runs the steps backwards from their end, and keeps at each step the smallest few states for each δ. */
export function slowInversions(leastSteps: number): { a: bigint; modulus: bigint; steps: number }[] {
  const found = [];
  let states: State[] = [-3, -1, 1].map((delta) => ({ delta, f: 1n, g: 0n }));
  for (let steps = 1; steps <= 600; steps++) {
    const earlier = states.flatMap(earlierStates).sort((a, b) => size(a) - size(b));
    states = [-5, -3, -1, 1, 3, 5].flatMap((delta) => earlier.filter((state) => state.delta === delta).slice(0, 12));
    for (const { delta, f, g } of steps >= leastSteps ? states : []) {
      const [modulus, a] = f < 0n ? [-f, -g] : [f, g];
      if (delta === 1 && a > 0n && a < modulus && modulus < 2n ** 256n) found.push({ a, modulus, steps });
    }
  }
  return found;
}
