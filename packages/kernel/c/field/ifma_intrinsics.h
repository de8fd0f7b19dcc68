// The AVX-512 instructions that the ifma field names. For the rest it uses C's operators on `vector`.
#pragma once

#include <immintrin.h>

#include "field/prime.h"

// `barrier`, for eight lanes.
INLINE vector vector_barrier(vector value) {
  __asm__("" : "+v"(value));
  return value;
}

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

// Picks from the sixteen lanes of a and then b.
INLINE vector shuffle(vector a, vector b, vector picks) {
  return (vector)_mm512_permutex2var_epi64((__m512i)a, (__m512i)picks, (__m512i)b);
}

// Picks from the lanes of a.
INLINE vector permute(vector a, vector picks) { return (vector)_mm512_permutexvar_epi64((__m512i)picks, (__m512i)a); }

// Exchanges each even lane with the next, which is quicker than `permute`.
INLINE vector swap_neighbors(vector a) { return (vector)_mm512_permute_pd((__m512d)a, 0x55); }

// a, with one lane read from memory.
INLINE vector load_lane(vector a, int lane, const uint64_t *from) {
  return (vector)_mm512_mask_set1_epi64((__m512i)a, (__mmask8)(1 << lane), (long long)*from);
}

INLINE vector load_halves(const uint64_t low[4], const uint64_t high[4]) {
  __m512i first = _mm512_castsi256_si512(_mm256_loadu_si256((const __m256i *)low));
  return (vector)_mm512_inserti64x4(first, _mm256_loadu_si256((const __m256i *)high), 1);
}

INLINE void store_halves(uint64_t low[4], uint64_t high[4], vector a) {
  _mm256_storeu_si256((__m256i *)low, _mm512_castsi512_si256((__m512i)a));
  _mm256_storeu_si256((__m256i *)high, _mm512_extracti64x4_epi64((__m512i)a, 1));
}
