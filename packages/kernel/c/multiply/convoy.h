// k·P for many items in affine coordinates, for a field with one lane. Each item follows its own list of
// doublings and additions, but all take their next step together and share its inversion.
//
// No addition meets two points with the same x. The running sum is (a + b·λ)·P, and a digit adds an odd number to a or
// to b just after a doubling has made it even. So neither the sum nor the difference of the two points has a = b = 0,
// and any other pair that stands for zero is larger than a scalar's halves can be.
#pragma once

#include "multiply/combination.h"
#include "multiply/odd_multiples.h"
#include "scalar/digits.h"

// With fewer items than this, the two hundred inversions cost more than the convoy saves.
enum { MIN_CONVOY = 64 };

enum { CONVOY_WIDTH = 5, CONVOY_ENTRIES = 1 << (CONVOY_WIDTH - 2) };
enum { MAX_STEPS = DIGIT_POSITIONS + 2 * DIVIDE_UP(DIGIT_POSITIONS, CONVOY_WIDTH) };

// A step is a doubling, or else names the image to add: its entry, then a bit for its x, then a bit for its y.
enum { DOUBLING = UINT8_MAX };

typedef struct {
  affine sum;
  uint16_t item, steps_left;
} traveller;

typedef struct {
  point_images tables[MAX_COMBINATIONS][CONVOY_ENTRIES];
  uint8_t steps[MAX_COMBINATIONS][MAX_STEPS]; // last step first
  traveller travellers[MAX_COMBINATIONS];
} convoy;

// Lists the steps for k, and returns how many there are. The one to take first is an addition, to infinity.
static inline size_t plan_steps(uint8_t steps[MAX_STEPS], const scalar *k) {
  half_scalar halves[2];
  digits recoded[2];
  scalar_split(halves, k);
  for (int half = 0; half < 2; half++) sliding_digits(&recoded[half], &halves[half], CONVOY_WIDTH);
  size_t count = 0;
  for (int position = 0; position < DIGIT_POSITIONS; position++) {
    for (int half = 0; half < 2; half++) {
      int digit = recoded[half].at[position];
      steps[count] = (uint8_t)(digit_magnitude(digit) / 2 << 2 | half << 1 | (digit < 0));
      count += digit != 0;
    }
    steps[count++] = DOUBLING;
  }
  CHECK(count <= MAX_STEPS);
  while (count > 0 && steps[count - 1] == DOUBLING) count--;
  return count;
}

INLINE const fe *step_x(const convoy *self, size_t item, unsigned step) {
  return &self->tables[item][step >> 2].x[step >> 1 & 1];
}

INLINE const fe *step_y(const convoy *self, size_t item, unsigned step) {
  return &self->tables[item][step >> 2].y[step & 1];
}

INLINE void cell_prefetch(const fe_cell *a) { PREFETCH(a), PREFETCH((const char *)(a + 1) - 1); }

static inline void take_next_steps(convoy *self, pair_adder *adder, size_t count) {
  // A doubling's other point is the sum itself.
  const fe *other_x[MAX_COMBINATIONS], *other_y[MAX_COMBINATIONS];
  for (size_t i = 0; i < count; i++) {
    traveller *next = &self->travellers[i];
    unsigned step = self->steps[next->item][--next->steps_left];
    other_x[i] = step == DOUBLING ? &next->sum.x : step_x(self, next->item, step);
    other_y[i] = step == DOUBLING ? &next->sum.y : step_y(self, next->item, step);
  }
  for (size_t i = 0; i < count; i++) cell_prefetch(other_x[i]), cell_prefetch(other_y[i]);
  for (size_t i = 0; i < count; i++) {
    const affine *sum = &self->travellers[i].sum;
    CHECK(affine_on_curve(sum));
    if (other_x[i] == &sum->x) {
      tangent_slope(&adder->slopes[i], &adder->runs[i], sum);
    } else {
      fe_sub(&adder->slopes[i], other_y[i], &sum->y);
      fe_sub(&adder->runs[i], other_x[i], &sum->x);
    }
  }
  fe_divide_many(adder->slopes, adder->runs, count);
  for (size_t i = 0; i < count; i++) {
    add_along_slope(&self->travellers[i].sum, &self->travellers[i].sum, other_x[i], &adder->slopes[i]);
  }
}

// Sets products[i] to k·P.
OUT_OF_LINE void multiply_by_convoy(convoy *self, pair_adder *adder, point *products, const combination *const *items,
                                    size_t count) {
  for (size_t i = 0; i < count; i++) adder->pairs[i].sum = *items[i]->base;
  tabulate_odd_multiples(adder, self->tables[0], count, CONVOY_ENTRIES);
  size_t travelling = 0;
  for (size_t i = 0; i < count; i++) {
    products[i] = POINT_AT_INFINITY;
    size_t steps = plan_steps(self->steps[i], &items[i]->k);
    if (steps == 0) continue;
    unsigned first = self->steps[i][steps - 1];
    self->travellers[travelling++] =
        (traveller){{*step_x(self, i, first), *step_y(self, i, first)}, (uint16_t)i, (uint16_t)(steps - 1)};
  }
  while (travelling > 0) {
    for (size_t i = travelling; i-- > 0;) {
      traveller *arrived = &self->travellers[i];
      if (arrived->steps_left > 0) continue;
      affine_get(&products[arrived->item], &arrived->sum, 0);
      *arrived = self->travellers[--travelling];
    }
    take_next_steps(self, adder, travelling);
  }
}
