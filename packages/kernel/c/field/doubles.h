// The field on six signed 43-bit limbs held in doubles, for vector units that have a fused multiply-add.
// FIELD_DOUBLES is the number of lanes.
// Bound: every limb is an integer whose magnitude is at most LIMB_BOUND.
//
// Nothing here is approximate. An operation rounds only in order to split a number in two, and both parts are kept.
// That needs a multiply-add that rounds once, and to nearest. `doubles_are_exact` tests both.
#pragma once

#include "field/prime.h"

#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__)
#error "The field in doubles needs IEEE 754 arithmetic, which -ffast-math gives up."
#endif

enum { LANES = FIELD_DOUBLES, LIMBS = 6, LIMB_BITS = 43, TOP_BITS = 256 - (LIMBS - 1) * LIMB_BITS };

#define LIMB_BOUND (0x1p42 + 0x1p38)
#define RADIX 0x1p43
#define TOP_RADIX 0x1p41

// 2^258 mod p: what a carry out of the last limb is worth in the first.
#define LIMBS_FOLD (4.0 * FIELD_FOLD)

// Doubles near the first of these are 1 apart, and those near the second RADIX apart. So a sum with one is rounded to
// an integer, or to a multiple of RADIX.
#define INTEGER_ROUNDER 0x3p51
#define RADIX_ROUNDER 0x3p94

typedef double vector __attribute__((vector_size(8 * LANES)));

typedef struct {
  vector limb[LIMBS];
} fe;

typedef struct {
  double limb[LIMBS];
} fe_cell;

#if defined(__AVX512F__) && FIELD_DOUBLES == 8
#include "field/doubles_avx512.h"
#elif defined(__AVX2__) && FIELD_DOUBLES == 4
#include "field/doubles_avx2.h"
#elif defined(__wasm_relaxed_simd__) && FIELD_DOUBLES == 2
#include "field/doubles_simd.h"
#else
#include "test/doubles_emulation.h"
#endif

#define FOR_EACH_LIMB(i) \
  UNROLLED               \
  for (int i = 0; i < LIMBS; i++)

INLINE vector splat(double value) { return value - (vector){0}; }

// The integer nearest to a·factor, which must be under 2^51.
INLINE vector nearest_integer(vector a, double factor) {
  return multiply_add(a, splat(factor), splat(INTEGER_ROUNDER)) - INTEGER_ROUNDER;
}

// Whether this thread's multiply-add is fused, and rounds to nearest.
static inline bool doubles_are_exact(void) {
  static const volatile double INPUTS[] = {0x1p30 + 1, 0x1p30 - 1, 1, 3};
  vector minus_one = multiply_add(splat(INPUTS[0]), splat(INPUTS[1]), splat(-0x1p60));
  vector zero = nearest_integer(splat(INPUTS[2]), 0.25), one = nearest_integer(splat(INPUTS[3]), 0.25);
  return (zero_lanes(minus_one + 1) & zero_lanes(zero) & zero_lanes(one - 1)) == ALL_LANES;
}

OUT_OF_LINE bool fe_in_bound(const fe *a) {
  for (int i = 0; i < LIMBS; i++) {
    if (zero_lanes(nearest_integer(a->limb[i], 1) - a->limb[i]) != ALL_LANES) return false;
    if (zero_lanes(nearest_integer(a->limb[i], 0.5 / LIMB_BOUND)) != ALL_LANES) return false;
  }
  return true;
}

// Bits `position` to `position` + 63 of a.
INLINE uint64_t bits_from(const u256 *a, int position) {
  int index = position / 64, shift = position % 64;
  return u256_quarter(a, index) >> shift | (index < 3 && shift ? u256_quarter(a, index + 1) << (64 - shift) : 0);
}

// A limb whose top bit is set is read as negative, and the next limb makes up for it.
static inline void cell_from_u256(fe_cell *r, const u256 *a) {
  int64_t carry = 0;
  FOR_EACH_LIMB (i) {
    int64_t bits = (int64_t)(bits_from(a, i * LIMB_BITS) & ((UINT64_C(1) << LIMB_BITS) - 1));
    int64_t top_bit = bits >> (LIMB_BITS - 1);
    r->limb[i] = (double)(bits + carry - (top_bit << LIMB_BITS));
    carry = top_bit;
  }
}

