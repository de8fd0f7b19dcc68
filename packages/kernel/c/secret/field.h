// Secret integers mod p, LANES at a time. The ifma and wasm fields have no branch in their arithmetic, so it is theirs.
// All lanes are multiplied by the same scalar and meet the same cases, so one mask serves them all.
#pragma once

#include "field/field.h"
#include "secret/inverse.h"

// CONSTANT_TIME(mul) names the field's constant-time multiplication, and so on for each operation.
// `fe_limb` is the unit in which an element is stored, and `cell_to_words` gives carry·2^256 + r, under 2p.
#if defined(FIELD_IFMA)

#define CONSTANT_TIME(operation) fe_##operation
typedef vector __attribute__((may_alias)) fe_limb;

INLINE word cell_to_words(u256 *r, const fe_cell *a) {
  for (int i = 0; i < WORDS; i++)
    r->w[i] = words_bits(&a->limb[i], 1, 12 * i, LIMB_BITS) | a->limb[i + 1] << (LIMB_BITS - 12 * i);
  return a->limb[LIMBS - 1] >> TOP_BITS;
}

#elif defined(FIELD_WASM)

#define CONSTANT_TIME(operation) fe_##operation
typedef uint32_t fe_limb;

INLINE word cell_to_words(u256 *r, const fe_cell *a) {
  uint64_t sum = (a->limb[LIMBS - 1] >> 24) * FIELD_FOLD + a->limb[0];
  for (int i = 0; i < WORDS; i++, sum >>= 32) {
    sum += (uint64_t)(i + 1 < LIMBS - 1 ? a->limb[i + 1] : a->limb[i + 1] & 0xffffff) << (LIMB_BITS - 3 * i);
    r->w[i] = (word)sum;
  }
  return (word)sum;
}

#else

#include "secret/field_wide64.h"
#define CONSTANT_TIME(operation) branchless_##operation
typedef word fe_limb;

#endif

// A type of its own, so that the variable-time code cannot be handed one.
typedef struct {
  fe value;
} secret_fe;

INLINE void secret_add(secret_fe *r, const secret_fe *a, const secret_fe *b) {
  CONSTANT_TIME(add)(&r->value, &a->value, &b->value);
}

INLINE void secret_sub(secret_fe *r, const secret_fe *a, const secret_fe *b) {
  CONSTANT_TIME(sub)(&r->value, &a->value, &b->value);
}

INLINE void secret_three_halves(secret_fe *r, const secret_fe *a) { CONSTANT_TIME(three_halves)(&r->value, &a->value); }

INLINE void secret_mul(secret_fe *r, const secret_fe *a, const secret_fe *b) {
  CONSTANT_TIME(mul)(&r->value, &a->value, &b->value);
}

INLINE void secret_sqr(secret_fe *r, const secret_fe *a) { CONSTANT_TIME(sqr)(&r->value, &a->value); }

// r = a·b − c.
INLINE void secret_mul_sub(secret_fe *r, const secret_fe *a, const secret_fe *b, const secret_fe *c) {
  CONSTANT_TIME(mul_sub)(&r->value, &a->value, &b->value, &c->value);
}

// r = a² − c.
INLINE void secret_sqr_sub(secret_fe *r, const secret_fe *a, const secret_fe *c) {
  CONSTANT_TIME(sqr_sub)(&r->value, &a->value, &c->value);
}

// For code that runs too seldom to earn a copy of the multiplication.
OUT_OF_LINE void secret_mul_compact(secret_fe *r, const secret_fe *a, const secret_fe *b) { secret_mul(r, a, b); }

// r = a where the mask is set.
INLINE void secret_select(secret_fe *r, mask chosen, const secret_fe *a) {
  fe_limb *to = (fe_limb *)r;
  const fe_limb *from = (const fe_limb *)a;
  UNROLLED
  for (size_t i = 0; i < sizeof *r / sizeof *to; i++) to[i] ^= (to[i] ^ from[i]) & chosen.bits;
}

INLINE void secret_negate(secret_fe *r, const secret_fe *a) { CONSTANT_TIME(sub)(&r->value, &FE_ZERO, &a->value); }

// The same number in every lane.
OUT_OF_LINE void secret_from_number(secret_fe *r, const u256 *a) { fe_from_u256(&r->value, a); }

// The residue under p.
OUT_OF_LINE void secret_to_number(u256 *r, const secret_fe *a, unsigned lane) {
  fe_cell cell;
  fe_get(&cell, &a->value, lane);
  number_reduce(r, cell_to_words(r, &cell), &FIELD_PRIME);
}

OUT_OF_LINE mask secret_is_zero(const secret_fe *a, unsigned lane) {
  u256 number;
  secret_to_number(&number, a, lane);
  return number_is_zero(&number);
}

// r = 1/a. The lanes share one inversion of their product, so a zero in any makes all of them zero.
OUT_OF_LINE void secret_invert(secret_fe *r, const secret_fe *a) {
  secret_fe product = *a, partners[LANES]; // one for each halving of the lanes
  unsigned halvings = 0;
  for (; 1u << halvings < LANES; halvings++) {
    for (unsigned lane = 0; lane < LANES; lane++) {
      fe_cell cell;
      fe_get(&cell, &product.value, lane ^ 1u << halvings);
      fe_put(&partners[halvings].value, lane, &cell);
    }
    secret_mul_compact(&product, &product, &partners[halvings]);
  }
  u256 number;
  secret_to_number(&number, &product, 0);
  number_invert(&number, &number, &FIELD_PRIME);
  secret_from_number(r, &number);
  for (unsigned i = 0; i < halvings; i++) secret_mul_compact(r, r, &partners[i]);
}
