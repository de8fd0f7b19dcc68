/** Interleaved timing. Every answer that is timed is also checked, outside the timing. */

/** What one timed run did. */
export interface Run {
  readonly items: number;
  isCorrect(): boolean;
}

/** One way to do the work that is compared. */
export interface Contender {
  readonly name: string;
  /** Does about `items` items, or as many as its work has. */
  run(items: number): Run | Promise<Run>;
}

export interface Plan {
  readonly rounds: number;
  /** About how long each contender runs in a round. */
  readonly milliseconds: number;
}

/** Each contender's median time for one item, in µs. */
export type Medians = (name: string) => number;

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] ?? NaN) + (sorted[sorted.length >> 1] ?? NaN)) / 2;
}

async function timeOnce(contender: Contender, items: number): Promise<number> {
  const start = performance.now();
  const run = await contender.run(items);
  const elapsed = performance.now() - start;
  if (!run.isCorrect()) throw new Error(`${contender.name} gave a wrong answer.`);
  return (1000 * elapsed) / run.items;
}

/** Warms a contender up, and finds how many items fill its share of a round. */
async function calibrate(contender: Contender, { milliseconds }: Plan): Promise<number> {
  let items = 1;
  for (const start = performance.now(); performance.now() - start < Math.min(3 * milliseconds, 500);) {
    items = Math.ceil((1000 * milliseconds) / (await timeOnce(contender, items)));
  }
  return items;
}

/** Runs the contenders in turn, round after round, so that a slow spell of the machine hits them alike. */
export async function race(contenders: readonly Contender[], plan: Plan): Promise<Medians> {
  const entries: { contender: Contender; items: number; times: number[] }[] = [];
  for (const contender of contenders) entries.push({ contender, items: await calibrate(contender, plan), times: [] });
  for (let round = 0; round < plan.rounds; round++) {
    for (const { contender, items, times } of entries) times.push(await timeOnce(contender, items));
    entries.reverse();
  }
  const medians = new Map(entries.map(({ contender, times }) => [contender.name, median(times)]));
  return (name) => medians.get(name) ?? NaN;
}

/** A loop of one call over the inputs, which goes on where it left off, so that all of them are used. */
export function loop<Input, Answer>(
  name: string,
  inputs: readonly Input[],
  call: (input: Input) => Answer,
  isCorrect: (answer: Answer, input: Input) => boolean,
  itemsPerCall = 1,
): Contender {
  let next = 0;
  const inputAt = (index: number): Input => inputs[index % inputs.length] as Input;
  return {
    name,
    run(items) {
      const [first, calls] = [next, Math.ceil(items / itemsPerCall)];
      const answers: Answer[] = [];
      while (next < first + calls) answers.push(call(inputAt(next++)));
      return {
        items: calls * itemsPerCall,
        isCorrect: () => answers.every((answer, i) => isCorrect(answer, inputAt(first + i))),
      };
    },
  };
}

/** Bytes held after garbage collection. */
export function memoryInUse(): number {
  if (!globalThis.gc) throw new Error('Run Node with --expose-gc.');
  globalThis.gc();
  globalThis.gc(); // The first one only schedules the release of buffers.
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
