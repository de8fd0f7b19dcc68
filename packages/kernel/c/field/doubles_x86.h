// Moves two limbs of each of two cells, cells[0] and cells[2], to and from 256 bits.
#pragma once

#include <immintrin.h>

INLINE __m256d load_two_pairs(const fe_cell *const *cells, int limb) {
  __m256d low = _mm256_castpd128_pd256(_mm_loadu_pd(&cells[0]->limb[limb]));
  return _mm256_insertf128_pd(low, _mm_loadu_pd(&cells[2]->limb[limb]), 1);
}

INLINE void store_two_pairs(fe_cell *const *cells, int limb, __m256d a) {
  _mm_storeu_pd(&cells[0]->limb[limb], _mm256_castpd256_pd128(a));
  _mm_storeu_pd(&cells[2]->limb[limb], _mm256_extractf128_pd(a, 1));
}
