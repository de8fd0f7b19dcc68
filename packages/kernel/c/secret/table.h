// Tables of P, 3·P, 5·P and so on, and the digits that pick from them.
// A window of w bits with the value v stands for the digit 2v − (2^w − 1). That is odd, so never zero, and reading
// `count` windows of a number u this way gives 2u − (2^(w·count) − 1).
#pragma once

#include "secret/point.h"

enum { MAX_ENTRIES = LANES == 1 ? 32 : 16 };

// As much of an entry as one register holds.
#if defined(FIELD_IFMA)
typedef vector __attribute__((may_alias)) entry_part;
#elif defined(FIELD_WASM)
typedef uint64_t __attribute__((may_alias)) entry_part;
#else
typedef uint64_t __attribute__((vector_size(16), may_alias, aligned(8))) entry_part;
#endif

enum { ENTRY_PARTS = sizeof(secret_affine) / sizeof(entry_part) };
_Static_assert(ENTRY_PARTS * sizeof(entry_part) == sizeof(secret_affine), "an entry is a whole number of parts");

// r = digit·P, for one window of a number. It reads all 2^(width − 1) entries.
OUT_OF_LINE void pick_multiple(secret_affine *r, const secret_affine *table, const u256 *number, unsigned window,
                               unsigned width) {
  word entries = (word)1 << (width - 1), bits = words_bits(number->w, WORDS, window * width, width);
  mask negative = mask_not(mask_of_bit(bits >> (width - 1)));
  word index = (bits ^ negative.bits) & (entries - 1);

  entry_part picked[ENTRY_PARTS] = {0};
#pragma GCC unroll 4
  for (word i = 0; i < entries; i++) {
    uint64_t hit = widen(mask_of_sign(barrier(i ^ index) - 1));
    UNROLLED
    for (int j = 0; j < ENTRY_PARTS; j++) picked[j] |= ((const entry_part *)&table[i])[j] & hit;
  }
  UNROLLED
  for (int j = 0; j < ENTRY_PARTS; j++) ((entry_part *)r)[j] = picked[j];
  secret_fe negated;
  secret_negate(&negated, &r->y);
  secret_select(&r->y, negative, &negated);
}

// sum = a + step, for two points with one Z (Meloni's addition). The sum and the step move to `run` times that Z.
INLINE void add_with_same_z(secret_affine *sum, secret_fe *run, const secret_affine *a, secret_affine *step) {
  secret_fe rise, run2, scaled_x, t;
  secret_sub(run, &a->x, &step->x);
  secret_sub(&rise, &a->y, &step->y);
  secret_sqr(&run2, run);
  secret_mul(&scaled_x, &a->x, &run2);
  secret_mul(&step->x, &step->x, &run2);
  secret_add(&t, &scaled_x, &step->x);
  secret_sqr_sub(&sum->x, &rise, &t);
  secret_sub(&t, &scaled_x, &step->x);
  secret_mul(&step->y, &step->y, &t);
  secret_sub(&t, &step->x, &sum->x);
  secret_mul_sub(&sum->y, &rise, &t, &step->y);
}

// Entry i becomes (2i + 1)·P, as the X and Y of a Jacobian point. All have the same Z, so they pass for affine points
// of another curve, with no inversion. No small odd multiple of P is ±2·P, so the additions have no exception.
OUT_OF_LINE void tabulate_multiples(secret_affine *table, secret_fe *z, size_t entries, const secret_affine *p) {
  secret_fe growth[MAX_ENTRIES]; // of Z, from each entry to the next
  secret_jacobian twice;
  secret_jacobian_from_affine(&twice, p);
  secret_double(&twice, 1);
  secret_affine step = {twice.x, twice.y};
  growth[0] = twice.z;
  secret_rescale(&table[0], &p->x, &p->y, &twice.z);
  for (size_t i = 1; i < entries; i++) add_with_same_z(&table[i], &growth[i], &table[i - 1], &step);

  *z = growth[entries - 1];
  for (size_t i = entries - 1; i-- > 0;) {
    secret_rescale(&table[i], &table[i].x, &table[i].y, z);
    secret_mul_compact(z, z, &growth[i]);
  }
}
