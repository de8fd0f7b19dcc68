// The AVX-512 instructions that the ifma field names. For the rest it uses C's operators on `vector`.
#pragma once

#include <immintrin.h>

#include "field/prime.h"

// sum + the low 52 bits of a·b. Only the low 52 bits of a and b count.
INLINE vector add_low_product(vector sum, vector a, vector b) {
  return (vector)_mm512_madd52lo_epu64((__m512i)sum, (__m512i)a, (__m512i)b);
}

// sum + the high 52 bits of a·b.
INLINE vector add_high_product(vector sum, vector a, vector b) {
  return (vector)_mm512_madd52hi_epu64((__m512i)sum, (__m512i)a, (__m512i)b);
}

INLINE lanes zero_lanes(vector a) { return _mm512_cmpeq_epi64_mask((__m512i)a, _mm512_setzero_si512()); }

// b in the chosen lanes, and a in the others.
INLINE vector blend(lanes chosen, vector a, vector b) {
  return (vector)_mm512_mask_blend_epi64((__mmask8)chosen, (__m512i)a, (__m512i)b);
}
