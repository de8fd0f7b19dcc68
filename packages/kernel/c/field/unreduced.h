// Products of the ifma field before their carries, so that a formula can scale them and add them across lanes first.
// Each multiplication here waits for the last, so this code spends a few more instructions than ifma.h to end sooner.
#pragma once

#include "field/field.h"

// In each lane, Σ column[i]·2^(52·i). The columns of one product are under 10.1·2^52.
typedef struct {
  vector column[LIMBS];
} unreduced;

// What `fe_reduce` takes. It leaves room for four times a product, or for a product and `zero_column`.
#define COLUMN_BOUND (UINT64_C(48) << LIMB_BITS)

#define EACH_LIMB(i) \
  UNROLLED           \
  for (int i = 0; i < LIMBS; i++)

// 2^260 mod p: what the sixth column is worth in the first.
#define COLUMN_FOLD (FIELD_FOLD << 4)

// The columns of 512·p, which is zero. Each is large enough to have three times a product's column taken from it.
INLINE vector zero_column(int i) { return splat(32 * (i == 0 ? LIMB_MASK + 1 - COLUMN_FOLD : LIMB_MASK)); }

// Lane i of r is lane picks[i] of a.
INLINE void fe_permute(fe *r, const fe *a, vector picks) { EACH_LIMB(i) r->limb[i] = permute(a->limb[i], picks); }

// The same, from the sixteen lanes of a and then b.
INLINE void fe_shuffle(fe *r, const fe *a, const fe *b, vector picks) {
  EACH_LIMB(i) r->limb[i] = shuffle(a->limb[i], b->limb[i], picks);
}

// The low and the high halves of the limbs' products are summed apart, which halves the longest chain of additions.
typedef struct {
  vector low[2 * LIMBS], high[2 * LIMBS];
} half_sums;

// Adds to the five columns from `first` on what a·b has in them.
INLINE void add_half_products(half_sums *sums, const fe *a, const fe *b, int first) {
  CHECK(fe_in_bound(a) && fe_in_bound(b));
  UNROLLED
  for (int k = 0; k < LIMBS * LIMBS; k++) {
    int i = k / LIMBS, j = k % LIMBS, low = i + j, high = low + 1;
    if (low >= first && low < first + LIMBS) sums->low[low] = add_low_product(sums->low[low], a->limb[i], b->limb[j]);
    if (high >= first && high < first + LIMBS)
      sums->high[high] = add_high_product(sums->high[high], a->limb[i], b->limb[j]);
  }
}

// r = Σ a[i]·b[i], for one or two terms. The upper columns come first, since they have yet to be folded.
INLINE void sum_products(unreduced *r, const fe *a, const fe *b, int terms) {
  const vector fold = splat(COLUMN_FOLD);
  half_sums sums;
  EACH_LIMB(i) sums.low[i] = sums.high[i] = sums.low[LIMBS + i] = sums.high[LIMBS + i] = splat(0);
  UNROLLED
  for (int i = 0; i < terms; i++) add_half_products(&sums, &a[i], &b[i], LIMBS);
  UNROLLED
  for (int i = 0; i < terms; i++) add_half_products(&sums, &a[i], &b[i], 0);

  // The last column is a single high half, so it is under 2^52 and ready early. Its fold spills over once more.
  vector last = sums.high[2 * LIMBS - 1], spill = add_high_product(splat(0), last, fold);
  sums.low[0] = add_low_product(sums.low[0], spill, fold);
  sums.high[1] = add_high_product(sums.high[1], spill, fold);
  sums.high[LIMBS - 1] = add_low_product(sums.high[LIMBS - 1], last, fold);
  UNROLLED
  for (int i = 0; i < LIMBS - 1; i++) {
    // The multiplier reads the low 52 bits of `upper`, and the rest belongs to the next column.
    vector upper = sums.low[LIMBS + i] + sums.high[LIMBS + i];
    sums.low[i] = add_low_product(sums.low[i], upper, fold);
    sums.high[i + 1] = add_high_product(sums.high[i + 1], upper, fold);
    sums.high[i + 1] = add_low_product(sums.high[i + 1], upper >> LIMB_BITS, fold);
  }
  EACH_LIMB(i) r->column[i] = sums.low[i] + sums.high[i];
}

// r = a·b.
INLINE void unreduced_mul(unreduced *r, const fe *a, const fe *b) { sum_products(r, a, b, 1); }

// r = a[0]·b[0] + a[1]·b[1].
INLINE void unreduced_mul_two(unreduced *r, const fe a[2], const fe b[2]) { sum_products(r, a, b, 2); }

// r = a, within the field's bound. All columns carry at once. That overflows a limb only if it was within 48 of 2^52,
// and then the carries are taken again, one after another.
INLINE void fe_reduce(fe *r, const unreduced *a) {
  vector t[LIMBS], limbs[LIMBS];
  EACH_LIMB(i) {
    t[i] = a->column[i];
    CHECK(zero_lanes((vector)(t[i] >= COLUMN_BOUND)) == ALL_LANES);
  }
  t[0] = add_low_product(t[0], t[4] >> TOP_BITS, splat(FIELD_FOLD));
  EACH_LIMB(i) limbs[i] = (t[i] & (i < LIMBS - 1 ? LIMB_MASK : TOP_MASK)) + (i > 0 ? t[i - 1] >> LIMB_BITS : splat(0));
  EACH_LIMB(i) r->limb[i] = limbs[i];
  if (UNLIKELY(zero_lanes((limbs[1] | limbs[2] | limbs[3]) >> LIMB_BITS) != ALL_LANES)) ripple(r, limbs);
  CHECK(fe_in_bound(r));
}
