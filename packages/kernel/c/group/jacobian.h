// Points as (X, Y, Z), standing for (X/Z², Y/Z³), which add and double without an inversion.
// No formula here uses the curve's 7, so they serve every curve y² = x³ + b.
#pragma once

#include "group/affine.h"

typedef struct {
  fe x, y, z;
  lanes infinite; // where the coordinates mean nothing
} jacobian;

static const jacobian JACOBIAN_INFINITY = {.infinite = ALL_LANES};

// r = y² − x³, which is b·Z⁶.
static inline void curve_constant(fe *r, const fe *x, const fe *y) {
  fe cube;
  fe_mul_compact(&cube, x, x);
  fe_mul_compact(&cube, &cube, x);
  fe_mul_compact(r, y, y);
  fe_sub(r, r, &cube);
}

static inline lanes on_same_curve(const jacobian *a, const affine *b) {
  fe left, right;
  curve_constant(&left, &a->x, &a->y);
  curve_constant(&right, &b->x, &b->y);
  for (int i = 0; i < 6; i++) fe_mul_compact(&right, &right, &a->z);
  return fe_equal(&left, &right) & ~fe_is_zero(&a->z);
}

// Each step of a doubling waits for the last, which leaves a vector multiplier idle unless two run side by side.
enum { DOUBLING_CHAINS = LANES == 1 ? 1 : 2 };

#define EACH_CHAIN(i) \
  UNROLLED            \
  for (size_t i = 0; i < chains; i++)

// The curve's order is odd, so no finite point doubles to infinity.
INLINE void double_chains(jacobian *a, size_t chains) {
  fe slope[DOUBLING_CHAINS], yy[DOUBLING_CHAINS], xyy[DOUBLING_CHAINS], t[DOUBLING_CHAINS];
  EACH_CHAIN (i) fe_sqr(&slope[i], &a[i].x);
  EACH_CHAIN (i) fe_sqr(&yy[i], &a[i].y);
  EACH_CHAIN (i) fe_three_halves(&slope[i], &slope[i]);
  EACH_CHAIN (i) fe_mul(&xyy[i], &a[i].x, &yy[i]);
  EACH_CHAIN (i) fe_mul(&a[i].z, &a[i].z, &a[i].y);
  EACH_CHAIN (i) fe_sqr_sub_two(&a[i].x, &slope[i], &xyy[i], &xyy[i]);
  EACH_CHAIN (i) fe_sqr(&yy[i], &yy[i]);
  EACH_CHAIN (i) fe_sub(&t[i], &xyy[i], &a[i].x);
  EACH_CHAIN (i) fe_mul_sub(&a[i].y, &slope[i], &t[i], &yy[i]);
}

OUT_OF_LINE void jacobian_double(jacobian *a) { double_chains(a, 1); }

OUT_OF_LINE void jacobian_double_side_by_side(jacobian a[DOUBLING_CHAINS]) { double_chains(a, DOUBLING_CHAINS); }

INLINE void jacobian_select(jacobian *r, lanes chosen, const fe *x, const fe *y, const fe *z) {
  fe_select(&r->x, chosen, x);
  fe_select(&r->y, chosen, y);
  fe_select(&r->z, chosen, z);
}

// Adds to a, in the chosen lanes, a point with the same x, whose Y is `rise` more: a itself, or −a.
// Infinity takes evidence. Coordinates that a fault has zeroed are doubled instead, and so stay off the curve.
OUT_OF_LINE void add_with_same_x(jacobian *a, lanes chosen, const fe *rise) {
  fe other_y;
  fe_add(&other_y, rise, &a->y);
  lanes opposite = chosen & fe_are_opposite(&other_y, &a->y) & ~fe_is_zero(&a->z);
  jacobian doubled = *a;
  jacobian_double(&doubled);
  jacobian_select(a, chosen & ~opposite, &doubled.x, &doubled.y, &doubled.z);
  a->infinite |= opposite;
}

