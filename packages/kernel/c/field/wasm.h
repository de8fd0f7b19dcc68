// The field on nine 29-bit limbs, for WebAssembly, which has no wider product than 64 bits.
// Bound: every limb is under LIMB_BOUND, so nine products and their carries fit a 64-bit column.
#pragma once

#include "field/prime.h"

enum { LIMBS = 9, LIMB_BITS = 29, LIMB_MASK = (1 << LIMB_BITS) - 1, LIMB_BOUND = (1 << LIMB_BITS) + (1 << 24) };

// 2^261 mod p = FOLD_HIGH·2^29 + FOLD_LOW.
enum { FOLD_LOW = 977 << 5, FOLD_HIGH = 1 << 8 };

typedef struct {
  uint32_t limb[LIMBS];
} fe;

#include "field/one_lane.h"

static inline bool fe_in_bound(const fe *a) {
  for (int i = 0; i < LIMBS; i++) {
    if (a->limb[i] >= LIMB_BOUND) return false;
  }
  return true;
}

// Limb i of 32p. Twice this exceeds the bound, so any limb can be taken from it.
INLINE uint32_t zero_limb(int i) {
  return i == 0 ? LIMB_MASK + 1 - FOLD_LOW : i == 1 ? LIMB_MASK - FOLD_HIGH : LIMB_MASK;
}

INLINE uint32_t negated_limb(const fe *a, int i) { return 2 * zero_limb(i) - a->limb[i]; }

static inline void cell_from_u256(fe_cell *r, const u256 *a) {
  UNROLLED
  for (int i = 0; i < LIMBS; i++) r->limb[i] = words_bits(a->w, WORDS, i * LIMB_BITS, LIMB_BITS);
}

OUT_OF_LINE void cell_to_u256(u256 *r, const fe_cell *a) {
  CHECK(fe_in_bound(a));
  // Word i starts 3i bits into limb i. What the last limb holds above 2^256 comes in at the bottom.
  uint64_t sum = (a->limb[LIMBS - 1] >> 24) * FIELD_FOLD + a->limb[0];
  UNROLLED
  for (int i = 0; i < WORDS; i++) {
    uint64_t next = i + 1 < LIMBS - 1 ? a->limb[i + 1] : a->limb[i + 1] & 0xffffff;
    sum += next << (LIMB_BITS - 3 * i);
    r->w[i] = (word)sum;
    sum >>= 32;
  }
  reduce_once(r, sum);
}

INLINE bool cell_is_blank(const fe_cell *a) {
  for (int i = 0; i < LIMBS; i++) {
    if (a->limb[i] != 0) return false;
  }
  return true;
}

INLINE lanes fe_is_zero(const fe *a) {
  // Within the bound, zero is k·p for k ≤ 33, whose low bits are those of −977k.
  if ((-a->limb[0] & LIMB_MASK) > 33 * 977) return 0;
  u256 value;
  cell_to_u256(&value, a);
  return u256_is_zero(&value);
}

// Brings any 32-bit limbs within the bound. No carry waits for another.
INLINE void carry_limbs(fe *r, const uint32_t t[LIMBS]) {
  uint32_t over = t[LIMBS - 1] >> LIMB_BITS;
  UNROLLED
  for (int i = 0; i < LIMBS; i++) {
    uint32_t carry = i == 0 ? over * FOLD_LOW : t[i - 1] >> LIMB_BITS;
    r->limb[i] = (t[i] & LIMB_MASK) + carry + (i == 1 ? over * FOLD_HIGH : 0);
  }
  CHECK(fe_in_bound(r));
}

OUT_OF_LINE void fe_add(fe *r, const fe *a, const fe *b) {
  CHECK(fe_in_bound(a) && fe_in_bound(b));
  uint32_t t[LIMBS];
  UNROLLED
  for (int i = 0; i < LIMBS; i++) t[i] = a->limb[i] + b->limb[i];
  carry_limbs(r, t);
}

