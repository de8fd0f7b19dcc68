// Secret integers mod n. Bound: always under n.
#pragma once

#include "scalar/scalar.h"
#include "secret/inverse.h"

// A type of its own, so that the variable-time code cannot be handed one.
typedef struct {
  u256 number;
} secret_scalar;

// Reads a big-endian number mod n. Returns whether it was under n already.
static inline mask secret_scalar_from_bytes(secret_scalar *r, const uint8_t bytes[NUMBER_SIZE]) {
  number_from_bytes(&r->number, bytes);
  return number_reduce(&r->number, 0, &GROUP_ORDER);
}

static inline void secret_scalar_to_bytes(uint8_t bytes[NUMBER_SIZE], const secret_scalar *a) {
  number_to_bytes(bytes, &a->number);
}

static inline mask secret_scalar_is_zero(const secret_scalar *a) { return number_is_zero(&a->number); }

// Reads a big-endian number mod n. Returns whether it was from 1 to n − 1.
static inline mask secret_key_from_bytes(secret_scalar *r, const uint8_t bytes[NUMBER_SIZE]) {
  mask under = secret_scalar_from_bytes(r, bytes);
  return mask_and(under, mask_not(secret_scalar_is_zero(r)));
}

static inline mask secret_scalar_is_high(const secret_scalar *a) {
  static const u256 HALF_ORDER = U256(0x7fffffffffffffff, 0xffffffffffffffff, 0x5d576e7357a4501d, 0xdfe92f46681b20a0);
  return number_is_less(&HALF_ORDER, &a->number);
}

OUT_OF_LINE void secret_scalar_add(secret_scalar *r, const secret_scalar *a, const secret_scalar *b) {
  word carry = u256_add(&r->number, &a->number, &b->number);
  number_reduce(&r->number, carry, &GROUP_ORDER);
}

OUT_OF_LINE void secret_scalar_negate_if(secret_scalar *a, mask chosen) {
  u256 negated;
  u256_sub(&negated, &GROUP_ORDER, &a->number);
  number_select(&a->number, mask_and(chosen, mask_not(secret_scalar_is_zero(a))), &negated);
}

// r = a·b, in twice as many words.
OUT_OF_LINE void number_mul(word r[2 * WORDS], const u256 *a, const u256 *b) { words_mul(r, a->w, WORDS, b->w, WORDS); }

OUT_OF_LINE void secret_scalar_mul(secret_scalar *r, const secret_scalar *a, const secret_scalar *b) {
  word t[2 * WORDS];
  number_mul(t, &a->number, &b->number);
  // Each round replaces the part above 2^256 by its worth below, which leaves 385 bits, then 259, then under 2n.
  for (int round = 0; round < 3; round++) {
    u256 low, high;
    for (int i = 0; i < WORDS; i++) low.w[i] = t[i], high.w[i] = t[WORDS + i];
    number_mul(t, &high, &ORDER_FOLD);
    double_word sum = 0;
    for (int i = 0; i < 2 * WORDS; i++, sum >>= WORD_BITS) {
      sum += (double_word)t[i] + (i < WORDS ? low.w[i] : 0);
      t[i] = (word)sum;
    }
  }
  for (int i = 0; i < WORDS; i++) r->number.w[i] = t[i];
  number_reduce(&r->number, t[WORDS], &GROUP_ORDER);
}

static inline void secret_scalar_invert(secret_scalar *r, const secret_scalar *a) {
  number_invert(&r->number, &a->number, &GROUP_ORDER);
}
