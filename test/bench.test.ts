import { expect, test } from 'vitest';
import { drawChart } from '../bench/src/chart.js';
import { loop, median, race } from '../bench/src/measure.js';
import { against, replaceBlock, withoutTargets } from '../bench/src/report.js';

const plan = { rounds: 3, milliseconds: 0 };
const square = (n: number) => n * n;

test('a contender with one wrong answer ends the race', async () => {
  const cheat = loop(
    'cheat',
    [1, 2, 3],
    (n) => (n === 3 ? 0 : square(n)),
    (answer, n) => answer === square(n),
  );
  await expect(race([cheat], plan)).rejects.toThrow('cheat gave a wrong answer');
});

test('contenders take turns, each going on through its inputs', async () => {
  const calls: string[] = [];
  const contender = (name: string) => loop(name, [1, 2, 3], (n) => calls.push(`${name}${n}`), Boolean);
  await race([contender('a'), contender('b')], plan);
  expect(calls).toEqual(['a1', 'b1', 'b2', 'a2', 'a3', 'b3']);
});

test('the median is the middle value, or the mean of two', () => {
  expect([median([10, 1, 2]), median([10, 1, 2, 4])]).toEqual([2, 3]);
});

test('a ratio that misses its target is marked', () => {
  expect([against(9.5, { atLeast: 10 }), against(1.08, { atMost: 1.07 }), against(1, { atMost: 1 })]).toEqual([
    '9.50× (**misses** ≥ 10)',
    '1.08× (**misses** ≤ 1.07)',
    '1.00× (≤ 1)',
  ]);
});

test('the page gets the figures without their targets', () => {
  const cells = [against(9.5, { atLeast: 10 }), against(14, { atMost: 20 }, ' ms'), '(3 keys)'];
  expect(withoutTargets(cells.join(' | '))).toBe('9.50× | 14.0 ms | (3 keys)');
});

test('new figures replace the old, and nothing else', () => {
  expect(replaceBlock('a <!-- x -->old<!-- /x --> b', 'x', 'new')).toBe('a <!-- x -->\n\nnew\n\n<!-- /x --> b');
  expect(() => replaceBlock('a', 'x', 'new')).toThrow('no <!-- x --> block');
});

test('a greater speed-up is drawn higher, and a greater size further right', () => {
  const chart = drawChart({
    Schnorr: [
      {
        name: 'a',
        points: [
          [1, 1],
          [64, 10],
        ],
      },
    ],
  });
  const [x1, y1, x2, y2] = /points="([^"]+)"[^>]*stroke-width="2"/.exec(chart)![1]!.split(/[ ,]/).map(Number);
  expect([x2! > x1!, y2! < y1!]).toEqual([true, true]);
});
