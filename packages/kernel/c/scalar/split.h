// The split of Gallant, Lambert and Vanstone. Multiplying a point by λ costs one field multiplication, so writing k as
// k₀ + k₁·λ with halves of 128 bits saves half of the doublings.
#pragma once

#include "scalar/scalar.h"

enum { HALF_BITS = 128 };

// A cube root of 1 mod n.
static const scalar LAMBDA = U256(0x5363ad4cc05c30e0, 0xa5261c028812645a, 0x122e22ea20816678, 0xdf02967c1b23bd72);

// (A, −B) and (A + B, A) span the pairs that stand for zero. The ratios are scaled by 2^384.
static const u256 SPLIT_A = U256(0, 0, 0x3086d221a7d46bcd, 0xe86c90e49284eb15);
static const u256 SPLIT_B = U256(0, 0, 0xe4437ed6010e8828, 0x6f547fa90abfe4c3);
static const u256 SPLIT_A_OVER_N = U256(0x3086d221a7d46bcd, 0xe86c90e49284eb15, 0x3daa8a1471e8ca7f, 0xe893209a45dbb031);
static const u256 SPLIT_B_OVER_N = U256(0xe4437ed6010e8828, 0x6f547fa90abfe4c4, 0x221208ac9df506c6, 0x1571b4ae8ac47f71);

typedef struct {
  u256 magnitude; // under 2^HALF_BITS
  bool negative;
} half_scalar;

INLINE bool fits_half(const u256 *a) {
  word high = 0;
  for (int i = HALF_WORDS; i < WORDS; i++) high |= a->w[i];
  return high == 0;
}

static inline bool halves_make(const half_scalar halves[2], const scalar *k) {
  scalar parts[2] = {halves[0].magnitude, halves[1].magnitude};
  for (int i = 0; i < 2; i++) {
    if (!fits_half(&parts[i])) return false;
    if (halves[i].negative) scalar_negate(&parts[i], &parts[i]);
  }
  scalar_mul(&parts[1], &parts[1], &LAMBDA);
  scalar_add(&parts[0], &parts[0], &parts[1]);
  return u256_equal(&parts[0], k);
}

// r = k·ratio / 2^384, to the nearest.
static inline void scale_and_round(u256 *r, const scalar *k, const u256 *ratio) {
  word product[2 * WORDS];
  words_mul(product, k->w, WORDS, ratio->w, WORDS);
  u256 quotient = U256_ZERO, rounding = U256_ZERO;
  for (int i = 0; i < HALF_WORDS; i++) quotient.w[i] = product[WORDS + HALF_WORDS + i];
  rounding.w[0] = product[WORDS + HALF_WORDS - 1] >> (WORD_BITS - 1);
  u256_add(r, &quotient, &rounding);
}

// r −= a·b mod 2^256, for factors that fit a half.
static inline void subtract_product(u256 *r, const u256 *a, const u256 *b) {
  CHECK(fits_half(a) && fits_half(b));
  u256 product;
  words_mul(product.w, a->w, HALF_WORDS, b->w, HALF_WORDS);
  u256_sub(r, r, &product);
}

// Reads `value` as a signed number in two's complement.
static inline void half_from_signed(half_scalar *r, const u256 *value) {
  r->negative = value->w[WORDS - 1] >> (WORD_BITS - 1);
  r->magnitude = *value;
  if (r->negative) u256_sub(&r->magnitude, &U256_ZERO, value);
}

// k = halves[0] + halves[1]·λ. The second half is zero where k fits the first.
// The halves are (k, 0) less the nearest pair that stands for zero,
// so they are under 0.64·2^128, while every such pair but (0, 0) has a member over 0.89·2^128.
OUT_OF_LINE void scalar_split(half_scalar halves[2], const scalar *k) {
  CHECK(scalar_in_bound(k));
  u256 first = *k, second = U256_ZERO;
  if (!fits_half(k)) {
    u256 c1, c2;
    scale_and_round(&c1, k, &SPLIT_A_OVER_N);
    scale_and_round(&c2, k, &SPLIT_B_OVER_N);
    words_mul(second.w, c1.w, HALF_WORDS, SPLIT_B.w, HALF_WORDS);
    subtract_product(&second, &c2, &SPLIT_A);
    subtract_product(&first, &c2, &SPLIT_B);
    subtract_product(&first, &c2, &SPLIT_A);
    subtract_product(&first, &c1, &SPLIT_A);
  }
  half_from_signed(&halves[0], &first);
  half_from_signed(&halves[1], &second);
  CHECK(halves_make(halves, k));
}
