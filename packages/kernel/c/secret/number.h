// Tests and choices on 256-bit integers, and reduction by either modulus.
#pragma once

#include "secret/mask.h"

// r = a where the mask is set.
INLINE void number_select(u256 *r, mask chosen, const u256 *a) {
  UNROLLED
  for (int i = 0; i < WORDS; i++) r->w[i] ^= (r->w[i] ^ a->w[i]) & chosen.bits;
}

static inline mask number_is_zero(const u256 *a) {
  word any = 0;
  UNROLLED
  for (int i = 0; i < WORDS; i++) any |= a->w[i];
  return mask_of_zero(any);
}

INLINE mask number_is_odd(const u256 *a) { return mask_of_bit(a->w[0]); }

OUT_OF_LINE mask number_is_less(const u256 *a, const u256 *b) {
  u256 difference;
  return mask_of_bit(u256_sub(&difference, a, b));
}

// Reduces carry·2^256 + a, which must be under twice the modulus. Returns whether it was under the modulus already.
OUT_OF_LINE mask number_reduce(u256 *a, word carry, const u256 *modulus) {
  u256 difference;
  mask under = mask_of_bit(barrier(u256_sub(&difference, a, modulus)) & barrier(~carry));
  number_select(a, mask_not(under), &difference);
  return under;
}

OUT_OF_LINE void number_from_bytes(u256 *r, const uint8_t bytes[NUMBER_SIZE]) { u256_from_bytes(r, bytes); }

OUT_OF_LINE void number_to_bytes(uint8_t bytes[NUMBER_SIZE], const u256 *a) { u256_to_bytes(bytes, a); }
