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

// t += a·b + carry. Returns the high limb.
INLINE word multiply_add(word *t, word a, word b, word carry) {
  double_word product = (double_word)a * b;
  word low = (word)product, high = (word)(product >> 64);
  high += __builtin_add_overflow(low, *t, &low);
  return high + __builtin_add_overflow(low, carry, t);
}

// t += a·b. Returns the fifth limb.
INLINE word add_row(word t[4], word a, const word b[4]) {
  word carry = 0;
  UNROLLED
  for (int i = 0; i < 4; i++) carry = multiply_add(&t[i], a, b[i], carry);
  return carry;
}

// t = a·b. Returns the fifth limb.
INLINE word first_row(word t[4], word a, const word b[4]) {
  t[0] = t[1] = t[2] = t[3] = 0;
  return add_row(t, a, b);
}

// t = a²: twice the six products of different limbs, and the four squares.
INLINE void square_limbs(word t[8], const word a[4]) {
  word cross[8] = {0};
  UNROLLED
  for (int i = 0; i < 3; i++) {
    UNROLLED
    for (int j = i + 1; j < 4; j++) cross[i + 4] = multiply_add(&cross[i + j], a[i], a[j], cross[i + 4]);
  }
  word carry = 0;
  UNROLLED
  for (int i = 0; i < 8; i += 2) {
    t[i] = cross[i] << 1 | (i ? cross[i - 1] >> 63 : 0);
    word high = multiply_add(&t[i], a[i / 2], a[i / 2], carry);
    carry = __builtin_add_overflow(cross[i + 1] << 1 | cross[i] >> 63, high, &t[i + 1]);
  }
}