INLINE void add_to_finite(jacobian *a, const affine *b, lanes chosen) {
  CHECK((on_same_curve(a, b) & chosen) == chosen);
  fe zz, run, rise, run2, run3, scaled_x, scaled_y, x, y, z;
  fe_sqr(&zz, &a->z);
  fe_mul(&rise, &b->y, &a->z);
  fe_mul_sub(&run, &b->x, &zz, &a->x);
  fe_mul_sub(&rise, &rise, &zz, &a->y);
  lanes same_x = chosen & fe_is_zero(&run);
  if (UNLIKELY(same_x)) {
    add_with_same_x(a, same_x, &rise);
    chosen &= ~same_x;
    if (!chosen) return;
  }
  fe_sqr(&run2, &run);
  fe_mul(&z, &a->z, &run);
  fe_mul(&scaled_x, &a->x, &run2);
  fe_mul(&run3, &run2, &run);
  fe_sqr_sub_two(&x, &rise, &scaled_x, &scaled_x);
  fe_mul(&scaled_y, &run3, &a->y);
  fe_sub(&x, &x, &run3);
  fe_sub(&y, &scaled_x, &x);
  fe_mul_sub(&y, &y, &rise, &scaled_y);
  jacobian_select(a, chosen, &x, &y, &z);
}

// a += b in the chosen lanes, whatever the two points are.
OUT_OF_LINE void jacobian_add(jacobian *a, const affine *b, lanes chosen) {
  lanes starting = chosen & a->infinite;
  if (chosen != starting) add_to_finite(a, b, chosen & ~starting);
  if (!starting) return;
  fe one;
  fe_from_u256(&one, &U256_ONE);
  jacobian_select(a, starting, &b->x, &b->y, &one);
  a->infinite &= ~starting;
}

// a += b in every lane, for a finite b.
static inline void jacobian_add_point(jacobian *a, const point *b) {
  affine spread;
  affine_broadcast(&spread, b);
  jacobian_add(a, &spread, ALL_LANES);
}

// The lanes that hold a finite point of the curve with this x. It needs no inversion.
static inline lanes jacobian_has_x(const jacobian *a, const u256 *x) {
  fe zz, scaled_x, constant, expected;
  fe_mul_compact(&zz, &a->z, &a->z);
  fe_from_u256(&scaled_x, x);
  fe_mul_compact(&scaled_x, &scaled_x, &zz);
  fe_from_u256(&expected, &CURVE_B);
  for (int i = 0; i < 3; i++) fe_mul_compact(&expected, &expected, &zz);
  curve_constant(&constant, &a->x, &a->y);
  return fe_equal(&scaled_x, &a->x) & fe_equal(&constant, &expected) & ~fe_is_zero(&expected) & ~fe_is_zero(&scaled_x) &
         ~a->infinite;
}

// r = (x·factor², y·factor³): the same point, for a Z that is `factor` times as large.
OUT_OF_LINE void rescale(affine *r, const fe *x, const fe *y, const fe *factor) {
  fe square, scaled_y;
  fe_sqr(&square, factor);
  fe_mul(&scaled_y, y, factor);
  fe_mul(&r->x, x, &square);
  fe_mul(&r->y, &scaled_y, &square);
}

enum { MAX_NORMALIZED = 64 };

// Writes out the first `count` points of a, which holds LANES to an element, with one inversion for all.
OUT_OF_LINE void jacobian_to_points(point *r, const jacobian *a, size_t count) {
  CHECK(count <= MAX_NORMALIZED);
  size_t groups = DIVIDE_UP(count, LANES);
  fe inverses[MAX_NORMALIZED / LANES], zs[MAX_NORMALIZED / LANES];
  for (size_t i = 0; i < groups; i++) {
    fe_from_u256(&inverses[i], &U256_ONE);
    zs[i] = a[i].z;
    fe_select(&zs[i], a[i].infinite, &inverses[i]);
  }
  if (groups > 0) fe_divide_many(inverses, zs, groups);
  for (size_t i = 0; i < groups; i++) {
    affine normal;
    rescale(&normal, &a[i].x, &a[i].y, &inverses[i]);
    CHECK((affine_on_curve(&normal) | a[i].infinite) == ALL_LANES);
    for (unsigned lane = 0; lane < MIN(LANES, count - i * LANES); lane++) {
      affine_get(&r[i * LANES + lane], &normal, lane);
      if (has_lane(a[i].infinite, lane)) r[i * LANES + lane] = POINT_AT_INFINITY;
    }
  }
}
