// The carry chains under the wide64 field, in plain C.
#pragma once

#include "base/u256.h"

// w += b. Returns all ones on a carry, or else zero.
INLINE word add_limbs(word *w0, word *w1, word *w2, word *w3, const word b[4]) {
  double_word sum = (double_word)*w0 + b[0];
  *w0 = (word)sum, sum = (sum >> 64) + *w1 + b[1];
  *w1 = (word)sum, sum = (sum >> 64) + *w2 + b[2];
  *w2 = (word)sum, sum = (sum >> 64) + *w3 + b[3];
  *w3 = (word)sum;
  return -(word)(sum >> 64);
}

// w −= b. Returns all ones on a borrow, or else zero.
INLINE word sub_limbs(word *w0, word *w1, word *w2, word *w3, const word b[4]) {
  signed_double_word difference = (signed_double_word)*w0 - b[0];
  *w0 = (word)difference, difference = (difference >> 64) + *w1 - b[1];
  *w1 = (word)difference, difference = (difference >> 64) + *w2 - b[2];
  *w2 = (word)difference, difference = (difference >> 64) + *w3 - b[3];
  *w3 = (word)difference;
  return (word)(difference >> 64);
}

// (w0, w1) += a·b. Returns the carry.
INLINE bool add_product(word *w0, word *w1, word a, word b) {
  double_word low = (double_word)a * b + *w0;
  *w0 = (word)low;
  return __builtin_add_overflow(*w1, (word)(low >> 64), w1);
}

// t += a·b. Returns the fifth limb.
INLINE word add_row(word t[4], word a, const word b[4]) {
  word carry = 0;
  UNROLLED
  for (int i = 0; i < 4; i++) {
    double_word product = (double_word)a * b[i];
    word low = (word)product, high = (word)(product >> 64);
    high += __builtin_add_overflow(low, t[i], &low);
    carry = high + __builtin_add_overflow(low, carry, &t[i]);
  }
  return carry;
}

// t = a·b. Returns the fifth limb.
INLINE word first_row(word t[4], word a, const word b[4]) {
  t[0] = t[1] = t[2] = t[3] = 0;
  return add_row(t, a, b);
}

// t = a².
INLINE void square_limbs(word t[8], const word a[4]) {
  t[4] = first_row(t, a[0], a);
  UNROLLED
  for (int i = 1; i < 4; i++) t[i + 4] = add_row(t + i, a[i], a);
}
