// The primitives that stand in for `if`. A condition on a secret is a `mask`, which C will not branch on.
#pragma once

#include "base/u256.h"
#include "secret/secret.h"

// All ones for true, and all zeros for false.
typedef struct {
  word bits;
} mask;

INLINE mask mask_of_bit(word bit) { return (mask){barrier(-(barrier(bit) & 1))}; }

INLINE mask mask_of_sign(word value) { return (mask){barrier((word)((signed_word)value >> (WORD_BITS - 1)))}; }

INLINE mask mask_of_zero(word value) { return mask_of_sign(barrier(~value) & (value - 1)); }

INLINE mask mask_not(mask a) { return (mask){~a.bits}; }

INLINE mask mask_and(mask a, mask b) { return (mask){a.bits & b.bits}; }

#ifdef __wasm__
// A call that survives into the shipped module, where a check of that module can find it by name.
__attribute__((noinline, export_name("declassify"))) uint32_t mark_public(uint32_t value) {
  __asm__ volatile("" : "+r"(value));
  return value;
}
#else
INLINE uint32_t mark_public(uint32_t value) {
  DECLASSIFY(&value, sizeof value);
  return value;
}
#endif

// The only way from a secret to a branch. Each use says why its condition is public.
INLINE bool declassify(mask condition) { return mark_public(condition.bits & 1); }
