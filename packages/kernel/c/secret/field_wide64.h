// The wide64 field without its shortcuts: every carry is followed to its end, however rare.
// Bound: none, since any 256-bit number stands for its residue.
#pragma once

#include "field/field.h"
#include "secret/mask.h"

#ifdef FIELD_WIDE64_ADX

INLINE void product_limbs(word t[8], const word a[4], const word b[4]) {
  t[4] = first_row(t, a[0], b);
  UNROLLED
  for (int i = 1; i < 4; i++) t[4 + i] = add_row(t + i, a[i], b);
}

INLINE void squared_limbs(word t[8], const word a[4]) { square_limbs(t, a); }

INLINE word fold_limbs(word t[8]) { return add_row(t, FIELD_FOLD, t + 4); }

#else

// The rows of wide64_portable.h test for overflow, which a compiler is free to do with a branch.
INLINE void product_limbs(word t[8], const word a[4], const word b[4]) { words_mul(t, a, 4, b, 4); }

INLINE void squared_limbs(word t[8], const word a[4]) { words_mul(t, a, 4, a, 4); }

INLINE word fold_limbs(word t[8]) {
  double_word sum = 0;
  UNROLLED
  for (int i = 0; i < 4; i++, sum >>= 64) {
    sum += (double_word)t[4 + i] * FIELD_FOLD + t[i];
    t[i] = (word)sum;
  }
  return (word)sum;
}

#endif

// What a carry or a borrow out of the top, given as a mask, is worth at the bottom.
INLINE word fold_of(word carry) { return barrier(carry) & FIELD_FOLD; }

INLINE void store_limbs(fe *r, word w0, word w1, word w2, word w3) {
  r->w[0] = w0, r->w[1] = w1, r->w[2] = w2, r->w[3] = w3;
}

// A second carry leaves less than FIELD_FOLD, so there is no third.
INLINE void steady_add(fe *r, const fe *a, const fe *b) {
  word w0 = a->w[0], w1 = a->w[1], w2 = a->w[2], w3 = a->w[3];
  word fold = fold_of(add_limbs(&w0, &w1, &w2, &w3, b->w));
  fold = fold_of(add_limbs(&w0, &w1, &w2, &w3, (word[]){fold, 0, 0, 0}));
  store_limbs(r, w0 + fold, w1, w2, w3);
}

// A second borrow leaves at least p, so there is no third.
INLINE void steady_sub(fe *r, const fe *a, const fe *b) {
  word w0 = a->w[0], w1 = a->w[1], w2 = a->w[2], w3 = a->w[3];
  word fold = fold_of(sub_limbs(&w0, &w1, &w2, &w3, b->w));
  fold = fold_of(sub_limbs(&w0, &w1, &w2, &w3, (word[]){fold, 0, 0, 0}));
  store_limbs(r, w0 - fold, w1, w2, w3);
}

INLINE void steady_three_halves(fe *r, const fe *a) {
  word odd = mask_of_bit(a->w[0]).bits, even[5] = {odd & FIELD_PRIME.w[0], odd, odd, odd};
  even[4] = add_limbs(&even[0], &even[1], &even[2], &even[3], a->w);
  fe half;
  UNROLLED
  for (int i = 0; i < 4; i++) half.w[i] = even[i] >> 1 | even[i + 1] << 63;
  steady_add(r, &half, a);
}

// Folds the high half onto the low half, and then the 33 bits left over. A carry from that leaves under 2^66, so the
// last fold ends within two limbs.
INLINE void steady_reduce(fe *r, word t[8]) {
  double_word over = (double_word)fold_limbs(t) * FIELD_FOLD;
  word w0 = t[0], w1 = t[1], w2 = t[2], w3 = t[3];
  word fold = fold_of(add_limbs(&w0, &w1, &w2, &w3, (word[]){(word)over, (word)(over >> 64), 0, 0}));
  double_word low = ((double_word)w1 << 64 | w0) + fold;
  store_limbs(r, (word)low, (word)(low >> 64), w2, w3);
}

INLINE void steady_mul(fe *r, const fe *a, const fe *b) {
  word t[8];
  product_limbs(t, a->w, b->w);
  steady_reduce(r, t);
}

INLINE void steady_sqr(fe *r, const fe *a) {
  word t[8];
  squared_limbs(t, a->w);
  steady_reduce(r, t);
}

INLINE void steady_mul_sub(fe *r, const fe *a, const fe *b, const fe *c) {
  fe t;
  steady_mul(&t, a, b);
  steady_sub(r, &t, c);
}

INLINE void steady_sqr_sub(fe *r, const fe *a, const fe *c) {
  fe t;
  steady_sqr(&t, a);
  steady_sub(r, &t, c);
}

INLINE word cell_to_words(u256 *r, const fe_cell *a) {
  *r = *a;
  return 0;
}
