// The search for an offset i at which x(P + i·G) has a prefix.
// It takes the offsets in blocks around a centre C. C + j·G and C − j·G share a divisor, all divisors share an
// inversion, and only x is wanted, so a try costs four multiplications.
#pragma once

#include "multiply/generator.h"
#include "protocol/record.h"

enum { REACH = 512, REACH_GROUPS = REACH / LANES, BLOCK_SIZE = 2 * REACH + 1 };

typedef struct {
  point multiples[REACH];     // G, 2·G, …, REACH·G
  affine steps[REACH_GROUPS]; // the same, in lanes
  fe inverses[REACH_GROUPS], runs[REACH_GROUPS];
  uint64_t prefix, mask;
  uint32_t best; // the first match so far, counted from the query's start
} prefix_walk;

static inline void try_offset(prefix_walk *walk, const fe_cell *x, uint32_t offset) {
  u256 value;
  cell_to_u256(&value, x);
  if (UNLIKELY(((u256_quarter(&value, 3) ^ walk->prefix) & walk->mask) == 0)) walk->best = MIN(walk->best, offset);
}

// Tries a block one addition at a time. That is slow, but right even where a point in it is infinity, which has no x.
OUT_OF_LINE void try_block_slowly(prefix_walk *walk, pair_adder *adder, const point *centre, uint32_t middle) {
  point next;
  point_negate(&next, &walk->multiples[REACH - 1]);
  point_add(adder, &next, &next, centre);
  bool met_infinity = false;
  for (uint32_t offset = middle - REACH; offset <= middle + REACH; offset++) {
    if (!point_is_infinity(&next)) try_offset(walk, &next.x, offset);
    met_infinity |= point_is_infinity(&next);
    point_add(adder, &next, &next, &walk->multiples[0]);
  }
  CHECK(met_infinity); // No other block needs the slow way.
}

// Returns false, having tried nothing, if a point of the block is infinity.
OUT_OF_LINE bool try_block(prefix_walk *walk, const point *centre, uint32_t middle) {
  if (point_is_infinity(centre)) return false;
  CHECK(point_on_curve(centre));
  affine c;
  affine_broadcast(&c, centre);
  for (size_t i = 0; i < REACH_GROUPS; i++) {
    fe_from_u256(&walk->inverses[i], &U256_ONE);
    fe_sub(&walk->runs[i], &walk->steps[i].x, &c.x);
    if (UNLIKELY(fe_is_zero(&walk->runs[i]))) return false;
  }
  fe_divide_many(walk->inverses, walk->runs, REACH_GROUPS);

  try_offset(walk, &centre->x, middle);
  for (uint32_t i = 0; i < REACH_GROUPS; i++) {
    fe ahead, behind, both_x;
    fe_sub(&ahead, &walk->steps[i].y, &c.y);
    fe_add(&behind, &walk->steps[i].y, &c.y); // the negative of the rise, which squaring forgives
    fe_add(&both_x, &walk->steps[i].x, &c.x);
    fe_mul(&ahead, &ahead, &walk->inverses[i]);
    fe_mul(&behind, &behind, &walk->inverses[i]);
    fe_sqr_sub(&ahead, &ahead, &both_x);
    fe_sqr_sub(&behind, &behind, &both_x);
    FOR_EACH_LANE (lane) {
      uint32_t distance = i * LANES + lane + 1;
      fe_cell x;
      fe_get(&x, &ahead, lane);
      try_offset(walk, &x, middle + distance);
      fe_get(&x, &behind, lane);
      try_offset(walk, &x, middle - distance);
    }
  }
  return true;
}

// r = (a + b)·G.
static inline void generator_times_sum(point *r, uint64_t a, uint32_t b) {
  scalar k = U256(0, 0, 0, a);
  scalar_add(&k, &k, &(scalar)U256(0, 0, 0, b));
  multiply_generator(r, &k);
}

static inline void start_walk(prefix_walk *walk, pair_adder *adder, const prefix_query *query) {
  walk->prefix = 0;
  for (int i = 0; i < PREFIX_SIZE; i++) walk->prefix = walk->prefix << 8 | query->prefix[i];
  walk->mask = UINT64_MAX << (MAX_PREFIX_BITS - query->bits);
  walk->best = query->count;
  walk->multiples[0] = *GENERATOR;
  fill_multiples(adder, walk->multiples, 1, REACH);
  for (size_t i = 0; i < REACH_GROUPS; i++) {
    const point *steps[LANES];
    FOR_EACH_LANE (lane) steps[lane] = &walk->multiples[i * LANES + lane];
    affine_gather(&walk->steps[i], steps);
  }
}

static inline int32_t walk_to_prefix(prefix_walk *walk, pair_adder *adder, const prefix_query *query) {
  const sec1_key *key = (const sec1_key *)query->point;
  if (query->bits < 1 || query->bits > MAX_PREFIX_BITS || query->count > MAX_PREFIX_COUNT) return NOT_FOUND;
  point origin, centre, stride;
  if (key->form != SEC1_UNCOMPRESSED || !point_from_bytes(&origin, key->coordinates)) return NOT_FOUND;

  start_walk(walk, adder, query);
  generator_times_sum(&stride, 0, BLOCK_SIZE);
  generator_times_sum(&centre, query->start, REACH);
  point_add(adder, &centre, &centre, &origin);
  for (uint32_t first = 0; first < walk->best; first += BLOCK_SIZE) {
    if (!try_block(walk, &centre, first + REACH)) try_block_slowly(walk, adder, &centre, first + REACH);
    point_add(adder, &centre, &centre, &stride);
  }
  return walk->best < query->count ? (int32_t)walk->best : NOT_FOUND;
}