// t −= count·p. The carries leave the sign of the whole number in the last limb, and the others under RADIX.
OUT_OF_LINE void subtract_primes(int64_t t[LIMBS], int64_t count) {
  t[LIMBS - 1] -= count * (INT64_C(1) << TOP_BITS);
  t[0] += count * (int64_t)FIELD_FOLD;
  UNROLLED
  for (int i = 0; i < LIMBS - 1; i++) {
    t[i + 1] += t[i] >> LIMB_BITS;
    t[i] &= (INT64_C(1) << LIMB_BITS) - 1;
  }
}

// Takes off the nearest multiple of p, and then adds p to a negative remainder.
OUT_OF_LINE void cell_to_u256(u256 *r, const fe_cell *a) {
  int64_t t[LIMBS];
  FOR_EACH_LIMB (i) t[i] = (int64_t)a->limb[i];
  subtract_primes(t, (t[LIMBS - 1] + (INT64_C(1) << (TOP_BITS - 1))) >> TOP_BITS);
  subtract_primes(t, t[LIMBS - 1] >> TOP_BITS);
  const uint64_t *u = (const uint64_t *)t;
  uint64_t quarters[4] = {u[0] | u[1] << 43, u[1] >> 21 | u[2] << 22, u[2] >> 42 | u[3] << 1 | u[4] << 44,
                          u[4] >> 20 | u[5] << 23};
  __builtin_memcpy(r, quarters, sizeof *r); // Words are narrower only on WebAssembly, which is little-endian.
}

INLINE bool cell_is_blank(const fe_cell *a) {
  for (int i = 0; i < LIMBS; i++) {
    if (a->limb[i] != 0) return false;
  }
  return true;
}

INLINE void fe_broadcast(fe *r, const fe_cell *cell) {
  FOR_EACH_LIMB (i) r->limb[i] = splat(cell->limb[i]);
}

// One lane of a vector in memory. Subscripting the vector itself would make the compiler move all of it.
typedef double __attribute__((may_alias)) lane_limb;

INLINE void fe_put(fe *r, unsigned lane, const fe_cell *cell) {
  FOR_EACH_LIMB (i) ((lane_limb *)&r->limb[i])[lane] = cell->limb[i];
}

INLINE void fe_get(fe_cell *cell, const fe *a, unsigned lane) {
  FOR_EACH_LIMB (i) cell->limb[i] = ((const lane_limb *)&a->limb[i])[lane];
}

// Limbs move two at a time: those of the even cells in one vector, and those of the odd cells in another.
INLINE void fe_gather(fe *r, const fe_cell *const cells[LANES]) {
  UNROLLED
  for (int i = 0; i < LIMBS; i += 2) {
    vector even = load_pairs(cells, i), odd = load_pairs(cells + 1, i);
    r->limb[i] = interleave_firsts(even, odd), r->limb[i + 1] = interleave_seconds(even, odd);
  }
}

INLINE void fe_scatter(fe_cell *const cells[LANES], const fe *a) {
  UNROLLED
  for (int i = 0; i < LIMBS; i += 2) {
    vector first = a->limb[i], second = a->limb[i + 1];
    store_pairs(cells, i, interleave_firsts(first, second));
    store_pairs(cells + 1, i, interleave_seconds(first, second));
  }
}

INLINE void fe_select(fe *r, lanes chosen, const fe *a) {
  FOR_EACH_LIMB (i) r->limb[i] = blend(chosen, r->limb[i], a->limb[i]);
}

// Less the nearest multiple of p, a number is under p and its limbs are under RADIX. So it is zero only if they all
// are.
INLINE lanes fe_is_zero(const fe *a) {
  CHECK(fe_in_bound(a));
  vector primes = nearest_integer(a->limb[LIMBS - 1], 1 / TOP_RADIX);
  lanes zero = zero_lanes(multiply_add(primes, splat(FIELD_FOLD), a->limb[0]));
  if (!UNLIKELY(zero)) return 0;
  UNROLLED
  for (int i = 1; i < LIMBS - 1; i++) zero &= zero_lanes(a->limb[i]);
  return zero & zero_lanes(multiply_add(primes, splat(-TOP_RADIX), a->limb[LIMBS - 1]));
}

// Brings limbs of up to 15 times RADIX within the bound. No carry waits for another.
INLINE void carry_limbs(fe *r, const vector t[LIMBS]) {
  vector carries[LIMBS];
  FOR_EACH_LIMB (i) carries[i] = nearest_integer(t[i], 1 / RADIX);
  FOR_EACH_LIMB (i) {
    vector rest = multiply_add(carries[i], splat(-RADIX), t[i]);
    r->limb[i] = i > 0 ? rest + carries[i - 1] : multiply_add(carries[LIMBS - 1], splat(LIMBS_FOLD), rest);
  }
  CHECK(fe_in_bound(r));
}

