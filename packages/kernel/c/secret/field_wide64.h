// The wide64 field without its shortcuts: every carry is followed to its end, however rare.
// Bound: none, since any 256-bit number stands for its residue.
//
// Each build supplies `product_limbs`, `squared_limbs`, and three ways to bring a result back within four limbs:
//
//   settle_carry(w, carry)     A carry is worth FIELD_FOLD. A second leaves less than that, so there is no third.
//   settle_borrow(w, borrow)   A second borrow leaves at least p, so there is no third.
//   settle_product(t)          Folds the high half down, and then the 33 bits left over. A carry from that leaves
//                              under 2^66, so the last fold ends within two limbs.
//
// A carry or a borrow is all ones or zero.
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

// clang-format off
#define LIMBS_IN_PLACE(w) [w0] "+&r"(w[0]), [w1] "+&r"(w[1]), [w2] "+&r"(w[2]), [w3] "+&r"(w[3])

INLINE void settle_carry(word w[4], word carry) {
  __asm__("and %[fold], %[c]; add %[c], %[w0]; adc $0, %[w1]; adc $0, %[w2]; adc $0, %[w3]\n"
          "sbb %[c], %[c]; and %[fold], %[c]; add %[c], %[w0]"
          : LIMBS_IN_PLACE(w), [c] "+&r"(carry) : [fold] "r"(FIELD_FOLD) : "cc");
}

INLINE void settle_borrow(word w[4], word borrow) {
  __asm__("and %[fold], %[c]; sub %[c], %[w0]; sbb $0, %[w1]; sbb $0, %[w2]; sbb $0, %[w3]\n"
          "sbb %[c], %[c]; and %[fold], %[c]; sub %[c], %[w0]"
          : LIMBS_IN_PLACE(w), [c] "+&r"(borrow) : [fold] "r"(FIELD_FOLD) : "cc");
}

INLINE void settle_product(word t[8]) {
  word low, high = add_row(t, FIELD_FOLD, t + 4);
  __asm__("mulx %[high], %[low], %[high]; add %[low], %[w0]; adc %[high], %[w1]; adc $0, %[w2]; adc $0, %[w3]\n"
          "sbb %[low], %[low]; and %%rdx, %[low]; add %[low], %[w0]; adc $0, %[w1]"
          : LIMBS_IN_PLACE(t), [low] "=&r"(low), [high] "+&r"(high) : "d"(FIELD_FOLD) : "cc");
}
// clang-format on

#else

// The rows of wide64_portable.h test for overflow, which a compiler is free to do with a branch.
INLINE void product_limbs(word t[8], const word a[4], const word b[4]) { words_mul(t, a, 4, b, 4); }

INLINE void squared_limbs(word t[8], const word a[4]) { words_mul(t, a, 4, a, 4); }

INLINE word fold_of(word carry) { return barrier(carry) & FIELD_FOLD; }

INLINE void settle_carry(word w[4], word carry) {
  carry = add_limbs(&w[0], &w[1], &w[2], &w[3], (word[]){fold_of(carry), 0, 0, 0});
  w[0] += fold_of(carry);
}

INLINE void settle_borrow(word w[4], word borrow) {
  borrow = sub_limbs(&w[0], &w[1], &w[2], &w[3], (word[]){fold_of(borrow), 0, 0, 0});
  w[0] -= fold_of(borrow);
}

INLINE void settle_product(word t[8]) {
  double_word sum = 0;
  UNROLLED
  for (int i = 0; i < 4; i++, sum >>= 64) {
    sum += (double_word)t[4 + i] * FIELD_FOLD + t[i];
    t[i] = (word)sum;
  }
  sum *= FIELD_FOLD;
  word carry = add_limbs(&t[0], &t[1], &t[2], &t[3], (word[]){(word)sum, (word)(sum >> 64), 0, 0});
  sum = (double_word)t[0] + fold_of(carry);
  t[0] = (word)sum, t[1] += (word)(sum >> 64);
}

#endif

// Limb by limb: a copy through vector registers would stall on the scalar stores before it.
INLINE void store_limbs(fe *r, const word w[4]) { r->w[0] = w[0], r->w[1] = w[1], r->w[2] = w[2], r->w[3] = w[3]; }

INLINE void branchless_add(fe *r, const fe *a, const fe *b) {
  word w[4] = {a->w[0], a->w[1], a->w[2], a->w[3]};
  settle_carry(w, add_limbs(&w[0], &w[1], &w[2], &w[3], b->w));
  store_limbs(r, w);
}

INLINE void branchless_sub(fe *r, const fe *a, const fe *b) {
  word w[4] = {a->w[0], a->w[1], a->w[2], a->w[3]};
  settle_borrow(w, sub_limbs(&w[0], &w[1], &w[2], &w[3], b->w));
  store_limbs(r, w);
}

INLINE void branchless_three_halves(fe *r, const fe *a) {
  word odd = mask_of_bit(a->w[0]).bits, even[5] = {odd & FIELD_PRIME.w[0], odd, odd, odd};
  even[4] = add_limbs(&even[0], &even[1], &even[2], &even[3], a->w);
  fe half;
  UNROLLED
  for (int i = 0; i < 4; i++) half.w[i] = even[i] >> 1 | even[i + 1] << 63;
  branchless_add(r, &half, a);
}

INLINE void branchless_mul(fe *r, const fe *a, const fe *b) {
  word t[8];
  product_limbs(t, a->w, b->w);
  settle_product(t);
  store_limbs(r, t);
}

INLINE void branchless_sqr(fe *r, const fe *a) {
  word t[8];
  squared_limbs(t, a->w);
  settle_product(t);
  store_limbs(r, t);
}

INLINE void branchless_mul_sub(fe *r, const fe *a, const fe *b, const fe *c) {
  fe t;
  branchless_mul(&t, a, b);
  branchless_sub(r, &t, c);
}

INLINE void branchless_sqr_sub(fe *r, const fe *a, const fe *c) {
  fe t;
  branchless_sqr(&t, a);
  branchless_sub(r, &t, c);
}

INLINE word cell_to_words(u256 *r, const fe_cell *a) {
  *r = *a;
  return 0;
}
