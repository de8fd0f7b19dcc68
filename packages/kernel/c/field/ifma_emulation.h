// The functions of ifma_intrinsics.h in plain C, so that tests can run the ifma path on any CPU.
#pragma once

#include "field/prime.h"

enum { VECTOR_SIZE = sizeof(vector) / sizeof(uint64_t) };

INLINE vector vector_barrier(vector value) {
  __asm__("" : "+m"(value));
  return value;
}

INLINE uint64_t low_52(uint64_t value) { return value & ((UINT64_C(1) << 52) - 1); }

OUT_OF_LINE vector add_low_product(vector sum, vector a, vector b) { return sum + (a * b & low_52(UINT64_MAX)); }

OUT_OF_LINE vector add_high_product(vector sum, vector a, vector b) {
  for (int i = 0; i < VECTOR_SIZE; i++) sum[i] += (uint64_t)((double_word)low_52(a[i]) * low_52(b[i]) >> 52);
  return sum;
}

OUT_OF_LINE lanes zero_lanes(vector a) {
  lanes zeros = 0;
  for (int i = 0; i < VECTOR_SIZE; i++) zeros |= (lanes)(a[i] == 0) << i;
  return zeros;
}

OUT_OF_LINE vector blend(lanes chosen, vector a, vector b) {
  for (int i = 0; i < VECTOR_SIZE; i++) a[i] = has_lane(chosen, i) ? b[i] : a[i];
  return a;
}

OUT_OF_LINE vector shuffle(vector a, vector b, vector picks) {
  for (int i = 0; i < VECTOR_SIZE; i++) picks[i] = picks[i] < VECTOR_SIZE ? a[picks[i]] : b[picks[i] - VECTOR_SIZE];
  return picks;
}

INLINE vector permute(vector a, vector picks) { return shuffle(a, a, picks); }

INLINE vector swap_neighbors(vector a) { return permute(a, (vector){1, 0, 3, 2, 5, 4, 7, 6}); }

OUT_OF_LINE vector load_lane(vector a, int lane, const uint64_t *from) {
  a[lane] = *from;
  return a;
}

OUT_OF_LINE vector load_halves(const uint64_t low[4], const uint64_t high[4]) {
  return (vector){low[0], low[1], low[2], low[3], high[0], high[1], high[2], high[3]};
}

OUT_OF_LINE void store_halves(uint64_t low[4], uint64_t high[4], vector a) {
  for (int i = 0; i < 4; i++) low[i] = a[i], high[i] = a[i + 4];
}
