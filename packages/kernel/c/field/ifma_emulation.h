// The functions of ifma_intrinsics.h in plain C, so that tests can run the ifma path on any CPU.
#pragma once

#include "field/prime.h"

enum { VECTOR_SIZE = sizeof(vector) / sizeof(uint64_t) };

INLINE uint64_t low_52(uint64_t value) { return value & ((UINT64_C(1) << 52) - 1); }

OUT_OF_LINE vector add_low_product(vector sum, vector a, vector b) {
  return sum + (a * b & low_52(UINT64_MAX));
}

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
