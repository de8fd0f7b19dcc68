// compare.ts LAYER [FROM TO]: compares every path of a layer with two builds of libsecp256k1, on chunks FROM up to TO.
// All 125 chunks make a million items.
import { publicComparison } from './public-comparison.js';
import { secretComparison } from './secret-comparison.js';

const COMPARISONS = new Map([
  ['public', publicComparison],
  ['secret', secretComparison],
]);

const [layer = '', ...bounds] = process.argv.slice(2);
const [from = 0, to = 125] = bounds.map(Number);
const start = COMPARISONS.get(layer);
if (!start || !Number.isInteger(from) || !Number.isInteger(to) || from >= to) {
  console.error('Usage: compare.ts public|secret [FROM TO], where FROM and TO are whole numbers and FROM is less.');
  process.exit(2);
}

const { compareChunk, tallies } = start();
for (let index = from; index < to; index++) await compareChunk(index);

const rows = tallies();
console.table(rows);
process.exitCode = rows.length > 0 && rows.every(({ differences }) => differences === 0) ? 0 : 1;
