// What the field in doubles needs of WebAssembly's relaxed SIMD. test/doubles_emulation.h says in plain C what each
// function does.
#pragma once

#include <wasm_simd128.h>

// A runtime may round the product too, which `doubles_are_exact` detects.
INLINE vector multiply_add(vector a, vector b, vector c) { return __builtin_wasm_relaxed_madd_f64x2(a, b, c); }

INLINE lanes zero_lanes(vector a) { return wasm_i64x2_bitmask((v128_t)(a == 0)); }

INLINE vector blend(lanes chosen, vector a, vector b) {
  typedef int64_t bits __attribute__((vector_size(16)));
  bits mask = (((bits){0} + chosen) & (bits){1, 2}) != 0;
  return (vector)(((bits)b & mask) | ((bits)a & ~mask));
}

INLINE vector interleave_firsts(vector a, vector b) { return __builtin_shufflevector(a, b, 0, 2); }

INLINE vector interleave_seconds(vector a, vector b) { return __builtin_shufflevector(a, b, 1, 3); }

typedef vector __attribute__((may_alias, aligned(8))) limb_pair;

INLINE vector load_pairs(const fe_cell *const *cells, int limb) { return *(const limb_pair *)&cells[0]->limb[limb]; }

INLINE void store_pairs(fe_cell *const *cells, int limb, vector a) { *(limb_pair *)&cells[0]->limb[limb] = a; }
