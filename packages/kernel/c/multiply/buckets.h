// Buckets that each add up the points dropped into them.
// A point that meets another leaves with it for a queue of affine additions, and their sum is dropped back in later.
// So no two additions in the queue depend on each other, however unevenly the points fall.
#pragma once

#include "group/pairs.h"

enum { MAX_BUCKETS = 12 << 10 };

// The buckets outgrow the cache, so each is fetched this many sums before its turn.
enum { FETCH_AHEAD = 16 };

typedef struct {
  point points[MAX_BUCKETS];
  bool filled[MAX_BUCKETS];
  uint16_t destinations[MAX_PAIRS];
  size_t queued;
  pair_adder adder; // free for other use while nothing is queued
} buckets;

static inline void buckets_start(buckets *all, size_t count) {
  CHECK(count <= MAX_BUCKETS);
  __builtin_memset(all->filled, false, count);
  all->queued = 0;
}

// The queue must have room.
INLINE void place_in_bucket(buckets *all, size_t bucket, const fe_cell *x, const fe_cell *y) {
  point *place = &all->points[bucket];
  if (all->filled[bucket]) {
    point_pair *pair = &all->adder.pairs[all->queued];
    all->destinations[all->queued++] = (uint16_t)bucket;
    pair->addend.x = place->x, pair->addend.y = place->y;
    place = &pair->sum;
  }
  place->x = *x, place->y = *y;
  all->filled[bucket] ^= true;
}

// Does the queued additions. Sums that meet a point in their bucket form the next queue, in places already read.
OUT_OF_LINE void buckets_advance(buckets *all) {
  size_t count = all->queued;
  add_pairs(&all->adder, count);
  all->queued = 0;
  for (size_t i = 0; i < count; i++) {
    const point *sum = &all->adder.pairs[i].sum;
    if (i + FETCH_AHEAD < count) point_prefetch(&all->points[all->destinations[i + FETCH_AHEAD]]);
    bool cancelled = has_lane(all->adder.cancelled[i / LANES], i % LANES);
    if (!cancelled) place_in_bucket(all, all->destinations[i], &sum->x, &sum->y);
  }
}

INLINE void buckets_drop(buckets *all, size_t bucket, const fe_cell *x, const fe_cell *y) {
  place_in_bucket(all, bucket, x, y);
  while (UNLIKELY(all->queued == MAX_PAIRS)) buckets_advance(all);
}

// Afterwards each filled bucket holds its whole sum, and the others have a sum of infinity.
static inline void buckets_settle(buckets *all) {
  while (all->queued > 0) buckets_advance(all);
}
