// Adds a multiple of G to each of many points, in affine coordinates. All take the table's rows in step, and share one
// inversion for each row.
#pragma once

#include "multiply/combination.h"
#include "multiply/generator.h"

// With fewer items than this, the inversions cost more than Jacobian additions do.
enum { MIN_GENERATOR_SUMS = LANES < 4 ? 32 : LANES == 4 ? 64 : 192 };

typedef struct {
  affine sum;  // some point of the curve even where `infinite`
  fe addend_x; // for the lanes that are `adding`
  lanes infinite, adding;
} generator_sum;

typedef struct {
  generator_sum groups[MAX_COMBINATIONS / LANES];
  generator_digit digits[MAX_COMBINATIONS / LANES];
} generator_sums;

// Takes an entry as far as the slope, which is left as a fraction.
INLINE void start_addition(generator_sum *self, fe *rise, fe *run, const generator_digit *digit) {
  affine entry;
  gather_entries(&entry, digit);
  lanes cancelling = line_slope(rise, run, &self->sum, &entry) & digit->nonzero & ~self->infinite;
  lanes starting = digit->nonzero & self->infinite;
  if (UNLIKELY(starting)) affine_select(&self->sum, starting, &entry);
  self->addend_x = entry.x;
  self->infinite ^= starting | cancelling;
  self->adding = digit->nonzero & ~(starting | cancelling);
}

static inline void add_row_to_all(generator_sums *self, pair_adder *adder, size_t groups) {
  fe running;
  fe_from_u256(&running, &U256_ONE);
  for (size_t i = 0; i < groups; i++) {
    start_addition(&self->groups[i], &adder->slopes[i], &adder->runs[i], &self->digits[i]);
    fe_division_step(&running, &adder->slopes[i], &adder->runs[i]);
  }
  fe_invert(&running, &running);
  for (size_t i = groups; i-- > 0;) {
    fe_division_step(&running, &adder->slopes[i], &adder->runs[i]);
    generator_sum *group = &self->groups[i];
    affine sum;
    add_along_slope(&sum, &group->sum, &group->addend_x, &adder->slopes[i]);
    affine_select(&group->sum, group->adding, &sum);
  }
}

// points[i] += g·G, where points[i] is k·P. Only a k of zero makes that infinity: a blank left by a fault does not.
OUT_OF_LINE void add_generator_multiples(generator_sums *self, pair_adder *adder, point *points,
                                         const combination *const *items, size_t count) {
  size_t groups = DIVIDE_UP(count, LANES);
  for (size_t i = 0; i < groups; i++) {
    const point *starts[LANES];
    self->groups[i].infinite = 0;
    FOR_EACH_LANE (lane) {
      size_t item = lane_item(i * LANES, lane, count);
      bool infinite = u256_is_zero(&items[item]->k);
      starts[lane] = infinite ? items[item]->base : &points[item];
      self->groups[i].infinite |= (lanes)infinite << lane;
    }
    affine_gather(&self->groups[i].sum, starts);
  }
  for (unsigned row = 0; row < GENERATOR_ROWS; row++) {
    for (size_t i = 0; i < groups; i++) {
      const scalar *g[LANES];
      FOR_EACH_LANE (lane) g[lane] = &items[lane_item(i * LANES, lane, count)]->g;
      find_entries(&self->digits[i], g, row);
    }
    add_row_to_all(self, adder, groups);
  }
  for (size_t i = 0; i < count; i++) {
    const generator_sum *group = &self->groups[i / LANES];
    affine_get(&points[i], &group->sum, i % LANES);
    if (has_lane(group->infinite, i % LANES)) points[i] = POINT_AT_INFINITY;
  }
}
