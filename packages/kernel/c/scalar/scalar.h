// Integers mod n, the order of the group. Bound: a scalar is always under n.
#pragma once

#include "base/inverse.h"

typedef u256 scalar;

static const u256 GROUP_ORDER = U256(0xffffffffffffffff, 0xfffffffffffffffe, 0xbaaedce6af48a03b, 0xbfd25e8cd0364141);

// 2^256 mod n, which has 129 bits.
static const u256 ORDER_FOLD = U256(0, 1, 0x4551231950b75fc4, 0x402da1732fc9bebf);

enum { HALF_WORDS = WORDS / 2 };

INLINE bool scalar_in_bound(const u256 *a) { return u256_less(a, &GROUP_ORDER); }

// Reduces carry·2^256 + a, which must be under 2n.
INLINE void scalar_reduce_once(u256 *a, bool carry) {
  if (carry || !scalar_in_bound(a)) u256_sub(a, a, &GROUP_ORDER);
  CHECK(scalar_in_bound(a));
}

// Reads a big-endian number mod n. Returns whether it was under n already.
static inline bool scalar_from_bytes(scalar *r, const uint8_t bytes[32]) {
  u256_from_bytes(r, bytes);
  bool canonical = scalar_in_bound(r);
  scalar_reduce_once(r, false);
  return canonical;
}

static inline void scalar_add(scalar *r, const scalar *a, const scalar *b) {
  CHECK(scalar_in_bound(a) && scalar_in_bound(b));
  scalar_reduce_once(r, u256_add(r, a, b));
}

static inline void scalar_sub(scalar *r, const scalar *a, const scalar *b) {
  CHECK(scalar_in_bound(a) && scalar_in_bound(b));
  if (u256_sub(r, a, b)) u256_add(r, r, &GROUP_ORDER);
}

static inline void scalar_negate(scalar *r, const scalar *a) {
  CHECK(scalar_in_bound(a));
  u256_sub(r, u256_is_zero(a) ? a : &GROUP_ORDER, a);
}

// Replaces the `high_size` words of t above 2^256 by what they are worth below it. The sum must fit `size` words.
INLINE void fold_high_words(word *t, int high_size, int size) {
  word folded[2 * WORDS] = {0};
  words_mul(folded, t + WORDS, high_size, ORDER_FOLD.w, HALF_WORDS + 1);
  word carry = 0;
  UNROLLED
  for (int i = 0; i < size; i++) {
    double_word sum = (double_word)folded[i] + (i < WORDS ? t[i] : 0) + carry;
    t[i] = (word)sum;
    carry = (word)(sum >> WORD_BITS);
  }
  CHECK(carry == 0);
}

OUT_OF_LINE void scalar_mul(scalar *r, const scalar *a, const scalar *b) {
  CHECK(scalar_in_bound(a) && scalar_in_bound(b));
  word t[2 * WORDS];
  words_mul(t, a->w, WORDS, b->w, WORDS);
  fold_high_words(t, WORDS, WORDS + HALF_WORDS + 1); // under 2^386
  fold_high_words(t, HALF_WORDS + 1, WORDS + 1);     // under 2^260
  fold_high_words(t, 1, WORDS + 1);                  // under 2^256 + 2^133
  UNROLLED
  for (int i = 0; i < WORDS; i++) r->w[i] = t[i];
  scalar_reduce_once(r, t[WORDS]);
}

static inline bool scalars_are_inverses(const scalar *a, const scalar *b) {
  scalar product;
  scalar_mul(&product, a, b);
  return u256_equal(&product, &U256_ONE);
}

// r[i] = 1/a[i], with one inversion for all. None may be zero, and the arrays must not overlap.
static inline void scalar_invert_many(scalar *r, const scalar *a, size_t count) {
  if (count == 0) return;
  scalar running = a[0];
  for (size_t i = 1; i < count; i++) {
    r[i] = running;
    scalar_mul(&running, &running, &a[i]);
  }
  u256_invert(&running, &running, &GROUP_ORDER);
  for (size_t i = count - 1; i > 0; i--) {
    scalar_mul(&r[i], &r[i], &running);
    scalar_mul(&running, &running, &a[i]);
  }
  r[0] = running;
  CHECK(scalars_are_inverses(&r[0], &a[0]) && scalars_are_inverses(&r[count - 1], &a[count - 1]));
}
