// Integers mod p, LANES at a time. Everything above this layer is written once, over whichever field the path names.
//
// A field supplies `fe` (an element in each lane), `fe_cell` (one lane's element, for storage), and:
//
//   cell_from_u256, cell_to_u256     any 256-bit number in; the residue under p out
//   cell_is_blank                    whether every limb is zero
//   fe_broadcast, fe_put, fe_get     a cell to every lane, to one lane, and from one lane
//   fe_gather, fe_scatter            a cell for each lane, from and to anywhere
//   fe_select(r, lanes, a)           r = a in those lanes
//   fe_is_zero(a)                    the lanes that hold zero
//   fe_add, fe_sub, fe_mul, fe_sqr
//   fe_three_halves(r, a)            r = 3a/2
//   fe_mul_sub(r, a, b, c)           r = a·b − c
//   fe_sqr_sub(r, a, c)              r = a² − c
//   fe_sqr_sub_two(r, a, c, d)       r = a² − c − d
//
// Each field has one bound on its limbs, which every operation takes and gives. A result may alias any operand.
#pragma once

#include "base/inverse.h"

#if defined(FIELD_IFMA)
#include "field/ifma.h"
#elif defined(FIELD_DOUBLES)
#include "field/doubles.h"
#elif defined(FIELD_WASM)
#include "field/wasm.h"
#else
#include "field/wide64.h"
#endif

static const fe FE_ZERO;

// Work goes LANES items at a time. Lanes past the last item repeat it, so every lane always holds something valid.
INLINE size_t lane_item(size_t first, unsigned lane, size_t count) {
  return LANES == 1 ? first : MIN(first + lane, count - 1);
}

INLINE void fe_from_u256(fe *r, const u256 *a) {
  fe_cell cell;
  cell_from_u256(&cell, a);
  fe_broadcast(r, &cell);
}

INLINE void fe_lane_to_u256(u256 *r, const fe *a, unsigned lane) {
  fe_cell cell;
  fe_get(&cell, a, lane);
  cell_to_u256(r, &cell);
}

INLINE void fe_negate_lanes(fe *a, lanes chosen) {
  if (!chosen) return;
  fe negated;
  fe_sub(&negated, &FE_ZERO, a);
  fe_select(a, chosen, &negated);
}

static inline lanes fe_equal(const fe *a, const fe *b) {
  fe difference;
  fe_sub(&difference, a, b);
  return fe_is_zero(&difference);
}

// The lanes where a = −b, and neither is zero.
OUT_OF_LINE lanes fe_are_opposite(const fe *a, const fe *b) {
  fe sum;
  fe_add(&sum, a, b);
  return fe_is_zero(&sum) & ~fe_is_zero(a);
}

// For code that runs too seldom to earn a copy of the multiplication.
OUT_OF_LINE void fe_mul_compact(fe *r, const fe *a, const fe *b) { fe_mul(r, a, b); }

static inline bool fe_are_inverses(const fe *a, const fe *b) {
  fe product, one;
  fe_mul_compact(&product, a, b);
  fe_from_u256(&one, &U256_ONE);
  return fe_equal(&product, &one) == ALL_LANES;
}

// r = 1/a. No lane may be zero, since they all share one inversion of their product.
OUT_OF_LINE void fe_invert(fe *r, const fe *a) {
  fe product = *a, others, inverse;
  fe_from_u256(&others, &U256_ONE);
  for (unsigned distance = 1; distance < LANES; distance *= 2) {
    fe partner;
    FOR_EACH_LANE (lane) {
      fe_cell cell;
      fe_get(&cell, &product, lane ^ distance);
      fe_put(&partner, lane, &cell);
    }
    fe_mul_compact(&others, &others, &partner);
    fe_mul_compact(&product, &product, &partner);
  }
  u256 value;
  fe_lane_to_u256(&value, &product, 0);
  u256_invert(&value, &value, &FIELD_PRIME);
  fe_from_u256(&inverse, &value);
  fe_mul_compact(&inverse, &inverse, &others);
  CHECK(fe_are_inverses(&inverse, a));
  *r = inverse;
}

// One step of Montgomery's trick, which does many divisions for one inversion. Start `running` at 1 and take a step for
// each fraction. Then invert it, and take the same steps in reverse: each of those completes its quotient.
INLINE void fe_division_step(fe *running, fe *quotient, const fe *divisor) {
  fe_mul(quotient, quotient, running);
  fe_mul(running, running, divisor);
}

// quotients[i] /= divisors[i]. No lane of a divisor may be zero.
OUT_OF_LINE void fe_divide_many(fe *quotients, const fe *divisors, size_t count) {
  if (count == 0) return;
  fe running = divisors[0];
  for (size_t i = 1; i < count; i++) fe_division_step(&running, &quotients[i], &divisors[i]);
  fe_invert(&running, &running);
  for (size_t i = count - 1; i > 0; i--) fe_division_step(&running, &quotients[i], &divisors[i]);
  fe_mul_compact(&quotients[0], &quotients[0], &running);
}
