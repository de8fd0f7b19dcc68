// What the field in doubles needs of AVX-512F. test/doubles_emulation.h says in plain C what each function does.
#pragma once

#include "field/doubles_x86.h"

INLINE vector multiply_add(vector a, vector b, vector c) { return _mm512_fmadd_pd(a, b, c); }

INLINE lanes zero_lanes(vector a) { return _mm512_cmp_pd_mask(a, _mm512_setzero_pd(), _CMP_EQ_OQ); }

INLINE vector blend(lanes chosen, vector a, vector b) { return _mm512_mask_blend_pd((__mmask8)chosen, a, b); }

INLINE vector interleave_firsts(vector a, vector b) { return _mm512_unpacklo_pd(a, b); }

INLINE vector interleave_seconds(vector a, vector b) { return _mm512_unpackhi_pd(a, b); }

INLINE vector load_pairs(const fe_cell *const *cells, int limb) {
  return _mm512_insertf64x4(_mm512_castpd256_pd512(load_two_pairs(cells, limb)), load_two_pairs(cells + 4, limb), 1);
}

INLINE void store_pairs(fe_cell *const *cells, int limb, vector a) {
  store_two_pairs(cells, limb, _mm512_castpd512_pd256(a));
  store_two_pairs(cells + 4, limb, _mm512_extractf64x4_pd(a, 1));
}
