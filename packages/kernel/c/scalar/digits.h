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

// The same digits of a half, in order, by shifting it down.
typedef struct {
  uint64_t low, high;
  unsigned carry;
} digit_reader;

INLINE digit_reader read_digits(const u256 *half) {
  return (digit_reader){u256_quarter(half, 0), u256_quarter(half, 1), 0};
}

INLINE int next_digit(digit_reader *self, unsigned width) {
  unsigned bits = self->low & ((1u << width) - 1), carry = self->carry;
  self->low = self->low >> width | self->high << (64 - width), self->high >>= width;
  self->carry = bits >> (width - 1);
  return (int)(bits + carry) - (int)(self->carry << width);
}

// 1 if negative. As a comparison it would become a branch that cannot be predicted.
INLINE unsigned digit_sign(int digit) { return (unsigned)digit >> 31; }

INLINE unsigned digit_magnitude(int digit) { return (unsigned)(digit < 0 ? -digit : digit); }

enum { DIGIT_POSITIONS = HALF_BITS + 1 };

// A half scalar as Σ at[i]·2^i.
typedef struct {
  int8_t at[DIGIT_POSITIONS];
} digits;

// A digit at every multiple of `width`, so that all lanes add at the same positions.
static inline void fixed_digits(digits *r, const half_scalar *k, unsigned width) {
  *r = (digits){{0}};
  digit_reader reader = read_digits(&k->magnitude);
  int sign = 1 - 2 * k->negative;
  for (unsigned i = 0; i < WINDOW_COUNT(HALF_BITS, width); i++)
    r->at[i * width] = (int8_t)(sign * next_digit(&reader, width));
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
