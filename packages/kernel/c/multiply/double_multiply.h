// g·G + k·P for each of many items, exactly.
#pragma once

#include "kernel.h"
#include "multiply/buckets.h"
#include "multiply/combination.h"
#include "multiply/generator_sums.h"
#include "multiply/ladder.h"

// A convoy trades squarings for bookkeeping, which pays only where the arithmetic is as slow as on wasm.
#ifdef FIELD_WASM
#include "multiply/convoy.h"
#endif

typedef struct {
  unsigned methods; // those reached since a caller cleared this
  buckets buckets;
  generator_sums sums;
#ifdef FIELD_WASM
  convoy convoy;
#endif
} multiply_area;

static inline bool only_adds_tweaks(const combination *const *items, size_t count) {
  for (size_t i = 0; i < count; i++) {
    if (!u256_equal(&items[i]->k, &U256_ONE)) return false;
  }
  return true;
}

// One group of lanes, with g·G or without.
static inline void multiply_lanes(jacobian *sum, const combination *const items[LANES], bool with_generator) {
  const scalar *g[LANES], *k[LANES];
  const point *bases[LANES];
  FOR_EACH_LANE (lane) g[lane] = &items[lane]->g, k[lane] = &items[lane]->k, bases[lane] = items[lane]->base;
  affine base;
  affine_gather(&base, bases);
  if (only_adds_tweaks(items, LANES)) {
    *sum = JACOBIAN_INFINITY;
    jacobian_add(sum, &base, ALL_LANES);
  } else {
    ladder_multiply(sum, &base, k);
  }
  if (with_generator) add_generator_multiple(sum, g);
}

OUT_OF_LINE void multiply_by_ladders(point *results, const combination *const *items, size_t count,
                                     bool with_generator) {
  for (size_t done = 0; done < count; done += MAX_NORMALIZED) {
    jacobian sums[MAX_NORMALIZED / LANES];
    size_t taken = MIN(MAX_NORMALIZED, count - done);
    for (size_t first = 0; first < taken; first += LANES) {
      const combination *group[LANES];
      FOR_EACH_LANE (lane) group[lane] = items[lane_item(done + first, lane, count)];
      multiply_lanes(&sums[first / LANES], group, with_generator);
    }
    jacobian_to_points(results + done, sums, taken);
  }
}

// Sets products[i] to k·P.
static inline void multiply_bases(multiply_area *area, point *products, const combination *const *items, size_t count) {
  if (only_adds_tweaks(items, count)) {
    for (size_t i = 0; i < count; i++) products[i] = *items[i]->base;
#ifdef FIELD_WASM
  } else if (count >= MIN_CONVOY) {
    area->methods |= BY_CONVOY;
    multiply_by_convoy(&area->convoy, &area->buckets.adder, products, items, count);
#endif
  } else {
    area->methods |= BY_LADDERS;
    multiply_by_ladders(products, items, count, false);
  }
}

// Each result is a point of the curve, or else infinity.
OUT_OF_LINE void double_multiply_many(multiply_area *area, point *results, const combination *const *items,
                                      size_t count) {
  CHECK(count <= MAX_COMBINATIONS);
  if (count < MIN_GENERATOR_SUMS) {
    if (!only_adds_tweaks(items, count)) area->methods |= BY_LADDERS;
    multiply_by_ladders(results, items, count, true);
  } else {
    area->methods |= BY_GENERATOR_SUMS;
    multiply_bases(area, results, items, count);
    add_generator_multiples(&area->sums, &area->buckets.adder, results, items, count);
  }
  discard_off_curve(results, count);
}
