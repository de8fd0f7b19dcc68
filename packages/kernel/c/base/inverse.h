// Modular inversion by Bernstein and Yang's division steps ("safegcd"), for both of the curve's moduli.
// It keeps d·a ≡ f and e·a ≡ g while it drives g to 0, which leaves f = ±1.
#pragma once

#include "base/u256.h"

enum { STEP_BITS = WORD_BITS - 2, STEP_LIMBS = 256 / STEP_BITS + 1 };
static const word STEP_MASK = ~(word)0 >> 2;

// A signed number in limbs of STEP_BITS bits. Only the last limb has a sign.
typedef struct {
  signed_word limb[STEP_LIMBS];
} step_number;

// STEP_BITS steps at once: (f, g) becomes (u·f + v·g, q·f + r·g) / 2^STEP_BITS.
typedef struct {
  signed_word u, v, q, r;
} step_matrix;

static inline void step_number_from_u256(step_number *r, const u256 *a) {
  UNROLLED
  for (int i = 0; i < STEP_LIMBS; i++) r->limb[i] = (signed_word)words_bits(a->w, WORDS, i * STEP_BITS, STEP_BITS);
}

// `a` lies in [0, 2^256).
static inline void step_number_to_u256(u256 *r, const step_number *a) {
  for (int i = 0; i < WORDS; i++) r->w[i] = (word)a->limb[i] >> 2 * i | (word)a->limb[i + 1] << (STEP_BITS - 2 * i);
}

INLINE bool step_number_is_negative(const step_number *a) { return a->limb[STEP_LIMBS - 1] < 0; }

INLINE bool step_number_is_zero(const step_number *a) {
  signed_word any = 0;
  for (int i = 0; i < STEP_LIMBS; i++) any |= a->limb[i];
  return any == 0;
}

// a = a_sign·a + b_sign·b, for signs of ±1.
static inline void step_number_add(step_number *a, int a_sign, const step_number *b, int b_sign) {
  signed_word carry = 0;
  for (int i = 0; i < STEP_LIMBS; i++) {
    signed_word sum = a_sign * a->limb[i] + b_sign * b->limb[i] + carry;
    a->limb[i] = i < STEP_LIMBS - 1 ? sum & (signed_word)STEP_MASK : sum;
    carry = sum >> STEP_BITS;
  }
}

// Works out the next steps from the low words of f and g alone. `eta` is the paper's −δ.
INLINE step_matrix next_steps(int *eta, word f, word g) {
  word u = 1, v = 0, q = 0, r = 1;
  for (int left = STEP_BITS;;) {
    int zeros = __builtin_ctzll(g | (word)1 << left);
    g >>= zeros, u <<= zeros, v <<= zeros;
    *eta -= zeros, left -= zeros;
    if (left == 0) return (step_matrix){(signed_word)u, (signed_word)v, (signed_word)q, (signed_word)r};
    if (*eta < 0) {
      word old_f = f, old_u = u, old_v = v;
      f = g, u = q, v = r;
      g = -old_f, q = -old_u, r = -old_v;
      *eta = -*eta;
    }
    // Clears up to six bits of g at a stroke: f·(f² − 2) is −1/f mod 64.
    int bits = MIN(MIN(*eta + 1, left), 6);
    word multiple = g * f * (f * f - 2) & (((word)1 << bits) - 1);
    g += multiple * f, q += multiple * u, r += multiple * v;
  }
}

// (a, b) = (t·(a, b) + (a_multiple, b_multiple)·modulus) / 2^STEP_BITS, a division that must be exact.
INLINE void apply_steps(step_number *a, step_number *b, const step_matrix *t, const step_number *modulus,
                        signed_word a_multiple, signed_word b_multiple) {
  signed_double_word a_sum = 0, b_sum = 0;
  UNROLLED
  for (int i = 0; i < STEP_LIMBS; i++) {
    signed_double_word a_limb = a->limb[i], b_limb = b->limb[i], modulus_limb = modulus->limb[i];
    a_sum += t->u * a_limb + t->v * b_limb + a_multiple * modulus_limb;
    b_sum += t->q * a_limb + t->r * b_limb + b_multiple * modulus_limb;
    CHECK(i > 0 || (((word)a_sum | (word)b_sum) & STEP_MASK) == 0);
    if (i > 0) {
      a->limb[i - 1] = (signed_word)((word)a_sum & STEP_MASK);
      b->limb[i - 1] = (signed_word)((word)b_sum & STEP_MASK);
    }
    a_sum >>= STEP_BITS, b_sum >>= STEP_BITS;
  }
  a->limb[STEP_LIMBS - 1] = (signed_word)a_sum;
  b->limb[STEP_LIMBS - 1] = (signed_word)b_sum;
}

// The multiple of the modulus that makes x·d + y·e divisible by 2^STEP_BITS. Counting a negative d or e as one modulus
// more keeps the quotient, like them, between −2·modulus and modulus.
INLINE signed_word exact_multiple(signed_word x, const step_number *d, signed_word y, const step_number *e,
                                  word modulus_inverse) {
  signed_word multiple = (step_number_is_negative(d) ? x : 0) + (step_number_is_negative(e) ? y : 0);
  word low = (word)x * (word)d->limb[0] + (word)y * (word)e->limb[0];
  return multiple - (signed_word)((modulus_inverse * low + (word)multiple) & STEP_MASK);
}

// 1/odd mod 2^WORD_BITS. Each of Newton's rounds doubles the good bits.
INLINE word word_inverse(word odd) {
  word inverse = odd;
  for (int bits = 3; bits < WORD_BITS; bits *= 2) inverse *= 2 - odd * inverse;
  CHECK((word)(inverse * odd) == 1);
  return inverse;
}

// r = 1/a mod an odd prime, for 0 < a < prime.
OUT_OF_LINE void u256_invert(u256 *r, const u256 *a, const u256 *prime) {
  CHECK(!u256_is_zero(a) && u256_less(a, prime));
  step_number modulus, g, d = {{0}}, e = {{1}};
  step_number_from_u256(&modulus, prime);
  step_number_from_u256(&g, a);
  step_number f = modulus;
  word inverse = word_inverse(prime->w[0]);

  for (int eta = -1; !step_number_is_zero(&g);) {
    step_matrix t = next_steps(&eta, (word)f.limb[0], (word)g.limb[0]);
    apply_steps(&f, &g, &t, &modulus, 0, 0);
    apply_steps(&d, &e, &t, &modulus, exact_multiple(t.u, &d, t.v, &e, inverse),
                exact_multiple(t.q, &d, t.r, &e, inverse));
  }
  step_number_add(&d, step_number_is_negative(&f) ? -1 : 1, &modulus, -1);
  while (step_number_is_negative(&d)) step_number_add(&d, 1, &modulus, 1);
  step_number_to_u256(r, &d);
}
