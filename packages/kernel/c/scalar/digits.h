// Signed digits. Negating a point is free, so they halve the multiples that a window needs.
#pragma once

#include "scalar/split.h"

// How many of Booth's digits a number of `bits` bits has. The last must have room for a sign.
#define WINDOW_COUNT(bits, width) DIVIDE_UP((bits) + 1, width)

// Booth's digit, from −2^(width − 1) to 2^(width − 1), with a = Σ digit·2^(index·width).
// A window's top bit counts negatively in it and once more in the next, so no digit waits for another.
INLINE int window_digit(const u256 *a, unsigned index, unsigned width) {
  word bits =
      index == 0 ? words_bits(a->w, WORDS, 0, width) << 1 : words_bits(a->w, WORDS, index * width - 1, width + 1);
  return (int)((bits + 1) >> 1) - (int)(bits >> width << width);
}

INLINE unsigned digit_magnitude(int digit) { return (unsigned)(digit < 0 ? -digit : digit); }

enum { DIGIT_POSITIONS = HALF_BITS + 1 };

// A half scalar as Σ at[i]·2^i.
typedef struct {
  int8_t at[DIGIT_POSITIONS];
} digits;

// A digit at every multiple of `width`, so that all lanes add at the same positions.
static inline void fixed_digits(digits *r, const half_scalar *k, unsigned width) {
  *r = (digits){{0}};
  for (unsigned i = 0; i < WINDOW_COUNT(HALF_BITS, width); i++) {
    int digit = window_digit(&k->magnitude, i, width);
    r->at[i * width] = (int8_t)(k->negative ? -digit : digit);
  }
}

// The non-adjacent form: odd digits under 2^(width − 1), on average one in every width + 1 positions.
static inline void sliding_digits(digits *r, const half_scalar *k, unsigned width) {
  enum { LOOK_AHEAD = 16 };
  *r = (digits){{0}};
  word carry = 0;
  for (unsigned position = 0; position < DIGIT_POSITIONS;) {
    word bits = words_bits(k->magnitude.w, WORDS, position, LOOK_AHEAD + width);
    unsigned zeros = (unsigned)__builtin_ctzll((bits + carry) | 1 << LOOK_AHEAD);
    position += zeros;
    if (zeros == LOOK_AHEAD) continue;
    word window = ((bits + carry) >> zeros) & (((word)1 << width) - 1);
    carry = window >> (width - 1);
    int digit = (int)window - (int)(carry << width);
    CHECK(position < DIGIT_POSITIONS);
    r->at[position] = (int8_t)(k->negative ? -digit : digit);
    position += width;
  }
}
