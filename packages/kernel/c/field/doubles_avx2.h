// What the field in doubles needs of AVX2 and FMA. test/doubles_emulation.h says in plain C what each function does.
#pragma once

#include "field/doubles_x86.h"

INLINE vector multiply_add(vector a, vector b, vector c) { return _mm256_fmadd_pd(a, b, c); }

INLINE lanes zero_lanes(vector a) { return _mm256_movemask_pd(_mm256_cmp_pd(a, _mm256_setzero_pd(), _CMP_EQ_OQ)); }

INLINE vector blend(lanes chosen, vector a, vector b) {
  __m256i signs = _mm256_sllv_epi64(_mm256_set1_epi64x(chosen), _mm256_setr_epi64x(63, 62, 61, 60));
  return _mm256_blendv_pd(a, b, _mm256_castsi256_pd(signs));
}

INLINE vector interleave_firsts(vector a, vector b) { return _mm256_unpacklo_pd(a, b); }

INLINE vector interleave_seconds(vector a, vector b) { return _mm256_unpackhi_pd(a, b); }

INLINE vector load_pairs(const fe_cell *const *cells, int limb) { return load_two_pairs(cells, limb); }

INLINE void store_pairs(fe_cell *const *cells, int limb, vector a) { store_two_pairs(cells, limb, a); }
