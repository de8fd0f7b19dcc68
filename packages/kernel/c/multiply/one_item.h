// g·G + k·P for one item, across the lanes of the ifma field.
//
// P is given by its x and the parity of its y, and the square root that y takes is found on the way. With c = x³ + 7,
// which is y², the map (u, v) → (c·u, c·y·v) takes secp256k1 to the curve whose b is 7c³, and takes P to (c·x, c²).
// That needs no y, so the ladder runs there, while its doublings raise c to the power (p + 1)/4 in their spare lane.
// Only the way back needs the root. If there is none, no point has this x, and the ladder's result is dropped.
#pragma once

#include "group/projective.h"
#include "multiply/generator.h"

enum { ITEM_WIDTH = 5, ITEM_ENTRIES = 1 << (ITEM_WIDTH - 2) };

// The powers of c that the root is made from. THREES_k is c^(4^k − 1), whose exponent is k threes in base 4.
enum { POWER_0, POWER_2, POWER_3, THREES_1, THREES_2, THREES_3, THREES_5, THREES_10, THREES_11, THREES_22, THREES_44 };

// In base 4, (p + 1)/4 is 111 threes, a 2, 11 threes, then 0030. The spare lane starts at 1. Each step takes so many
// doublings, and multiplies that lane by a power. Its result is the next power, from THREES_1 on.
static const struct {
  uint8_t doublings, power;
} ROOT_STEPS[] = {{2, POWER_3},  {1, THREES_1},   {1, THREES_1},   {2, THREES_2},   {5, THREES_5},
                  {1, THREES_1}, {11, THREES_11}, {22, THREES_22}, {44, THREES_44}, {22, THREES_22},
                  {1, THREES_1}, {1, POWER_2},    {11, THREES_11}, {3, THREES_1},   {1, POWER_0}};

enum { ROOT_STEP_COUNT = sizeof ROOT_STEPS / sizeof *ROOT_STEPS };

typedef struct {
  projective_addend odd_multiples[2][ITEM_ENTRIES]; // of P, and of λ·P
  digits recoded[2];
  fe c, powers[THREES_1 + ROOT_STEP_COUNT];
} item_ladder;

// (1 : 1 : 1), with the W that goes with that Z where b = 7.
static const fe ONES_WITH_W = {{BY_COORDINATE(1, 1, 1, 21)}};

// Sets c and its first powers, and gives P on the other curve, with that curve's factors for an addend.
static inline void leave_curve(item_ladder *self, projective *base, fe *factors, const fe_cell *x_cell) {
  fe x, scales, *powers = self->powers;
  fe_broadcast(&x, x_cell);
  curve_y_squared(&self->c, &x);
  fe_from_u256(&powers[POWER_0], &U256_ONE);
  fe_mul_compact(&powers[POWER_2], &self->c, &self->c);
  fe_mul_compact(&powers[POWER_3], &powers[POWER_2], &self->c);

  base->at = ONES_WITH_W;
  fe_select(&base->at, 1 << AT_X, &x);
  scales = powers[POWER_0];
  fe_select(&scales, 1 << AT_X, &self->c);
  fe_select(&scales, 1 << AT_Y, &powers[POWER_2]);
  fe_select(&scales, 1 << AT_W, &powers[POWER_3]);
  fe_mul_compact(&base->at, &base->at, &scales);

  addend_factors(factors);
  fe_mul_compact(&scales, factors, &powers[POWER_3]);
  fe_select(factors, ADDEND_LANES_WITH_B, &scales);
}

// Brings a point back to secp256k1, as (X·y : Y : Z·c·y).
static inline void return_to_curve(projective *a, const fe *c, const fe *y) {
  fe scales = ONES_WITH_W, scaled;
  fe_mul_compact(&scaled, &scales, c);
  fe_select(&scales, 1 << AT_Z | 1 << AT_W, &scaled);
  fe_mul_compact(&scaled, &scales, y);
  fe_select(&scales, ALL_LANES ^ 1 << AT_Y, &scaled);
  fe_permute(&a->at, &a->at, (vector)BY_COORDINATE(AT_X, AT_Y, AT_Z, AT_Z));
  fe_mul_compact(&a->at, &a->at, &scales);
}

static inline void tabulate_item(item_ladder *self, const projective *base, const fe *factors) {
  fe lambda_factors;
  fe_from_u256(&lambda_factors, &BETA);
  fe_mul_compact(&lambda_factors, &lambda_factors, factors);
  fe_select(&lambda_factors, ALL_LANES ^ (1 << ADD_X | 1 << ADD_MINUS_3X | 1 << ADD_MINUS_9BX), factors);
  projective multiple = *base, doubled = *base;
  projective_addend step;
  projective_double(&doubled);
  addend_from_projective(&step, &doubled, factors);
  for (int i = 0; i < ITEM_ENTRIES; i++) {
    if (i > 0) projective_add_compact(&multiple, &step);
    addend_from_projective(&self->odd_multiples[0][i], &multiple, factors);
    addend_from_projective(&self->odd_multiples[1][i], &multiple, &lambda_factors);
  }
}

