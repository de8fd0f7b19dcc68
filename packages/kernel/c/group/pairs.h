// Many independent additions of affine points. Their slopes share one inversion, so each costs six multiplications
// where a Jacobian one costs eleven.
#pragma once

#include "group/affine.h"

enum { MAX_PAIRS = 1024, MAX_PAIR_GROUPS = MAX_PAIRS / LANES };

typedef struct {
  point sum, addend;
} point_pair;

typedef struct {
  point_pair pairs[MAX_PAIRS];
  fe slopes[MAX_PAIR_GROUPS], runs[MAX_PAIR_GROUPS];
  uint8_t cancelled[MAX_PAIR_GROUPS]; // the lanes whose sum is infinity
} pair_adder;

// The tangent's slope, 3x²/2y, as a fraction. No point of the curve has y = 0.
INLINE void tangent_slope(fe *rise, fe *run, const affine *a) {
  fe_sqr(rise, &a->x);
  fe_three_halves(rise, rise);
  *run = a->y;
}

// The slope of the line through a and b, as a fraction whose divisor is never zero. Returns the lanes where b = −a.
INLINE lanes line_slope(fe *rise, fe *run, const affine *a, const affine *b) {
  CHECK((affine_on_curve(a) & affine_on_curve(b)) == ALL_LANES);
  fe_sub(rise, &b->y, &a->y);
  fe_sub(run, &b->x, &a->x);
  lanes same_x = fe_is_zero(run);
  if (!UNLIKELY(same_x)) return 0;

  lanes opposite = same_x & fe_are_opposite(&a->y, &b->y);
  fe tangent_rise, tangent_run;
  tangent_slope(&tangent_rise, &tangent_run, a);
  fe_select(rise, same_x, &tangent_rise);
  fe_select(run, same_x, &tangent_run);
  return opposite;
}

// r = a + b, from its x and the slope of the line through them. r may alias a.
INLINE void finish_along_slope(affine *r, const affine *a, const fe *x, const fe *slope) {
  fe run;
  fe_sub(&run, &a->x, x);
  fe_mul_sub(&r->y, slope, &run, &a->y);
  r->x = *x;
}

// The same from the slope alone.
INLINE void add_along_slope(affine *r, const affine *a, const fe *b_x, const fe *slope) {
  fe x;
  fe_sqr_sub_two(&x, slope, &a->x, b_x);
  finish_along_slope(r, a, &x, slope);
}

INLINE const affine *view_operands(affine *space, const point_pair pairs[LANES], bool addends) {
  const point *points[LANES];
  FOR_EACH_LANE (lane) points[lane] = addends ? &pairs[lane].addend : &pairs[lane].sum;
  return affine_view(space, points);
}

// The division step of the last group, which runs too seldom to earn a copy of the multiplication.
static inline void divide_last(pair_adder *adder, size_t groups, fe *running) {
  fe_mul_compact(&adder->slopes[groups - 1], &adder->slopes[groups - 1], running);
  fe_mul_compact(running, running, &adder->runs[groups - 1]);
}

// sum += addend in the first `count` pairs. No operand may be infinity, but a result may be.
// Each step of an addition waits for the last, so the division step of a neighboring group is placed to fill the wait.
OUT_OF_LINE void add_pairs(pair_adder *adder, size_t count) {
  CHECK(count <= MAX_PAIRS);
  if (count == 0) return;
  size_t groups = DIVIDE_UP(count, LANES);
  for (size_t i = count; i < groups * LANES; i++) adder->pairs[i] = adder->pairs[0];

  fe running;
  fe_from_u256(&running, &U256_ONE);
  for (size_t i = 0; i < groups; i++) {
    affine spaces[2];
    const affine *a = view_operands(&spaces[0], &adder->pairs[i * LANES], false);
    const affine *b = view_operands(&spaces[1], &adder->pairs[i * LANES], true);
    adder->cancelled[i] = (uint8_t)line_slope(&adder->slopes[i], &adder->runs[i], a, b);
    if (i > 0) fe_division_step(&running, &adder->slopes[i - 1], &adder->runs[i - 1]);
  }
  divide_last(adder, groups, &running);
  fe_invert(&running, &running);
  divide_last(adder, groups, &running);
  for (size_t i = groups; i-- > 0;) {
    fe x;
    affine spaces[2], sum;
    point *sums[LANES];
    const affine *a = view_operands(&spaces[0], &adder->pairs[i * LANES], false);
    const affine *b = view_operands(&spaces[1], &adder->pairs[i * LANES], true);
    fe_sqr_sub_two(&x, &adder->slopes[i], &a->x, &b->x);
    if (i > 0) fe_division_step(&running, &adder->slopes[i - 1], &adder->runs[i - 1]);
    finish_along_slope(&sum, a, &x, &adder->slopes[i]);
    FOR_EACH_LANE (lane) sums[lane] = &adder->pairs[i * LANES + lane].sum;
    affine_scatter(sums, &sum);
    if (!UNLIKELY(adder->cancelled[i])) continue;
    FOR_EACH_LANE (lane) {
      if (has_lane(adder->cancelled[i], lane)) *sums[lane] = POINT_AT_INFINITY;
    }
  }
}

// r = a + b for any two points, at the price of a whole inversion.
OUT_OF_LINE void point_add(pair_adder *adder, point *r, const point *a, const point *b) {
  if (point_is_infinity(a) || point_is_infinity(b)) {
    *r = point_is_infinity(a) ? *b : *a;
    return;
  }
  adder->pairs[0] = (point_pair){*a, *b};
  add_pairs(adder, 1);
  *r = adder->pairs[0].sum;
}
