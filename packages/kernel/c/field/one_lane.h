// Lane handling for a field with a single lane. Include it once `fe` is defined.
#pragma once

#include "field/prime.h"

enum { LANES = 1 };

typedef fe fe_cell;

INLINE void fe_broadcast(fe *r, const fe_cell *cell) { *r = *cell; }

INLINE void fe_put(fe *r, unsigned lane, const fe_cell *cell) {
  (void)lane;
  *r = *cell;
}

INLINE void fe_get(fe_cell *cell, const fe *a, unsigned lane) {
  (void)lane;
  *cell = *a;
}

INLINE void fe_gather(fe *r, const fe_cell *const cells[LANES]) { *r = *cells[0]; }

INLINE void fe_scatter(fe_cell *const cells[LANES], const fe *a) { *cells[0] = *a; }

INLINE void fe_select(fe *r, lanes chosen, const fe *a) {
  if (has_lane(chosen, 0)) *r = *a;
}
