// Inversion by a fixed number of Bernstein and Yang's division steps. base/inverse.h has the method.
// Starting from δ = ½, 590 steps bring any 256-bit g to zero (Wuille's bound), and further steps change nothing.
#pragma once

#include "base/inverse.h"
#include "secret/number.h"

enum { DIVISION_STEPS = 600, RUN_STEPS = 30, RUNS_PER_MATRIX = STEP_BITS / RUN_STEPS };

typedef struct {
  word f, g;
  word zeta; // −(δ + ½), so that its sign says whether δ > 0
} step_state;

// A mask as wide as a packed row.
INLINE uint64_t widen(mask a) { return (uint64_t)(int64_t)(signed_word)a.bits; }

// RUN_STEPS steps. So few keep each entry of the matrix within 32 bits, and a row is packed in one integer.
INLINE step_matrix run_steps(step_state *state) {
  word f = state->f, g = state->g, zeta = state->zeta;
  uint64_t f_row = 1, g_row = UINT64_C(1) << 32;
  for (int i = 0; i < RUN_STEPS; i++) {
    mask positive = mask_of_sign(zeta), odd = mask_of_bit(g), swap = mask_and(positive, odd);
    // An odd g gains f, or loses it if δ > 0. In that case adding the new g to f gives the old g.
    g += ((f ^ positive.bits) - positive.bits) & odd.bits;
    g_row += ((f_row ^ widen(positive)) - widen(positive)) & widen(odd);
    f += g & swap.bits;
    f_row += g_row & widen(swap);
    zeta = (zeta ^ swap.bits) - 1;
    g >>= 1, f_row <<= 1;
  }
  *state = (step_state){f, g, zeta};
  int32_t u = (int32_t)f_row, q = (int32_t)g_row;
  return (step_matrix){u, (int32_t)((f_row - (uint64_t)u) >> 32), q, (int32_t)((g_row - (uint64_t)q) >> 32)};
}

// As many runs as a word has room for, scaled to the 2^STEP_BITS that `apply_steps` divides by.
INLINE step_matrix fixed_steps(step_state *state) {
  const signed_word scale = 1 << STEP_BITS % RUN_STEPS;
  step_matrix t = {scale, 0, 0, scale};
  for (int run = 0; run < RUNS_PER_MATRIX; run++) {
    step_matrix s = run_steps(state);
    t = (step_matrix){s.u * t.u + s.v * t.q, s.u * t.v + s.v * t.r, s.q * t.u + s.r * t.q, s.q * t.v + s.r * t.r};
  }
  return t;
}

INLINE signed_word sign_bits(const step_number *a) {
  return (signed_word)mask_of_sign((word)a->limb[STEP_LIMBS - 1]).bits;
}

// `exact_multiple`, with masks for its two conditions. Without them, nothing would bound d and e from one batch of
// steps to the next, although no input is known to drive them out of range.
INLINE signed_word masked_multiple(signed_word x, const step_number *d, signed_word y, const step_number *e,
                                   word modulus_inverse) {
  word multiple = (word)((sign_bits(d) & x) + (sign_bits(e) & y));
  multiple -= (((word)x * (word)d->limb[0] + (word)y * (word)e->limb[0]) * modulus_inverse + multiple) & STEP_MASK;
  return (signed_word)multiple;
}

// r = 1/a mod an odd prime, for a under it. Zero gives zero.
OUT_OF_LINE void number_invert(u256 *r, const u256 *a, const u256 *prime) {
  step_number modulus, f, g, d = {{0}}, e = {{1}};
  step_number_from_u256(&modulus, prime);
  step_number_from_u256(&g, a);
  f = modulus;
  word inverse = word_inverse(prime->w[0]);
  step_state state = {.zeta = (word)-1};

  for (int done = 0; done < DIVISION_STEPS; done += RUNS_PER_MATRIX * RUN_STEPS) {
    state.f = (word)f.limb[0], state.g = (word)g.limb[0];
    step_matrix t = fixed_steps(&state);
    apply_steps(&d, &e, &t, &modulus, masked_multiple(t.u, &d, t.v, &e, inverse),
                masked_multiple(t.q, &d, t.r, &e, inverse));
    apply_steps(&f, &g, &t, &modulus, 0, 0);
  }
  // Now f = ±1, and d lies between −2·modulus and modulus. It is under −modulus only if the last batch had work.
  step_number_add(&d, 1, &modulus, (int)-sign_bits(&d));
  step_number_add(&d, (int)sign_bits(&f) | 1, &modulus, 0);
  step_number_add(&d, 1, &modulus, (int)-sign_bits(&d));
  step_number_to_u256(r, &d);
}
