// What the field in doubles needs of WebAssembly's relaxed SIMD. test/doubles_emulation.h says in plain C what each
// function does.
#pragma once

#include <wasm_simd128.h>

// A runtime may round the product too, which `doubles_are_exact` detects.
INLINE vector multiply_add(vector a, vector b, vector c) { return __builtin_wasm_relaxed_madd_f64x2(a, b, c); }

INLINE lanes zero_lanes(vector a) { return wasm_i64x2_bitmask((v128_t)(a == 0)); }

INLINE vector blend(lanes chosen, vector a, vector b) {
  v128_t bits = wasm_i32x4_const(1, 1, 2, 2), mask = wasm_i32x4_eq(wasm_i32x4_splat(chosen) & bits, bits);
  return (vector)wasm_v128_bitselect((v128_t)b, (v128_t)a, mask);
}

INLINE vector interleave_firsts(vector a, vector b) { return __builtin_shufflevector(a, b, 0, 2); }

INLINE vector interleave_seconds(vector a, vector b) { return __builtin_shufflevector(a, b, 1, 3); }

INLINE vector load_pairs(const fe_cell *const *cells, int limb) {
  return (vector)wasm_v128_load(&cells[0]->limb[limb]);
}

INLINE void store_pairs(fe_cell *const *cells, int limb, vector a) {
  wasm_v128_store(&cells[0]->limb[limb], (v128_t)a);
}
