// k·P for many items in affine coordinates, for a field with one lane. Each item follows its own list of
// doublings and additions, but all take their next step together and share its inversion.
//
// A doubling and the addition after it, 2·S + Q, are taken as (S + Q) + S, which never needs the y of S + Q.
//
// No addition meets two points with the same x. The running sum is (a + b·λ)·P, and a digit adds an odd number to a or
// to b, which is even then, and was before the last doubling. So neither the sum nor the difference of the two points
// has a = b = 0, and any other pair that stands for zero is larger than a scalar's halves can be.
#pragma once

#include "multiply/combination.h"
#include "multiply/odd_multiples.h"
#include "scalar/digits.h"

// With fewer items than this, the two hundred inversions cost more than the convoy saves.
enum { MIN_CONVOY = 64 };

enum { CONVOY_WIDTH = 5, CONVOY_ENTRIES = 1 << (CONVOY_WIDTH - 2) };
enum { MAX_STEPS = DIGIT_POSITIONS + 2 * DIVIDE_UP(DIGIT_POSITIONS, CONVOY_WIDTH) };

// A step has its kind in its low two bits. The last two kinds add an image, which the bits above name: one for its y,
// one for its x, and then its entry.
typedef enum { DOUBLING, ADDING_SUM, ADDING, ADDING_FIRST, STEP_KINDS } step_kind;

typedef struct {
  affine sum;
  fe first_x, first_slope; // of S + Q, from ADDING_FIRST to ADDING_SUM
  uint16_t item;
  uint8_t step, steps_left;
} traveller;

typedef struct {
  point_images tables[MAX_COMBINATIONS][CONVOY_ENTRIES];
  uint8_t steps[MAX_COMBINATIONS][MAX_STEPS]; // last step first
  traveller travellers[MAX_COMBINATIONS];
} convoy;

// Lists the steps for k, and returns how many there are. The two to take first start from infinity.
static inline size_t plan_steps(uint8_t steps[MAX_STEPS], const scalar *k) {
  half_scalar halves[2];
  digits recoded[2];
  scalar_split(halves, k);
  for (int half = 0; half < 2; half++) sliding_digits(&recoded[half], &halves[half], CONVOY_WIDTH);
  size_t count = 0, needed = 0;
  for (int position = 0; position < DIGIT_POSITIONS; position++) {
    size_t before = count;
    for (int half = 0; half < 2; half++) {
      int digit = recoded[half].at[position];
      steps[count] = (uint8_t)(digit_magnitude(digit) / 2 << 4 | half << 3 | digit_sign(digit) << 2 | ADDING);
      count += digit != 0;
    }
    steps[count++] = DOUBLING;
    if (count == before + 1) continue;
    steps[count - 1] = steps[count - 2] - ADDING + ADDING_FIRST;
    steps[count - 2] = ADDING_SUM;
    needed = count;
  }
  CHECK(count <= MAX_STEPS);
  return needed;
}

INLINE const fe *added_x(const convoy *self, const traveller *next) {
  return &self->tables[next->item][next->step >> 4].x[next->step >> 3 & 1];
}

INLINE const fe *added_y(const convoy *self, const traveller *next) {
  return &self->tables[next->item][next->step >> 4].y[next->step >> 2 & 1];
}

// What a step must divide. For ADDING_SUM that is its slope plus the one before.
INLINE void start_step(fe *rise, fe *run, const convoy *self, const traveller *next, step_kind kind) {
  CHECK(affine_on_curve(&next->sum));
  if (kind == DOUBLING) {
    tangent_slope(rise, run, &next->sum);
  } else if (kind == ADDING_SUM) {
    fe_add(rise, &next->sum.y, &next->sum.y);
    fe_sub(run, &next->sum.x, &next->first_x);
  } else {
    fe_sub(rise, added_y(self, next), &next->sum.y);
    fe_sub(run, added_x(self, next), &next->sum.x);
  }
}

INLINE void finish_step(const convoy *self, traveller *next, step_kind kind, fe *quotient) {
  const fe *other_x = kind == DOUBLING ? &next->sum.x : kind == ADDING_SUM ? &next->first_x : added_x(self, next);
  if (kind == ADDING_FIRST) {
    next->first_slope = *quotient;
    fe_sqr_sub_two(&next->first_x, quotient, &next->sum.x, other_x);
    return;
  }
  if (kind == ADDING_SUM) fe_sub(quotient, quotient, &next->first_slope);
  add_along_slope(&next->sum, &next->sum, other_x, quotient);
}

// Travellers go in order of their kind of step, so that the branches on it can be predicted.
static inline void take_next_steps(convoy *self, pair_adder *adder, size_t count) {
  traveller *lists[STEP_KINDS][MAX_COMBINATIONS];
  size_t lengths[STEP_KINDS] = {0}, at = 0;
  for (traveller *next = self->travellers; next < self->travellers + count; next++) {
    next->step = self->steps[next->item][--next->steps_left];
    lists[next->step % STEP_KINDS][lengths[next->step % STEP_KINDS]++] = next;
  }
  for (size_t i = 0; i < lengths[ADDING_FIRST]; i++) {
    const fe *x = added_x(self, lists[ADDING_FIRST][i]), *y = added_y(self, lists[ADDING_FIRST][i]);
    PREFETCH(x), PREFETCH(&x->limb[LIMBS - 1]), PREFETCH(y), PREFETCH(&y->limb[LIMBS - 1]);
  }
  fe running;
  fe_from_u256(&running, &U256_ONE);
  for (step_kind kind = 0; kind < STEP_KINDS; kind++) {
    for (size_t i = 0; i < lengths[kind]; i++, at++) {
      start_step(&adder->slopes[at], &adder->runs[at], self, lists[kind][i], kind);
      fe_division_step(&running, &adder->slopes[at], &adder->runs[at]);
    }
  }
  fe_invert(&running, &running);
  for (step_kind kind = STEP_KINDS; kind-- > 0;) {
    for (size_t i = lengths[kind]; i-- > 0;) {
      at--;
      fe_division_step(&running, &adder->slopes[at], &adder->runs[at]);
      finish_step(self, lists[kind][i], kind, &adder->slopes[at]);
    }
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
    traveller *next = &self->travellers[travelling++];
    next->item = (uint16_t)i, next->step = self->steps[i][steps - 1], next->steps_left = (uint8_t)(steps - 2);
    next->sum.x = *added_x(self, next), next->sum.y = *added_y(self, next);
  }
  while (travelling > 0) {
    for (size_t i = travelling; i-- > 0;) {
      traveller *arrived = &self->travellers[i];
      if (arrived->steps_left > 0) continue;
      affine_get(&products[arrived->item], &arrived->sum, 0);
      *arrived = self->travellers[--travelling];
    }
    if (travelling > 0) take_next_steps(self, adder, travelling);
  }
}