INLINE void add_item_digits(projective *sum, const item_ladder *self, int position) {
  for (int half = 0; half < 2; half++) {
    int digit = self->recoded[half].at[position];
    if (digit) projective_add(sum, &self->odd_multiples[half][digit_magnitude(digit) / 2], digit_sign(digit));
  }
}

// r = k·P on the other curve, with c^((p + 1)/4) in its spare lane.
OUT_OF_LINE void climb_item_ladder(projective *r, item_ladder *self) {
  projective sum = PROJECTIVE_INFINITY;
  fe_select(&sum.at, 1 << AT_SPARE, &self->powers[POWER_0]);
  int position = DIGIT_POSITIONS - 1;
  add_item_digits(&sum, self, position);
  for (int step = 0; step < ROOT_STEP_COUNT; step++) {
    for (int i = 0; i < ROOT_STEPS[step].doublings; i++) {
      projective_double(&sum);
      add_item_digits(&sum, self, --position);
    }
    fe *power = &self->powers[THREES_1 + step];
    unreduced product;
    unreduced_mul(&product, &sum.at, &self->powers[ROOT_STEPS[step].power]);
    fe_reduce(power, &product);
    fe_select(&sum.at, 1 << AT_SPARE, power);
  }
  CHECK(position == 0);
  *r = sum;
}

// r = k·P. Returns false if no point has this x.
static inline bool multiply_item_base(projective *r, const scalar *k, const fe_cell *x, parity wanted) {
  item_ladder ladder;
  projective base;
  half_scalar halves[2];
  fe factors, y, square;
  fe_cell y_cell;
  leave_curve(&ladder, &base, &factors, x);
  tabulate_item(&ladder, &base, &factors);
  scalar_split(halves, k);
  for (int half = 0; half < 2; half++) sliding_digits(&ladder.recoded[half], &halves[half], ITEM_WIDTH);
  climb_item_ladder(r, &ladder);

  fe_permute(&y, &r->at, splat(AT_SPARE));
  fe_mul_compact(&square, &y, &y);
  fe_get(&y_cell, &y, 0);
  fe_negate_lanes(&y, cell_parity(&y_cell) == wanted ? 0 : ALL_LANES);
  return_to_curve(r, &ladder.c, &y);
  // Only a k of zero gives infinity. Digits that a fault has zeroed must not drop P from the sum.
  return fe_equal(&square, &ladder.c) == ALL_LANES && has_lane(fe_is_zero(&r->at), AT_Z) == u256_is_zero(k);
}

enum { ROW_GROUPS = DIVIDE_UP(GENERATOR_ROWS, LANES) };

// The table's entries for g, with a row in each lane. A row past the last has a digit of zero.
static inline void find_row_entries(generator_digit found[ROW_GROUPS], const scalar *g) {
  for (unsigned group = 0; group < ROW_GROUPS; group++) {
    lanes nonzero = 0, negative = 0;
    FOR_EACH_LANE (lane) {
      unsigned row = group * LANES + lane;
      int digit = row < GENERATOR_ROWS ? window_digit(g, row, GENERATOR_WIDTH) : 0;
      found[group].entries[lane] = digit ? prefetch_entry(row, digit) : GENERATOR;
      nonzero |= (lanes)(digit != 0) << lane, negative |= (lanes)(digit < 0) << lane;
    }
    found[group].nonzero = nonzero, found[group].negative = negative;
  }
}

// r = g·G + k·P in every lane, where P has this x and parity. Returns false if there is no such P, or if the result is
// infinity. The caller must still check it against the curve.
OUT_OF_LINE bool multiply_one_item(jacobian *r, const scalar *g, const scalar *k, const fe_cell *x, parity wanted) {
  generator_digit found[ROW_GROUPS];
  projective sum;
  find_row_entries(found, g); // first, so that they are in the cache once the ladder ends
  if (!multiply_item_base(&sum, k, x, wanted)) return false;
  if (!u256_is_zero(g)) {
    jacobian rows = JACOBIAN_INFINITY;
    for (unsigned group = 0; group < ROW_GROUPS; group++) {
      affine entries;
      gather_entries(&entries, &found[group]);
      jacobian_add(&rows, &entries, found[group].nonzero);
    }
    projective_add_lanes(&sum, &rows);
  }
  jacobian_from_projective(r, &sum);
  return !fe_is_zero(&r->z);
}
