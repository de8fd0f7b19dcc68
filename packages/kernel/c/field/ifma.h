// The field on five 52-bit limbs, eight elements at a time, for AVX-512 IFMA.
// Bound: the last limb is under TOP_BOUND and the others under 2^52, all that the multiplier reads. So a value is under
// 2p.
#pragma once

#include "field/prime.h"

typedef uint64_t vector __attribute__((vector_size(64)));

#ifdef KERNEL_EMULATE_IFMA
#include "field/ifma_emulation.h"
#else
#include "field/ifma_intrinsics.h"
#endif

enum { LANES = 8, LIMBS = 5, LIMB_BITS = 52, TOP_BITS = 48 };

#define LIMB_MASK ((UINT64_C(1) << LIMB_BITS) - 1)
#define TOP_MASK ((UINT64_C(1) << TOP_BITS) - 1)
#define TOP_BOUND (TOP_MASK + 64)

typedef struct {
  vector limb[LIMBS];
} fe;

typedef struct {
  uint64_t limb[LIMBS];
} fe_cell;

INLINE vector splat(uint64_t value) { return (vector){0} + value; }

INLINE uint64_t prime_limb(int i) { return i == 0 ? LIMB_MASK + 1 - FIELD_FOLD : i < LIMBS - 1 ? LIMB_MASK : TOP_MASK; }

// Twice a limb of p exceeds the bound, so any limb can be taken from it.
INLINE vector negated_limb(const fe *a, int i) { return 2 * prime_limb(i) - a->limb[i]; }

static inline bool fe_in_bound(const fe *a) {
  vector excess = (a->limb[0] | a->limb[1] | a->limb[2] | a->limb[3]) >> LIMB_BITS;
  return zero_lanes(excess | (vector)(a->limb[4] >= TOP_BOUND)) == ALL_LANES;
}

INLINE void cell_from_u256(fe_cell *r, const u256 *a) {
  UNROLLED
  for (int i = 0; i < LIMBS; i++) r->limb[i] = words_bits(a->w, WORDS, i * LIMB_BITS, LIMB_BITS);
}

INLINE void cell_to_u256(u256 *r, const fe_cell *a) {
  UNROLLED
  for (int i = 0; i < WORDS; i++) r->w[i] = a->limb[i] >> 12 * i | a->limb[i + 1] << (LIMB_BITS - 12 * i);
  reduce_once(r, a->limb[LIMBS - 1] >> TOP_BITS);
}

INLINE bool cell_is_blank(const fe_cell *a) {
  for (int i = 0; i < LIMBS; i++) {
    if (a->limb[i] != 0) return false;
  }
  return true;
}

INLINE void fe_broadcast(fe *r, const fe_cell *cell) {
  UNROLLED
  for (int i = 0; i < LIMBS; i++) r->limb[i] = splat(cell->limb[i]);
}

// One lane of a vector in memory. Subscripting the vector itself would make the compiler move all eight.
typedef uint64_t __attribute__((may_alias)) lane_limb;

INLINE void fe_put(fe *r, unsigned lane, const fe_cell *cell) {
  UNROLLED
  for (int i = 0; i < LIMBS; i++) ((lane_limb *)&r->limb[i])[lane] = cell->limb[i];
}

INLINE void fe_get(fe_cell *cell, const fe *a, unsigned lane) {
  UNROLLED
  for (int i = 0; i < LIMBS; i++) cell->limb[i] = ((const lane_limb *)&a->limb[i])[lane];
}

// Swaps lanes with limbs: in each half of the vectors, a square of four by four.
INLINE void transpose(vector r[4], const vector a[4]) {
  const vector low_pairs = {0, 1, 8, 9, 4, 5, 12, 13}, high_pairs = low_pairs + 2;
  UNROLLED
  for (int i = 0; i < 2; i++) {
    vector alternate = (vector){0, 8, 2, 10, 4, 12, 6, 14} + i;
    vector front = shuffle(a[0], a[1], alternate), back = shuffle(a[2], a[3], alternate);
    r[i] = shuffle(front, back, low_pairs), r[i + 2] = shuffle(front, back, high_pairs);
  }
}

INLINE void fe_gather(fe *r, const fe_cell *const cells[LANES]) {
  vector rows[4], last = splat(cells[0]->limb[4]);
  UNROLLED
  for (int i = 0; i < 4; i++) rows[i] = load_halves(cells[i]->limb, cells[i + 4]->limb);
  UNROLLED
  for (int lane = 1; lane < LANES; lane++) last = load_lane(last, lane, &cells[lane]->limb[4]);
  transpose(r->limb, rows);
  r->limb[4] = last;
}

INLINE void fe_scatter(fe_cell *const cells[LANES], const fe *a) {
  vector rows[4], last = a->limb[4];
  transpose(rows, a->limb);
  UNROLLED
  for (int i = 0; i < 4; i++) store_halves(cells[i]->limb, cells[i + 4]->limb, rows[i]);
  UNROLLED
  for (int lane = 0; lane < LANES; lane++) cells[lane]->limb[4] = last[lane];
}

INLINE void fe_select(fe *r, lanes chosen, const fe *a) {
  UNROLLED
  for (int i = 0; i < LIMBS; i++) r->limb[i] = blend(chosen, r->limb[i], a->limb[i]);
}

INLINE lanes fe_is_zero(const fe *a) {
  CHECK(fe_in_bound(a));
  vector from_zero = {0}, from_prime = {0};
  UNROLLED
  for (int i = 0; i < LIMBS; i++) from_zero |= a->limb[i], from_prime |= a->limb[i] ^ prime_limb(i);
  return zero_lanes(from_zero) | zero_lanes(from_prime);
}

