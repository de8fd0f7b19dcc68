// Multiples of the generator G from a table, by one addition for each window and no doubling.
#pragma once

#include "group/jacobian.h"
#include "group/lift.h"
#include "group/pairs.h"
#include "scalar/digits.h"

enum {
#ifdef FIELD_WASM
  GENERATOR_WIDTH = 8, // A page waits for this table before its first call.
#else
  GENERATOR_WIDTH = 10,
#endif
  GENERATOR_ROWS = WINDOW_COUNT(256, GENERATOR_WIDTH),
  GENERATOR_COLUMNS = 1 << (GENERATOR_WIDTH - 1),
};

// Row after row, (column + 1)·2^(row·GENERATOR_WIDTH)·G.
static point generator_table[GENERATOR_ROWS * GENERATOR_COLUMNS] __attribute__((aligned(64)));

static const point *const GENERATOR = generator_table;

// Completes `count` rows, whose `length` is a power of two, so that entry i is i + 1 times entry 0.
// Each round doubles what is known of every row, by adding its last entry so far to all of them.
OUT_OF_LINE void fill_multiples(pair_adder *adder, point *rows, size_t count, size_t length) {
  for (size_t known = 1; known < length; known *= 2) {
    for (size_t first = 0; first < count * known; first += MAX_PAIRS) {
      size_t taken = MIN(MAX_PAIRS, count * known - first);
      point *sums[MAX_PAIRS];
      for (size_t i = 0; i < taken; i++) {
        point *row = &rows[(first + i) / known * length];
        size_t column = (first + i) % known;
        adder->pairs[i] = (point_pair){row[column], row[known - 1]};
        sums[i] = &row[known + column];
      }
      add_pairs(adder, taken);
      for (size_t i = 0; i < taken; i++) *sums[i] = adder->pairs[i].sum;
    }
  }
}

static inline void build_generator_table(pair_adder *adder) {
  static const u256 X = U256(0x79be667ef9dcbbac, 0x55a06295ce870b07, 0x029bfcdb2dce28d9, 0x59f2815b16f81798);
  static const u256 Y = U256(0x483ada7726a3c465, 0x5da4fbfc0e1108a8, 0xfd17b448a6855419, 0x9c47d08ffb10d4b8);
  point_from_coordinates(generator_table, &X, &Y);
  jacobian first = JACOBIAN_INFINITY;
  jacobian_add_point(&first, GENERATOR);
  for (size_t row = 1; row < GENERATOR_ROWS; row++) {
    for (int i = 0; i < GENERATOR_WIDTH; i++) jacobian_double(&first);
    jacobian_to_points(&generator_table[row * GENERATOR_COLUMNS], &first, 1);
  }
  fill_multiples(adder, generator_table, GENERATOR_ROWS, GENERATOR_COLUMNS);
}

// Each lane's digit in one row. A digit of zero has no entry, and gets a valid point to ignore.
typedef struct {
  const point *entries[LANES];
  lanes nonzero, negative;
} generator_digit;

INLINE const point *prefetch_entry(unsigned row, int digit) {
  const point *entry = &generator_table[row * GENERATOR_COLUMNS + (digit_magnitude(digit) - 1) % GENERATOR_COLUMNS];
  point_prefetch(entry);
  return entry;
}

INLINE void find_entries(generator_digit *r, const scalar *const k[LANES], unsigned row) {
  lanes nonzero = 0, negative = 0;
  FOR_EACH_LANE (lane) {
    int digit = window_digit(k[lane], row, GENERATOR_WIDTH);
    r->entries[lane] = prefetch_entry(row, digit);
    nonzero |= (lanes)(digit != 0) << lane, negative |= (lanes)(digit < 0) << lane;
  }
  r->nonzero = nonzero, r->negative = negative;
}

INLINE void gather_entries(affine *r, const generator_digit *digit) {
  affine_gather(r, digit->entries);
  fe_negate_lanes(&r->y, digit->negative);
}

// sum += k·G in each lane.
OUT_OF_LINE void add_generator_multiple(jacobian *sum, const scalar *const k[LANES]) {
  generator_digit found[GENERATOR_ROWS];
  for (unsigned row = 0; row < GENERATOR_ROWS; row++) find_entries(&found[row], k, row);
  for (unsigned row = 0; row < GENERATOR_ROWS; row++) {
    affine entry;
    gather_entries(&entry, &found[row]);
    jacobian_add(sum, &entry, found[row].nonzero);
  }
}

// r = k·G.
OUT_OF_LINE void multiply_generator(point *r, const scalar *k) {
  const scalar *ks[LANES];
  FOR_EACH_LANE (lane) ks[lane] = k;
  jacobian sum = JACOBIAN_INFINITY;
  add_generator_multiple(&sum, ks);
  jacobian_to_points(r, &sum, 1);
}
