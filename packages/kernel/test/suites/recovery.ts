import { MAX_SLICE, type Kernel } from '@secp-kit/core/engine';
import { expect, it } from 'vitest';
import { SMALL_SIZES } from '../support/batch.js';
import { RECOVERIES } from '../support/edges.js';
import { asRecovery, ecdsa, known, pack, uncompressed, type Item } from '../support/items.js';
import { Random, range, toHex } from '../support/numbers.js';
import { lazy } from '../support/pool.js';
import { recovered } from '../support/reference.js';

interface Case {
  readonly item: Item;
  readonly key: string | undefined;
}

const edgeCases = lazy(() => RECOVERIES.map((item) => ({ item, key: recovered(item)?.toHex(false) })));

const boundaryCases = lazy(() => {
  const random = new Random('recovery');
  return range(601).map(() => {
    const key = known(random.boundaryScalar());
    const item = asRecovery(ecdsa(key, known(random.boundaryScalar()), random.boundary()));
    return { item, key: item.b === 0n ? undefined : toHex(uncompressed(key.x, key.y)) };
  });
});

export function recoverySuite(kernel: Kernel, thorough: boolean) {
  function check(cases: readonly Case[]) {
    const points = Buffer.alloc(65 * cases.length, 0xee);
    kernel.recover(pack(cases.map(({ item }) => item)), points);
    const keys = cases.map((_, at) =>
      points[65 * at] === 0 ? undefined : points.toString('hex', 65 * at, 65 * at + 65),
    );
    expect(keys).toEqual(cases.map(({ key }) => key));
  }

  it('recovers what the reference does at the edges, alone and side by side', () => {
    for (const each of edgeCases()) check([each]);
    check(edgeCases());
  });

  it('recovers boundary keys, at every size to 70 and in a large batch', () => {
    for (const size of thorough ? SMALL_SIZES : range(10)) check(boundaryCases().slice(size, 2 * size));
    check(range(thorough ? MAX_SLICE : 601).map((index) => boundaryCases()[index % 601]!));
  });
}
