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

// sums[i] = P, for the LANES items from items[i·LANES] on.
static inline void start_at_bases(jacobian *sums, const combination *const *items, size_t groups) {
  for (size_t i = 0; i < groups; i++) {
    affine base;
    gather_bases(&base, items + i * LANES);
    sums[i] = JACOBIAN_INFINITY;
    jacobian_add(&sums[i], &base, ALL_LANES);
  }
}

// Works out k·P for each item, and adds g·G or leaves it out.
OUT_OF_LINE void multiply_by_ladders(point *results, const combination *const *items, size_t count,
                                     bool with_generator) {
  for (size_t done = 0; done < count; done += MAX_NORMALIZED) {
    size_t taken = MIN(MAX_NORMALIZED, count - done), groups = DIVIDE_UP(taken, LANES);
    const combination *padded[MAX_NORMALIZED];
    jacobian sums[MAX_NORMALIZED / LANES];
    for (size_t i = 0; i < groups * LANES; i++) padded[i] = items[done + MIN(i, taken - 1)];
    for (size_t i = 0; i < groups; i += DOUBLING_CHAINS) {
      size_t chains = MIN(DOUBLING_CHAINS, groups - i);
      bool trivial = only_adds_tweaks(&padded[i * LANES], chains * LANES);
      (trivial ? start_at_bases : ladder_multiply)(&sums[i], &padded[i * LANES], chains);
    }
    for (size_t i = 0; with_generator && i < groups; i++) {
      const scalar *g[LANES];
      FOR_EACH_LANE (lane) g[lane] = &padded[i * LANES + lane]->g;
      add_generator_multiple(&sums[i], g);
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
