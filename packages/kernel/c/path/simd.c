// The vector unit simd: the bulk operations on two lanes of doubles, for WebAssembly with relaxed SIMD.
#define FIELD_DOUBLES 2

#include "path/wasm_bulk.h"

// If this is false, every other export gives wrong answers.
EXPORT("isExact") bool wasm_is_exact(void) { return doubles_are_exact(); }

// WebAssembly leaves the sign of a new NaN to the CPU, and only x86 sets it.
EXPORT("isX86") bool wasm_is_x86(void) {
  static const volatile double INFINITE = __builtin_inf();
  return __builtin_signbit(INFINITE - INFINITE);
}
