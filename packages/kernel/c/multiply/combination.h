// The point g·G + k·P, before it is worked out.
#pragma once

#include "group/affine.h"
#include "scalar/scalar.h"

typedef struct {
  scalar g, k;
  const point *base; // P, which is not infinity
} combination;

// The most that are worked out together.
enum { MAX_COMBINATIONS = 512 };

INLINE void gather_bases(affine *r, const combination *const items[LANES]) {
  const point *bases[LANES];
  FOR_EACH_LANE (lane) bases[lane] = items[lane]->base;
  affine_gather(r, bases);
}
