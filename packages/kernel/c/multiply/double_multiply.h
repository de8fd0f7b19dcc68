// g·G + k·P for each of many items, exactly.
#pragma once

#include "multiply/buckets.h"
#include "multiply/combination.h"
#include "multiply/generator.h"
#include "multiply/ladder.h"

// A convoy trades squarings for bookkeeping, which pays only where the arithmetic is as slow as on wasm.
#ifdef FIELD_WASM
#include "multiply/convoy.h"
#endif

typedef struct {
  buckets buckets;
#ifdef FIELD_WASM
  convoy convoy;
#endif
} multiply_area;

static inline void multiply_by_ladders(point *results, const combination *const *items, size_t count) {
  jacobian sums[MAX_NORMALIZED / LANES];
  for (size_t first = 0; first < count; first += LANES) {
    const scalar *g[LANES], *k[LANES];
    const point *bases[LANES];
    FOR_EACH_LANE (lane) {
      const combination *item = items[lane_item(first, lane, count)];
      g[lane] = &item->g, k[lane] = &item->k, bases[lane] = item->base;
    }
    affine base;
    affine_gather(&base, bases);
    ladder_multiply(&sums[first / LANES], &base, k);
    add_generator_multiple(&sums[first / LANES], g);
  }
  jacobian_to_points(results, sums, count);
}

static inline void double_multiply_many(multiply_area *area, point *results, const combination *const *items,
                                        size_t count) {
  CHECK(count <= MAX_COMBINATIONS);
#ifdef FIELD_WASM
  if (count >= MIN_CONVOY) {
    multiply_by_convoy(&area->convoy, &area->buckets, results, items, count);
    return;
  }
#endif
  (void)area;
  for (size_t first = 0; first < count; first += MAX_NORMALIZED) {
    multiply_by_ladders(results + first, items + first, MIN(MAX_NORMALIZED, count - first));
  }
}
