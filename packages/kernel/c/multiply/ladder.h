// k·P in each lane, by doubling and adding in Jacobian coordinates.
#pragma once

#include "group/jacobian.h"
#include "group/pairs.h"
#include "multiply/combination.h"
#include "scalar/digits.h"

// One lane can slide its windows to the set bits, and so needs only odd multiples. Several must keep in step.
enum { SLIDING = LANES == 1, LADDER_WIDTH = 5, LADDER_ENTRIES = 1 << (LADDER_WIDTH - 1 - SLIDING) };

// Small multiples of each lane's point, all with one Z. Leaving that Z out makes them affine points of another curve,
// on which the ladder runs just as well, and so the table costs no inversion.
typedef struct {
  point_images entries[LANES][LADDER_ENTRIES];
  fe z;
} ladder_table;

// Meloni's addition of two points with one Z. It gives sum = a + step, and brings `step` to the sum's Z,
// which is `growth` times the old one. The points must differ in x.
static inline void add_with_common_z(affine *sum, fe *growth, const affine *a, affine *step) {
  fe rise, square, a_x, t;
  fe_sub(growth, &a->x, &step->x);
  fe_sub(&rise, &a->y, &step->y);
  CHECK(!fe_is_zero(growth));
  fe_sqr(&square, growth);
  fe_mul(&step->x, &step->x, &square);
  fe_mul(&a_x, &a->x, &square);
  fe_sub(&t, &a_x, &step->x);
  fe_mul(&step->y, &step->y, &t);
  add_along_slope(sum, step, &a_x, &rise);
}

static inline void build_ladder_table(ladder_table *table, const affine *base) {
  CHECK(affine_on_curve(base) == ALL_LANES);
  jacobian doubled = {.x = base->x, .y = base->y};
  fe_from_u256(&doubled.z, &U256_ONE);
  jacobian_double(&doubled);

  affine multiples[LADDER_ENTRIES];
  fe growth[LADDER_ENTRIES];
  rescale(&multiples[0], &base->x, &base->y, &doubled.z);
  multiples[1] = (affine){doubled.x, doubled.y};
  affine step = multiples[SLIDING ? 1 : 0];
  const int first_sum = SLIDING ? 1 : 2;
  for (int i = first_sum; i < LADDER_ENTRIES; i++)
    add_with_common_z(&multiples[i], &growth[i], &multiples[i - 1], &step);

  fe factor;
  fe_from_u256(&factor, &U256_ONE);
  for (int i = LADDER_ENTRIES - 1; i >= 0; i--) {
    point_images *images[LANES];
    FOR_EACH_LANE (lane) images[lane] = &table->entries[lane][i];
    if (i < LADDER_ENTRIES - 1) rescale(&multiples[i], &multiples[i].x, &multiples[i].y, &factor);
    scatter_images(images, &multiples[i]);
    if (i >= first_sum) fe_mul_compact(&factor, &factor, &growth[i]);
  }
  fe_mul_compact(&table->z, &doubled.z, &factor);
}

// Adds each lane's digit at `position` of one half, times its point or λ times its point.
INLINE void add_digits(jacobian *sum, const ladder_table *table, const digits recoded[LANES], int half, int position) {
  const fe_cell *xs[LANES], *ys[LANES];
  lanes nonzero = 0;
  FOR_EACH_LANE (lane) {
    int digit = recoded[lane].at[position];
    const point_images *entry = &table->entries[lane][((digit_magnitude(digit) - 1) >> SLIDING) % LADDER_ENTRIES];
    xs[lane] = &entry->x[half], ys[lane] = &entry->y[digit_sign(digit)];
    nonzero |= (lanes)(digit != 0) << lane;
  }
  if (!nonzero) return;
  affine addend;
  fe_gather(&addend.x, xs);
  fe_gather(&addend.y, ys);
  jacobian_add(sum, &addend, nonzero);
}

// What one group of lanes needs for its climb.
typedef struct {
  ladder_table table;
  digits recoded[2][LANES];
  lanes zero; // where k is
} ladder;

static inline void set_up_ladder(ladder *self, const combination *const items[LANES]) {
  affine base;
  gather_bases(&base, items);
  build_ladder_table(&self->table, &base);
  self->zero = 0;
  for (unsigned lane = 0; lane < LANES; lane++) {
    half_scalar halves[2];
    scalar_split(halves, &items[lane]->k);
    self->zero |= (lanes)u256_is_zero(&items[lane]->k) << lane;
    for (int half = 0; half < 2; half++) {
      (SLIDING ? sliding_digits : fixed_digits)(&self->recoded[half][lane], &halves[half], LADDER_WIDTH);
    }
  }
}

// r[i] = k·P for the LANES items from items[i·LANES] on, in up to DOUBLING_CHAINS groups.
OUT_OF_LINE void ladder_multiply(jacobian *r, const combination *const *items, size_t groups) {
  ladder ladders[DOUBLING_CHAINS];
  for (size_t i = 0; i < groups; i++) {
    set_up_ladder(&ladders[i], items + i * LANES);
    r[i] = JACOBIAN_INFINITY;
  }
  for (int position = DIGIT_POSITIONS - 1; position >= 0; position--) {
    if (DOUBLING_CHAINS > 1 && groups > 1) {
      if ((r[0].infinite & r[1].infinite) != ALL_LANES) jacobian_double_side_by_side(r);
    } else if (r->infinite != ALL_LANES) {
      jacobian_double(r);
    }
    if (!SLIDING && position % LADDER_WIDTH != 0) continue;
    for (int half = 0; half < 2; half++) {
      for (size_t i = 0; i < MIN(groups, DOUBLING_CHAINS); i++)
        add_digits(&r[i], &ladders[i].table, ladders[i].recoded[half], half, position);
    }
  }
  for (size_t i = 0; i < groups; i++) {
    fe_mul_compact(&r[i].z, &r[i].z, &ladders[i].table.z);
    // Only a k of zero gives infinity. Digits that a fault has zeroed must not drop P from the sum.
    if (r[i].infinite != ladders[i].zero) r[i] = (jacobian){.infinite = 0};
  }
}