OUT_OF_LINE void fe_sub(fe *r, const fe *a, const fe *b) {
  CHECK(fe_in_bound(a) && fe_in_bound(b));
  uint32_t t[LIMBS];
  UNROLLED
  for (int i = 0; i < LIMBS; i++) t[i] = a->limb[i] + negated_limb(b, i);
  carry_limbs(r, t);
}

OUT_OF_LINE void fe_three_halves(fe *r, const fe *a) {
  CHECK(fe_in_bound(a));
  static const uint32_t PRIME[LIMBS] = {LIMB_MASK - 976, LIMB_MASK - 8, LIMB_MASK, LIMB_MASK, LIMB_MASK,
                                        LIMB_MASK,       LIMB_MASK,     LIMB_MASK, 0xffffff};
  uint32_t odd = barrier(-(barrier(a->limb[0]) & 1)), even[LIMBS + 1] = {0}, t[LIMBS];
  UNROLLED
  for (int i = 0; i < LIMBS; i++) even[i] = 3 * a->limb[i] + (odd & PRIME[i]);
  UNROLLED
  for (int i = 0; i < LIMBS; i++) t[i] = (even[i] >> 1) + ((even[i + 1] & 1) << (LIMB_BITS - 1));
  carry_limbs(r, t);
}

// Column k of a·b, or of a² where there is no b.
INLINE uint64_t column(const uint64_t *a, const uint64_t *b, int k) {
  uint64_t sum = 0;
  UNROLLED
  for (int i = 0; i < LIMBS; i++) {
    int j = k - i;
    if (j < 0 || j >= LIMBS) continue;
    if (b) sum += a[i] * b[j];
    if (!b && i <= j) sum += (i < j ? 2 * a[i] : a[i]) * a[j];
  }
  return sum;
}

// r = a·b − c − d, where no b means a again, and no c or d means zero.
// Each high column is folded down as soon as it is known.
INLINE void multiply(fe *r, const fe *a, const fe *b, const fe *c, const fe *d) {
  CHECK(fe_in_bound(a) && (!b || fe_in_bound(b)) && (!c || fe_in_bound(c)) && (!d || fe_in_bound(d)));
  uint64_t x[LIMBS], y[LIMBS], low = 0, high = 0, previous = 0;
  uint32_t t[LIMBS];
  UNROLLED
  for (int i = 0; i < LIMBS; i++) x[i] = a->limb[i], y[i] = b ? b->limb[i] : 0;
  UNROLLED
  for (int k = 0; k < LIMBS; k++) {
    high += column(x, b ? y : NULL, LIMBS + k);
    uint64_t folded = k < LIMBS - 1 ? high & LIMB_MASK : high;
    low += column(x, b ? y : NULL, k) + folded * FOLD_LOW + previous * FOLD_HIGH;
    low += (c ? negated_limb(c, k) : 0) + (d ? negated_limb(d, k) : 0);
    t[k] = low & LIMB_MASK;
    low >>= LIMB_BITS, high >>= LIMB_BITS, previous = folded;
  }
  uint64_t over = low + previous * FOLD_HIGH;
  uint64_t first = t[0] + over * FOLD_LOW, second = t[1] + over * FOLD_HIGH + (first >> LIMB_BITS);
  t[0] = first & LIMB_MASK, t[1] = second & LIMB_MASK, t[2] += (uint32_t)(second >> LIMB_BITS);
  UNROLLED
  for (int i = 0; i < LIMBS; i++) r->limb[i] = t[i];
  CHECK(fe_in_bound(r));
}

#define PRODUCT OUT_OF_LINE __attribute__((nonnull))

PRODUCT void fe_mul(fe *r, const fe *a, const fe *b) { multiply(r, a, b, NULL, NULL); }
PRODUCT void fe_sqr(fe *r, const fe *a) { multiply(r, a, NULL, NULL, NULL); }
PRODUCT void fe_mul_sub(fe *r, const fe *a, const fe *b, const fe *c) { multiply(r, a, b, c, NULL); }
PRODUCT void fe_sqr_sub(fe *r, const fe *a, const fe *c) { multiply(r, a, NULL, c, NULL); }
PRODUCT void fe_sqr_sub_two(fe *r, const fe *a, const fe *c, const fe *d) { multiply(r, a, NULL, c, d); }
