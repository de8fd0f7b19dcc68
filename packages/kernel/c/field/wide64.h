// The field on four 64-bit limbs. Bound: none, since any 256-bit number stands for its residue.
#pragma once

#include "field/prime.h"

#ifdef FIELD_WIDE64_ADX
#include "field/wide64_adx.h"
#else
#include "field/wide64_portable.h"
#endif

typedef u256 fe;

#include "field/one_lane.h"

INLINE void cell_from_u256(fe_cell *r, const u256 *a) { *r = *a; }

INLINE void cell_to_u256(u256 *r, const fe_cell *a) {
  *r = *a;
  reduce_once(r, false);
}

INLINE bool cell_is_blank(const fe_cell *a) { return UNLIKELY(a->w[0] == 0) && u256_is_zero(a); }

INLINE lanes fe_is_zero(const fe *a) {
  return UNLIKELY(a->w[3] + 1 <= 1) && (u256_is_zero(a) || u256_equal(a, &FIELD_PRIME));
}

// Folding a carry back in nearly always ends within the low limbs. These two finish the job when it does not.
// They take and give values, so that the common case can stay in registers.
OUT_OF_LINE fe finish_carry(word w0, word w1, word w2, word w3, int limb) {
  fe r = {{w0, w1, w2, w3}}, carry = U256_ZERO;
  carry.w[limb] = 1;
  if (u256_add(&r, &r, &carry)) u256_sub(&r, &r, &FIELD_PRIME);
  return r;
}

OUT_OF_LINE fe finish_borrow(word w0, word w1, word w2, word w3) {
  fe r = {{w0, w1, w2, w3}}, borrow = U256(0, 0, 1, 0);
  if (u256_sub(&r, &r, &borrow)) u256_add(&r, &r, &FIELD_PRIME);
  return r;
}

// Limb by limb: a copy through vector registers would stall on the scalar stores before it.
INLINE void set_limbs(fe *r, word w0, word w1, word w2, word w3) {
  r->w[0] = w0, r->w[1] = w1, r->w[2] = w2, r->w[3] = w3;
}

INLINE void fe_add(fe *r, const fe *a, const fe *b) {
  word w0 = a->w[0], w1 = a->w[1], w2 = a->w[2], w3 = a->w[3];
  word fold = add_limbs(&w0, &w1, &w2, &w3, b->w) & FIELD_FOLD;
  if (UNLIKELY(__builtin_add_overflow(w0, fold, &w0))) {
    fe sum = finish_carry(w0, w1, w2, w3, 1);
    w0 = sum.w[0], w1 = sum.w[1], w2 = sum.w[2], w3 = sum.w[3];
  }
  set_limbs(r, w0, w1, w2, w3);
}

INLINE void fe_sub(fe *r, const fe *a, const fe *b) {
  word w0 = a->w[0], w1 = a->w[1], w2 = a->w[2], w3 = a->w[3];
  word fold = sub_limbs(&w0, &w1, &w2, &w3, b->w) & FIELD_FOLD;
  if (UNLIKELY(__builtin_sub_overflow(w0, fold, &w0))) {
    fe difference = finish_borrow(w0, w1, w2, w3);
    w0 = difference.w[0], w1 = difference.w[1], w2 = difference.w[2], w3 = difference.w[3];
  }
  set_limbs(r, w0, w1, w2, w3);
}

INLINE void fe_three_halves(fe *r, const fe *a) {
  word w0 = a->w[0], w1 = a->w[1], w2 = a->w[2], w3 = a->w[3], odd = -(w0 & 1);
  word top = add_limbs(&w0, &w1, &w2, &w3, (word[]){odd & FIELD_PRIME.w[0], odd, odd, odd});
  fe half = {{w0 >> 1 | w1 << 63, w1 >> 1 | w2 << 63, w2 >> 1 | w3 << 63, w3 >> 1 | top << 63}};
  fe_add(r, &half, a);
}

// Folds the high half of a product onto the low half, and then the 33 bits that this leaves over.
INLINE void reduce_product(fe *r, word t[8]) {
  word over = add_row(t, FIELD_FOLD, t + 4);
  word w0 = t[0], w1 = t[1], w2 = t[2], w3 = t[3];
  if (UNLIKELY(add_product(&w0, &w1, over, FIELD_FOLD))) {
    fe sum = finish_carry(w0, w1, w2, w3, 2);
    w0 = sum.w[0], w1 = sum.w[1], w2 = sum.w[2], w3 = sum.w[3];
  }
  set_limbs(r, w0, w1, w2, w3);
}

INLINE void fe_mul(fe *r, const fe *a, const fe *b) {
  word t[8];
  t[4] = first_row(t, a->w[0], b->w);
  t[5] = add_row(t + 1, a->w[1], b->w);
  t[6] = add_row(t + 2, a->w[2], b->w);
  t[7] = add_row(t + 3, a->w[3], b->w);
  reduce_product(r, t);
}

INLINE void fe_sqr(fe *r, const fe *a) {
  word t[8];
  square_limbs(t, a->w);
  reduce_product(r, t);
}

INLINE void fe_mul_sub(fe *r, const fe *a, const fe *b, const fe *c) {
  fe product;
  fe_mul(&product, a, b);
  fe_sub(r, &product, c);
}

INLINE void fe_sqr_sub(fe *r, const fe *a, const fe *c) {
  fe square;
  fe_sqr(&square, a);
  fe_sub(r, &square, c);
}

INLINE void fe_sqr_sub_two(fe *r, const fe *a, const fe *c, const fe *d) {
  fe sum;
  fe_add(&sum, c, d);
  fe_sqr_sub(r, a, &sum);
}
