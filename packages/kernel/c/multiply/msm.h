// One sum of many multiples, Σ k·P. Both methods reduce it to Σ 2^i·Sᵢ, with each Sᵢ in a bucket.
#pragma once

#include "group/jacobian.h"
#include "multiply/buckets.h"
#include "multiply/odd_multiples.h"
#include "scalar/digits.h"

typedef struct {
  scalar k;
  const point *base; // P, which is not infinity
} msm_term;

enum { STRAUSS_WIDTH = 4, STRAUSS_ENTRIES = 1 << (STRAUSS_WIDTH - 2), MAX_STRAUSS_TERMS = 15 };
enum { MIN_PIPPENGER_WIDTH = 4, MAX_PIPPENGER_WIDTH = 11 };

// Strauss's method: each term gets a table of odd multiples, and bucket i takes the entry for each digit at position i.
static inline void fill_by_strauss(buckets *all, const msm_term *terms, size_t count) {
  point_images tables[MAX_STRAUSS_TERMS * STRAUSS_ENTRIES];
  for (size_t i = 0; i < count; i++) all->adder.pairs[i].sum = *terms[i].base;
  tabulate_odd_multiples(&all->adder, tables, count, STRAUSS_ENTRIES);

  buckets_start(all, DIGIT_POSITIONS);
  for (size_t i = 0; i < count; i++) {
    half_scalar halves[2];
    scalar_split(halves, &terms[i].k);
    for (int half = 0; half < 2; half++) {
      digits recoded;
      sliding_digits(&recoded, &halves[half], STRAUSS_WIDTH);
      for (size_t position = 0; position < DIGIT_POSITIONS; position++) {
        int digit = recoded.at[position];
        const point_images *entry = &tables[i * STRAUSS_ENTRIES + digit_magnitude(digit) / 2];
        if (digit != 0) buckets_drop(all, position, &entry->x[half], &entry->y[digit_sign(digit)]);
      }
    }
  }
}

// Pippenger's buckets: one for each magnitude of a digit, from 1 to 2^(width − 1), in each window.
INLINE size_t digit_bucket(unsigned width, unsigned window, unsigned magnitude) {
  return ((size_t)window << (width - 1)) + magnitude - 1;
}

// A block of terms lists its drops first, so that their buckets can be fetched ahead.
enum { BLOCK_TERMS = 8 };

typedef struct {
  uint16_t bucket;
  uint8_t term, image; // a bit for the image's x, then one for its y
} drop;

static inline size_t list_drops(drop *drops, size_t count, unsigned width, size_t term, const scalar *k) {
  half_scalar halves[2];
  scalar_split(halves, k);
  for (unsigned half = 0; half < 2; half++) {
    if (u256_is_zero(&halves[half].magnitude)) continue;
    digit_reader reader = read_digits(&halves[half].magnitude);
    unsigned image = half << 1 | halves[half].negative;
    for (unsigned window = 0; window < WINDOW_COUNT(HALF_BITS, width); window++) {
      int digit = next_digit(&reader, width);
      drops[count] = (drop){(uint16_t)digit_bucket(width, window, digit_magnitude(digit)), (uint8_t)term,
                            (uint8_t)(image ^ digit_sign(digit))};
      count += digit != 0;
    }
  }
  return count;
}

OUT_OF_LINE void drop_block(buckets *all, const msm_term *terms, size_t count, unsigned width) {
  point_images images[BLOCK_TERMS];
  drop drops[2 * BLOCK_TERMS * WINDOW_COUNT(HALF_BITS, MIN_PIPPENGER_WIDTH)];
  size_t listed = 0;
  for (size_t i = 0; i < count; i++) listed = list_drops(drops, listed, width, i, &terms[i].k);
  for (size_t i = 0; i < listed; i++) point_prefetch(&all->points[drops[i].bucket]);
  for (size_t first = 0; first < count; first += LANES) {
    const point *bases[LANES];
    point_images *places[LANES];
    FOR_EACH_LANE (lane) bases[lane] = terms[lane_item(first, lane, count)].base, places[lane] = &images[first + lane];
    images_of_points(places, bases);
  }
  for (size_t i = 0; i < listed; i++) {
    const point_images *from = &images[drops[i].term];
    buckets_drop(all, drops[i].bucket, &from->x[drops[i].image >> 1], &from->y[drops[i].image & 1]);
  }
}

// Leaves points only in the buckets for powers of two: (2^bit + rest)·P goes to those for 2^bit and for the rest.
// That is two additions a bucket, as the usual running sum takes, but these are independent and so can be affine.
static inline void fold_buckets(buckets *all, unsigned width) {
  buckets_settle(all);
  for (unsigned power = 1u << (width - 2); power > 1; power /= 2) {
    for (unsigned window = 0; window < WINDOW_COUNT(HALF_BITS, width); window++) {
      for (unsigned rest = 1; rest < power; rest++) {
        size_t source = digit_bucket(width, window, power + rest);
        if (!all->filled[source]) continue;
        const point *moved = &all->points[source];
        buckets_drop(all, digit_bucket(width, window, power), &moved->x, &moved->y);
        buckets_drop(all, digit_bucket(width, window, rest), &moved->x, &moved->y);
      }
    }
    // Each bucket that is yet to be folded took at most one point, so one round of additions completes it.
    buckets_advance(all);
  }
}

static inline void fill_by_pippenger(buckets *all, const msm_term *terms, size_t count, unsigned width) {
  buckets_start(all, digit_bucket(width, WINDOW_COUNT(HALF_BITS, width), 1));
  for (size_t first = 0; first < count; first += BLOCK_TERMS)
    drop_block(all, terms + first, MIN(BLOCK_TERMS, count - first), width);
  fold_buckets(all, width);
}

// The width that takes the fewest additions. Each half takes one in each window, and a bucket costs about 3/4 of one.
static inline unsigned pippenger_width(const msm_term *terms, size_t count) {
  size_t halves = 0, least = SIZE_MAX;
  for (size_t i = 0; i < count; i++) halves += fits_half(&terms[i].k) ? 1 : 2;
  unsigned best = 0;
  for (unsigned width = MIN_PIPPENGER_WIDTH; width <= MAX_PIPPENGER_WIDTH; width++) {
    size_t additions = WINDOW_COUNT(HALF_BITS, width) * halves + (HALF_BITS / width << (width - 1)) * 3 / 4;
    if (additions < least) least = additions, best = width;
  }
  return best;
}

// The width to give `msm`.
static inline unsigned msm_width(const msm_term *terms, size_t count) {
  return count <= MAX_STRAUSS_TERMS ? 0 : pippenger_width(terms, count);
}

// r = Σ k·P, by Pippenger's method with this width, or by Strauss's where the width is 0.
OUT_OF_LINE void msm(buckets *all, point *r, const msm_term *terms, size_t count, unsigned width) {
  CHECK(width ? width >= MIN_PIPPENGER_WIDTH && width <= MAX_PIPPENGER_WIDTH : count <= MAX_STRAUSS_TERMS);
  if (width) {
    fill_by_pippenger(all, terms, count, width);
  } else {
    fill_by_strauss(all, terms, count);
  }
  buckets_settle(all);

  jacobian sum = JACOBIAN_INFINITY;
  for (unsigned position = DIGIT_POSITIONS; position-- > 0;) {
    if (!sum.infinite) jacobian_double(&sum);
    size_t bucket = width ? digit_bucket(width, position / width, 1u << position % width) : position;
    if (all->filled[bucket]) jacobian_add_point(&sum, &all->points[bucket]);
  }
  jacobian_to_points(r, &sum, 1);
}