#define OPERATION OUT_OF_LINE __attribute__((nonnull))

OPERATION void fe_add(fe *r, const fe *a, const fe *b) {
  CHECK(fe_in_bound(a) && fe_in_bound(b));
  vector t[LIMBS];
  FOR_EACH_LIMB (i) t[i] = a->limb[i] + b->limb[i];
  carry_limbs(r, t);
}

OPERATION void fe_sub(fe *r, const fe *a, const fe *b) {
  CHECK(fe_in_bound(a) && fe_in_bound(b));
  vector t[LIMBS];
  FOR_EACH_LIMB (i) t[i] = a->limb[i] - b->limb[i];
  carry_limbs(r, t);
}

// A half that is left over in a limb moves to the limb below. In the first limb it is multiplied by p + 1.
OPERATION void fe_three_halves(fe *r, const fe *a) {
  CHECK(fe_in_bound(a));
  vector t[LIMBS], halves[LIMBS];
  FOR_EACH_LIMB (i) {
    t[i] = nearest_integer(a->limb[i], 1.5);
    halves[i] = multiply_add(a->limb[i], splat(1.5), -t[i]);
  }
  FOR_EACH_LIMB (i) t[i] = multiply_add(halves[(i + 1) % LIMBS], splat(i < LIMBS - 1 ? RADIX : TOP_RADIX), t[i]);
  t[0] = multiply_add(halves[0], splat(1.0 - FIELD_FOLD), t[0]);
  carry_limbs(r, t);
}

// A sum of products, which is (high − RADIX_ROUNDER) + low.
typedef struct {
  vector high, low;
} column;

// The first multiply-add rounds the product to a multiple of RADIX, and the second finds what that left out.
INLINE void add_product(column *sum, vector a, vector b) {
  vector high = multiply_add(a, b, sum->high);
  sum->low += multiply_add(a, b, sum->high - high);
  sum->high = high;
}

// r = a·b − c − d, where no b means a again, and no c or d means zero.
// The high columns come first, so that each can join a low column as one more product.
INLINE void multiply(fe *r, const fe *a, const fe *b, const fe *c, const fe *d) {
  CHECK(fe_in_bound(a) && (!b || fe_in_bound(b)) && (!c || fe_in_bound(c)) && (!d || fe_in_bound(d)));
  const vector nothing = splat(-0.0); // Unlike +0, adding it changes no double, so the compiler drops the addition.
  vector x[LIMBS], y[LIMBS], t[2 * LIMBS];
  FOR_EACH_LIMB (i) x[i] = a->limb[i], y[i] = b ? b->limb[i] : x[i] + x[i];
  UNROLLED
  for (int k = 2 * LIMBS - 2; k >= 0; k--) {
    column sum = {splat(RADIX_ROUNDER), nothing};
    FOR_EACH_LIMB (i) {
      int j = k - i;
      if (j >= (b ? 0 : i) && j < LIMBS) add_product(&sum, x[i], !b && i == j ? x[j] : y[j]);
    }
    if (k < LIMBS && c) sum.low -= c->limb[k];
    if (k < LIMBS && d) sum.low -= d->limb[k];
    if (k < LIMBS) add_product(&sum, t[k + LIMBS], splat(LIMBS_FOLD));
    t[k] = sum.low;
    t[k + 1] = multiply_add(sum.high - RADIX_ROUNDER, splat(1 / RADIX), k < 2 * LIMBS - 2 ? t[k + 1] : nothing);
  }
  carry_limbs(r, t);
}

OPERATION void fe_mul(fe *r, const fe *a, const fe *b) { multiply(r, a, b, NULL, NULL); }
OPERATION void fe_sqr(fe *r, const fe *a) { multiply(r, a, NULL, NULL, NULL); }
OPERATION void fe_mul_sub(fe *r, const fe *a, const fe *b, const fe *c) { multiply(r, a, b, c, NULL); }
OPERATION void fe_sqr_sub(fe *r, const fe *a, const fe *c) { multiply(r, a, NULL, c, NULL); }
OPERATION void fe_sqr_sub_two(fe *r, const fe *a, const fe *c, const fe *d) { multiply(r, a, NULL, c, d); }
