// Square roots, several side by side: each squaring waits for the last, so one chain alone leaves the multiplier idle.
#pragma once

#include "field/field.h"

enum { SQRT_CHAINS = 4 };

#ifdef FIELD_IFMA
// Squares each of two or more chains so many times. The steps of a reduction wait for each other, so the next chain's
// products are started before it.
static inline void square_overlapped(fe *r, int squarings, size_t chains) {
  vector columns[2 * LIMBS], next[2 * LIMBS];
  square_columns(columns, &r[0]);
  for (int step = 0; step < squarings; step++) {
    for (size_t i = 0; i < chains; i++) {
      square_columns(next, &r[i + 1 < chains ? i + 1 : 0]);
      reduce_columns(&r[i], columns);
      UNROLLED
      for (int k = 0; k < 2 * LIMBS; k++) columns[k] = next[k];
    }
  }
}
#endif

// r = a^(2^squarings) · b in each chain, or without b. r may alias a.
OUT_OF_LINE void raise_chains(fe *r, const fe *a, int squarings, const fe *b, size_t chains) {
  for (int step = 0; step < squarings; step++, a = r) {
    for (size_t i = 0; i < chains; i++) fe_sqr(&r[i], &a[i]);
#ifdef FIELD_IFMA
    if (chains > 1 && squarings > 3) {
      square_overlapped(r, squarings - 1, chains);
      break;
    }
#endif
  }
  for (size_t i = 0; b && i < chains; i++) fe_mul(&r[i], &r[i], &b[i]);
}

// r[i] = a[i]^((p + 1)/4), which is a square root of a[i] if it has one. The arrays must not overlap.
// In binary the exponent is 223 ones, a zero, 22 ones, then 00001100. Below, onesK is a^(2^K − 1).
static void fe_sqrt_many(fe *r, const fe *a, size_t count) {
  CHECK(count <= SQRT_CHAINS);
  fe ones2[SQRT_CHAINS], ones3[SQRT_CHAINS], ones11[SQRT_CHAINS];
  fe ones22[SQRT_CHAINS], ones44[SQRT_CHAINS], ones88[SQRT_CHAINS];
  raise_chains(ones2, a, 1, a, count);
  raise_chains(ones3, ones2, 1, a, count);
  raise_chains(r, ones3, 3, ones3, count);
  raise_chains(r, r, 3, ones3, count);
  raise_chains(ones11, r, 2, ones2, count);
  raise_chains(ones22, ones11, 11, ones11, count);
  raise_chains(ones44, ones22, 22, ones22, count);
  raise_chains(ones88, ones44, 44, ones44, count);
  raise_chains(r, ones88, 88, ones88, count);
  raise_chains(r, r, 44, ones44, count);
  raise_chains(r, r, 3, ones3, count); // 223 ones
  raise_chains(r, r, 23, ones22, count);
  raise_chains(r, r, 6, ones2, count);
  raise_chains(r, r, 2, NULL, count);
}
