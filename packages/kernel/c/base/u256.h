// Unsigned 256-bit integers, in the widest words whose product the target can hold.
#pragma once

#include "base/compiler.h"

#if defined(FIELD_WASM) || defined(__wasm__)
typedef uint32_t word;
typedef int32_t signed_word;
typedef uint64_t double_word;
typedef int64_t signed_double_word;
#define WORDS_OF(bits64) (word)(uint64_t)(bits64), (word)((uint64_t)(bits64) >> 32)
#else
typedef uint64_t word;
typedef int64_t signed_word;
typedef unsigned __int128 double_word;
typedef __int128 signed_double_word;
#define WORDS_OF(bits64) (bits64)
#endif

enum { WORD_BITS = 8 * sizeof(word), WORDS = 256 / WORD_BITS };

// Hides a value from the compiler, which would otherwise see a mask for what it is and turn it back into a branch.
INLINE word barrier(word value) {
  __asm__("" : "+r"(value));
  return value;
}

// The least significant word comes first.
typedef struct {
  word w[WORDS];
} u256;

// A constant, written as it is read: the most significant 64 bits first.
#define U256(a, b, c, d)                                   \
  {                                                        \
    { WORDS_OF(d), WORDS_OF(c), WORDS_OF(b), WORDS_OF(a) } \
  }

static const u256 U256_ZERO = U256(0, 0, 0, 0);
static const u256 U256_ONE = U256(0, 0, 0, 1);

static inline void u256_from_bytes(u256 *r, const uint8_t bytes[32]) {
  for (int i = WORDS - 1; i >= 0; i--) {
    word value = 0;
    UNROLLED
    for (size_t j = 0; j < sizeof(word); j++) value = value << 8 | *bytes++;
    r->w[i] = value;
  }
}

static inline void u256_to_bytes(uint8_t bytes[32], const u256 *a) {
  for (int i = WORDS - 1; i >= 0; i--) {
    word value = a->w[i];
    UNROLLED
    for (int shift = WORD_BITS - 8; shift >= 0; shift -= 8) *bytes++ = (uint8_t)(value >> shift);
  }
}

INLINE bool u256_equal(const u256 *a, const u256 *b) {
  word difference = 0;
  UNROLLED
  for (int i = 0; i < WORDS; i++) difference |= a->w[i] ^ b->w[i];
  return difference == 0;
}

INLINE bool u256_is_zero(const u256 *a) { return u256_equal(a, &U256_ZERO); }

INLINE bool u256_is_odd(const u256 *a) { return a->w[0] & 1; }

// Bits 64·i to 64·i + 63.
INLINE uint64_t u256_quarter(const u256 *a, int i) {
  const word *low = &a->w[i * WORDS / 4];
  return WORD_BITS == 64 ? low[0] : (uint64_t)low[WORDS / 4 - 1] << 32 | low[0];
}

static inline bool u256_less(const u256 *a, const u256 *b) {
  int i = WORDS - 1;
  while (i > 0 && a->w[i] == b->w[i]) i--;
  return a->w[i] < b->w[i];
}

// r = a + b mod 2^256. Returns the carry.
INLINE bool u256_add(u256 *r, const u256 *a, const u256 *b) {
  word carry = 0;
  UNROLLED
  for (int i = 0; i < WORDS; i++) {
    double_word sum = (double_word)a->w[i] + b->w[i] + carry;
    r->w[i] = (word)sum;
    carry = (word)(sum >> WORD_BITS);
  }
  return carry;
}

// r = a − b mod 2^256. Returns the borrow.
INLINE bool u256_sub(u256 *r, const u256 *a, const u256 *b) {
  word borrow = 0;
  UNROLLED
  for (int i = 0; i < WORDS; i++) {
    double_word difference = (double_word)a->w[i] - b->w[i] - borrow;
    r->w[i] = (word)difference;
    borrow = (word)(difference >> WORD_BITS) & 1;
  }
  return borrow;
}

// `count` bits, fewer than a word, from `position` up in a number of `size` words. Bits past its end read as zero.
INLINE word words_bits(const word *a, unsigned size, unsigned position, unsigned count) {
  unsigned index = position / WORD_BITS, shift = position % WORD_BITS;
  word low = index < size ? a[index] : 0, high = index + 1 < size ? a[index + 1] : 0;
  return (low >> shift | high << 1 << (WORD_BITS - 1 - shift)) & (((word)1 << count) - 1);
}

// r = a·b, in `a_size + b_size` words that overlap neither.
INLINE void words_mul(word *r, const word *a, int a_size, const word *b, int b_size) {
  UNROLLED
  for (int i = 0; i < a_size; i++) {
    word carry = 0;
    UNROLLED
    for (int j = 0; j < b_size; j++) {
      double_word sum = (double_word)a[i] * b[j] + (i ? r[i + j] : 0) + carry;
      r[i + j] = (word)sum;
      carry = (word)(sum >> WORD_BITS);
    }
    r[i + b_size] = carry;
  }
}