// Carries limbs under 2^57 upwards. The last must already be down to TOP_BITS.
INLINE void ripple(fe *r, vector t[LIMBS]) {
  UNROLLED
  for (int i = 0; i < LIMBS - 1; i++) {
    t[i + 1] += t[i] >> LIMB_BITS;
    r->limb[i] = t[i] & LIMB_MASK;
  }
  r->limb[LIMBS - 1] = t[LIMBS - 1];
  CHECK(fe_in_bound(r));
}

// Brings a sum of a few elements within the bound.
INLINE void carry_limbs(fe *r, vector t[LIMBS]) {
  t[0] = add_low_product(t[0], t[4] >> TOP_BITS, splat(FIELD_FOLD));
  t[4] &= TOP_MASK;
  ripple(r, t);
}

INLINE void fe_add(fe *r, const fe *a, const fe *b) {
  CHECK(fe_in_bound(a) && fe_in_bound(b));
  vector t[LIMBS];
  UNROLLED
  for (int i = 0; i < LIMBS; i++) t[i] = a->limb[i] + b->limb[i];
  carry_limbs(r, t);
}

INLINE void fe_sub(fe *r, const fe *a, const fe *b) {
  CHECK(fe_in_bound(a) && fe_in_bound(b));
  vector t[LIMBS];
  UNROLLED
  for (int i = 0; i < LIMBS; i++) t[i] = a->limb[i] + negated_limb(b, i);
  carry_limbs(r, t);
}

INLINE void fe_three_halves(fe *r, const fe *a) {
  CHECK(fe_in_bound(a));
  vector odd = vector_barrier(-(vector_barrier(a->limb[0]) & 1)), even[LIMBS + 1] = {{0}}, t[LIMBS];
  UNROLLED
  for (int i = 0; i < LIMBS; i++) even[i] = a->limb[i] + (odd & prime_limb(i));
  UNROLLED
  for (int i = 0; i < LIMBS; i++) t[i] = a->limb[i] + (even[i] >> 1) + ((even[i + 1] & 1) << (LIMB_BITS - 1));
  carry_limbs(r, t);
}

// Adds a·b to a column and the next.
INLINE void add_product(vector *column, vector a, vector b) {
  column[0] = add_low_product(column[0], a, b);
  column[1] = add_high_product(column[1], a, b);
}

INLINE void product_columns(vector t[2 * LIMBS], const fe *a, const fe *b) {
  CHECK(fe_in_bound(a) && fe_in_bound(b));
  UNROLLED
  for (int k = 0; k < 2 * LIMBS; k++) t[k] = splat(0);
  UNROLLED
  for (int k = 0; k < LIMBS * LIMBS; k++)
    add_product(&t[k / LIMBS + k % LIMBS], a->limb[k / LIMBS], b->limb[k % LIMBS]);
}

INLINE void square_columns(vector t[2 * LIMBS], const fe *a) {
  CHECK(fe_in_bound(a));
  UNROLLED
  for (int k = 0; k < 2 * LIMBS; k++) t[k] = splat(0);
  UNROLLED
  for (int k = 0; k < LIMBS * LIMBS; k++) {
    int i = k / LIMBS, j = k % LIMBS;
    if (i < j) add_product(&t[i + j], a->limb[i], a->limb[j]);
  }
  UNROLLED
  for (int k = 0; k < 2 * LIMBS; k++) t[k] += t[k];
  UNROLLED
  for (int i = 0; i < LIMBS; i++) add_product(&t[2 * i], a->limb[i], a->limb[i]);
}

INLINE void subtract_from_columns(vector t[2 * LIMBS], const fe *c) {
  CHECK(fe_in_bound(c));
  UNROLLED
  for (int i = 0; i < LIMBS; i++) t[i] += negated_limb(c, i);
}

// Folds the five high columns, which start at 2^260, onto the low ones, and then the 36 bits left over 2^256.
INLINE void reduce_columns(fe *r, vector t[2 * LIMBS]) {
  vector low[LIMBS + 1] = {t[0], t[1], t[2], t[3], t[4], splat(0)};
  UNROLLED
  for (int i = 0; i < LIMBS; i++) {
    // The multiplier ignores the bits that were carried on, so they need no mask.
    if (i > 0) t[LIMBS + i] += t[LIMBS + i - 1] >> LIMB_BITS;
    add_product(&low[i], t[LIMBS + i], splat(FIELD_FOLD << 4));
  }
  add_product(low, (low[4] >> TOP_BITS) + (low[5] << 4), splat(FIELD_FOLD));
  low[4] &= TOP_MASK;
  ripple(r, low);
}

INLINE void fe_mul(fe *r, const fe *a, const fe *b) {
  vector t[2 * LIMBS];
  product_columns(t, a, b);
  reduce_columns(r, t);
}

INLINE void fe_sqr(fe *r, const fe *a) {
  vector t[2 * LIMBS];
  square_columns(t, a);
  reduce_columns(r, t);
}

INLINE void fe_mul_sub(fe *r, const fe *a, const fe *b, const fe *c) {
  vector t[2 * LIMBS];
  product_columns(t, a, b);
  subtract_from_columns(t, c);
  reduce_columns(r, t);
}

INLINE void fe_sqr_sub(fe *r, const fe *a, const fe *c) {
  vector t[2 * LIMBS];
  square_columns(t, a);
  subtract_from_columns(t, c);
  reduce_columns(r, t);
}

INLINE void fe_sqr_sub_two(fe *r, const fe *a, const fe *c, const fe *d) {
  vector t[2 * LIMBS];
  square_columns(t, a);
  subtract_from_columns(t, c);
  subtract_from_columns(t, d);
  reduce_columns(r, t);
}
