// A secret multiple of any point, as m₀·P + m₁·λP, with a fixed window over both halves at once.
#pragma once

#include "group/affine.h"
#include "scalar/split.h"
#include "secret/scalar.h"
#include "secret/table.h"

enum { LADDER_WIDTH = 5, LADDER_WINDOWS = 26, LADDER_ENTRIES = 1 << (LADDER_WIDTH - 1) };

// The two numbers whose windows are the digits of m₀ and m₁.
typedef struct {
  u256 half[2];
} secret_halves;

// r = k·ratio / 2^384, to the nearest.
OUT_OF_LINE void secret_quotient(u256 *r, const secret_scalar *k, const u256 *ratio) {
  word product[2 * WORDS];
  number_mul(product, &k->number, ratio);
  double_word sum = product[WORDS + HALF_WORDS - 1] >> (WORD_BITS - 1);
  for (int i = 0; i < WORDS; i++, sum >>= WORD_BITS) {
    sum += i < HALF_WORDS ? product[WORDS + HALF_WORDS + i] : 0;
    r->w[i] = (word)sum;
  }
}

// r −= a·b mod 2^256.
OUT_OF_LINE void take_product(u256 *r, const u256 *a, const u256 *b) {
  word product[2 * WORDS];
  u256 low;
  number_mul(product, a, b);
  for (int i = 0; i < WORDS; i++) low.w[i] = product[i];
  u256_sub(r, r, &low);
}

// Splits (k − 1 − λ)/2 into h₀ + h₁·λ as scalar/split.h does, so that k = m₀ + m₁·λ with odd mᵢ = 2hᵢ + 1.
// The 26 windows of hᵢ + 2^129 then stand for mᵢ, whatever its sign.
OUT_OF_LINE void secret_split(secret_halves *r, const secret_scalar *k) {
  static const secret_scalar MINUS_ONE_MINUS_LAMBDA = {
      U256(0xac9c52b33fa3cf1f, 0x5ad9e3fd77ed9ba4, 0xa880b9fc8ec739c2, 0xe0cfc810b51283ce)};
  static const secret_scalar ONE_HALF = {
      U256(0x7fffffffffffffff, 0xffffffffffffffff, 0x5d576e7357a4501d, 0xdfe92f46681b20a1)};
  static const u256 OFFSET = U256(0, 2, 0, 0);
  secret_scalar h;
  secret_scalar_add(&h, k, &MINUS_ONE_MINUS_LAMBDA);
  secret_scalar_mul(&h, &h, &ONE_HALF);

  u256 c1, c2, minus_b;
  secret_quotient(&c1, &h, &SPLIT_A_OVER_N);
  secret_quotient(&c2, &h, &SPLIT_B_OVER_N);
  u256_add(&r->half[0], &h.number, &OFFSET);
  take_product(&r->half[0], &c1, &SPLIT_A);
  take_product(&r->half[0], &c2, &SPLIT_A);
  take_product(&r->half[0], &c2, &SPLIT_B);
  r->half[1] = OFFSET;
  u256_sub(&minus_b, &U256_ZERO, &SPLIT_B);
  take_product(&r->half[1], &c1, &minus_b);
  take_product(&r->half[1], &c2, &SPLIT_A);
}

// r = k·P in each lane, for a k that is not zero. P starts with the given Z, which may be anything but zero.
// Before the last window, the sum and the point to add differ, either way round, by a₀·P + a₁·λP with a₀ and a₁ under
// 2^124 in size and one of them odd. No such pair stands for zero (scalar/split.h).
OUT_OF_LINE void multiply_point(secret_jacobian *r, const secret_affine *p, const secret_halves *k,
                                const secret_fe *z) {
  secret_affine table[LADDER_ENTRIES], scaled, first, second;
  secret_fe table_z, beta;
  secret_from_number(&beta, &BETA);
  secret_rescale(&scaled, &p->x, &p->y, z);
  tabulate_multiples(table, &table_z, LADDER_ENTRIES, &scaled);
  secret_mul_compact(&table_z, &table_z, z);
  for (unsigned window = LADDER_WINDOWS; window-- > 0;) {
    secret_chord unused;
    pick_multiple(&first, table, &k->half[0], window, LADDER_WIDTH);
    pick_multiple(&second, table, &k->half[1], window, LADDER_WIDTH);
    secret_mul_compact(&second.x, &second.x, &beta);
    if (window == LADDER_WINDOWS - 1) {
      secret_jacobian_from_affine(r, &first);
    } else {
      secret_double(r, LADDER_WIDTH);
      if (window == 0) break;
      secret_add_distinct(r, &first, &unused);
    }
    secret_add_distinct(r, &second, &unused);
  }
  secret_add_last_two(r, &first, &second);
  secret_mul_compact(&r->z, &r->z, &table_z);
}
