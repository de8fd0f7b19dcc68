import type { Secp256k1 } from 'secp-kit';
import { BAD, type ItemMaker, VALID, verifyMany } from '../batches.js';
import { drawChart, type Series } from '../chart.js';
import { race } from '../measure.js';
import { OPERATIONS, ourLoop } from '../operations.js';
import { titleOf } from '../paths.js';
import { against, table } from '../report.js';
import type { Findings, Handles } from '../section.js';

const SIZES = [1, 2, 3, 4, 5, 6, 8, 9, 12, 16, 24, 32, 64, 128, 256, 1024, 4096];

/** `pure` verifies 64 items at a time, so its larger sizes cost minutes and show nothing new. */
const PURE_SIZES = SIZES.filter((size) => size <= 128);

type Kind = keyof typeof VALID;

/** The speed-up over the provider's own loop on valid items, at each size. */
async function curve(secp: Secp256k1, kind: Kind, make: ItemMaker, allBad: boolean): Promise<Series['points']> {
  const points: [number, number][] = [];
  const ownLoop = ourLoop('loop', secp, OPERATIONS[kind]);
  for (const size of secp.id === 'pure' ? PURE_SIZES : SIZES) {
    const plan = { rounds: size > 256 ? 3 : 9, milliseconds: secp.id === 'pure' ? 12 : 3 };
    const time = await race([verifyMany('batch', secp, make, size, allBad ? size : 0), ownLoop], plan);
    points.push([size, time('loop') / time('batch')]);
  }
  return points;
}

function worst(points: Series['points'], atMost: number): string {
  const [size, speedUp] = points.reduce((slowest, point) => (point[1] < slowest[1] ? point : slowest));
  return `${against(1 / speedUp, { atMost })} at ${size}`;
}

/** Every batch size against the provider's own loop: the worst in a table, and all in a chart. */
export async function sizes(handles: Handles): Promise<Findings> {
  const rows: string[][] = [];
  const panels: Record<Kind, Series[]> = { schnorrVerify: [], ecdsaVerify: [], tweakCheck: [] };
  for (const [path, secp] of handles) {
    const row = [titleOf(path)];
    for (const kind of Object.keys(VALID) as Kind[]) {
      const points = await curve(secp, kind, VALID[kind], false);
      panels[kind].push({ name: titleOf(path), points });
      row.push(worst(points, 1.15));
    }
    for (const kind of path === 'pure' ? [] : (['schnorrVerify', 'ecdsaVerify'] as const)) {
      row.push(worst(await curve(secp, kind, BAD[kind], true), 1.3));
    }
    rows.push(row);
  }
  return {
    markdown: table(
      ['Worst time ÷ own loop’s', 'Schnorr', 'ECDSA', 'Tweak checks', 'Schnorr, all bad', 'ECDSA, all bad'],
      rows,
    ),
    chart: drawChart({ Schnorr: panels.schnorrVerify, ECDSA: panels.ecdsaVerify, 'Tweak checks': panels.tweakCheck }),
  };
}
