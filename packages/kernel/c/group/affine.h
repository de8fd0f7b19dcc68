// Points on y² = x³ + 7 as (x, y): `point` is one in storage, and `affine` is one in each lane.
#pragma once

#include "field/field.h"

// Infinity is all zeros, since no point of the curve has x = 0.
typedef struct {
  fe_cell x, y;
} point;

// Never infinity.
typedef struct __attribute__((may_alias)) {
  fe x, y;
} affine;

static const point POINT_AT_INFINITY;

static const u256 CURVE_B = U256(0, 0, 0, 7);

// A cube root of 1 mod p: λ·(x, y) = (β·x, y).
static const u256 BETA = U256(0x7ae96a2b657c0710, 0x6e64479eac3434e9, 0x9cf0497512f58995, 0xc1396c28719501ee);

INLINE bool point_is_infinity(const point *a) { return cell_is_blank(&a->x); }

INLINE void point_prefetch(const point *a) {
  PREFETCH(a);
  PREFETCH((const char *)(a + 1) - 1);
}

INLINE void affine_broadcast(affine *r, const point *a) {
  fe_broadcast(&r->x, &a->x);
  fe_broadcast(&r->y, &a->y);
}

INLINE void affine_get(point *r, const affine *a, unsigned lane) {
  fe_get(&r->x, &a->x, lane);
  fe_get(&r->y, &a->y, lane);
}

INLINE void affine_select(affine *r, lanes chosen, const affine *a) {
  fe_select(&r->x, chosen, &a->x);
  fe_select(&r->y, chosen, &a->y);
}

INLINE void affine_gather(affine *r, const point *const points[LANES]) {
  const fe_cell *xs[LANES], *ys[LANES];
  FOR_EACH_LANE (lane) xs[lane] = &points[lane]->x, ys[lane] = &points[lane]->y;
  fe_gather(&r->x, xs);
  fe_gather(&r->y, ys);
}

INLINE void affine_scatter(point *const points[LANES], const affine *a) {
  fe_cell *xs[LANES], *ys[LANES];
  FOR_EACH_LANE (lane) xs[lane] = &points[lane]->x, ys[lane] = &points[lane]->y;
  fe_scatter(xs, &a->x);
  fe_scatter(ys, &a->y);
}

// Gathers points for reading. With one lane a point is laid out as an `affine` already, and `space` goes unused.
INLINE const affine *affine_view(affine *space, const point *const points[LANES]) {
  if (LANES == 1) return (const affine *)points[0];
  affine_gather(space, points);
  return space;
}

// r = x³ + 7, which is y² on the curve.
static inline void curve_y_squared(fe *r, const fe *x) {
  fe cube, seven;
  fe_from_u256(&seven, &CURVE_B);
  fe_mul_compact(&cube, x, x);
  fe_mul_compact(&cube, &cube, x);
  fe_add(r, &cube, &seven);
}

static inline lanes affine_on_curve(const affine *a) {
  fe left, right;
  fe_mul_compact(&left, &a->y, &a->y);
  curve_y_squared(&right, &a->x);
  return fe_equal(&left, &right);
}

static inline bool point_on_curve(const point *a) {
  affine spread;
  affine_broadcast(&spread, a);
  return affine_on_curve(&spread) == ALL_LANES;
}

// Makes infinity, which no caller takes for success, of any result that a fault has left off the curve.
OUT_OF_LINE void discard_off_curve(point *points, size_t count) {
  for (size_t first = 0; first < count; first += LANES) {
    const point *places[LANES];
    FOR_EACH_LANE (lane) places[lane] = &points[lane_item(first, lane, count)];
    affine gathered;
    affine_gather(&gathered, places);
    lanes good = affine_on_curve(&gathered);
    for (unsigned lane = 0; lane < MIN(LANES, count - first); lane++) {
      if (!has_lane(good, lane)) points[first + lane] = POINT_AT_INFINITY;
    }
  }
}

// Whether a and b are one point of the curve. Two blanks are not, nor is infinity.
OUT_OF_LINE bool same_finite_point(const point *a, const point *b) {
  u256 left[2], right[2];
  cell_to_u256(&left[0], &a->x), cell_to_u256(&left[1], &a->y);
  cell_to_u256(&right[0], &b->x), cell_to_u256(&right[1], &b->y);
  return u256_equal(&left[0], &right[0]) && u256_equal(&left[1], &right[1]) && !u256_is_zero(&left[0]) &&
         point_on_curve(a);
}

static inline void point_negate(point *r, const point *a) {
  affine spread;
  affine_broadcast(&spread, a);
  fe_negate_lanes(&spread.y, ALL_LANES);
  affine_get(r, &spread, 0);
}

// The four points that cost next to nothing once P is known: (x[i], y[j]) is (−1)^j·λ^i·P.
typedef struct {
  fe_cell x[2], y[2];
} point_images;

OUT_OF_LINE void scatter_images(point_images *const images[LANES], const affine *a) {
  fe x[2] = {a->x}, y[2] = {a->y};
  fe_from_u256(&x[1], &BETA);
  fe_mul(&x[1], &x[1], &a->x);
  fe_sub(&y[1], &FE_ZERO, &a->y);
  UNROLLED
  for (int i = 0; i < 2; i++) {
    fe_cell *xs[LANES], *ys[LANES];
    FOR_EACH_LANE (lane) xs[lane] = &images[lane]->x[i], ys[lane] = &images[lane]->y[i];
    fe_scatter(xs, &x[i]);
    fe_scatter(ys, &y[i]);
  }
}

static inline void images_of_points(point_images *const images[LANES], const point *const points[LANES]) {
  affine gathered;
  affine_gather(&gathered, points);
  CHECK(affine_on_curve(&gathered) == ALL_LANES);
  scatter_images(images, &gathered);
}
