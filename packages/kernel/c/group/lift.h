// From coordinates that anyone may have chosen to points of the curve.
#pragma once

#include "field/sqrt.h"
#include "group/affine.h"

typedef enum { EVEN_Y, ODD_Y } parity;

// Points that wait for their square roots, which are taken several at a time.
enum { LIFT_CAPACITY = SQRT_CHAINS * LANES };

typedef struct {
  point *points[LIFT_CAPACITY];
  parity parities[LIFT_CAPACITY];
  size_t count;
} lift_queue;

INLINE parity cell_parity(const fe_cell *a) {
  u256 value;
  cell_to_u256(&value, a);
  return u256_is_odd(&value) ? ODD_Y : EVEN_Y;
}

// Completes every point in the queue, or makes it infinity if the curve has none with its x.
OUT_OF_LINE void lift_flush(lift_queue *queue) {
  size_t chains = DIVIDE_UP(queue->count, LANES);
  fe squares[SQRT_CHAINS], roots[SQRT_CHAINS];
  for (size_t i = 0; i < chains; i++) {
    const fe_cell *xs[LANES];
    FOR_EACH_LANE (lane) xs[lane] = &queue->points[lane_item(i * LANES, lane, queue->count)]->x;
    fe_gather(&squares[i], xs);
    curve_y_squared(&squares[i], &squares[i]);
  }
  if (chains > 0) fe_sqrt_many(roots, squares, chains);
  for (size_t i = 0; i < chains; i++) {
    fe square, either[2] = {roots[i]};
    fe_sub(&either[1], &FE_ZERO, &roots[i]);
    fe_mul_compact(&square, &roots[i], &roots[i]);
    lanes found = fe_equal(&square, &squares[i]);
    for (unsigned lane = 0; lane < MIN(LANES, queue->count - i * LANES); lane++) {
      point *lifted = queue->points[i * LANES + lane];
      fe_get(&lifted->y, &either[0], lane);
      fe_get(&lifted->y, &either[cell_parity(&lifted->y) != queue->parities[i * LANES + lane]], lane);
      if (!has_lane(found, lane)) *lifted = POINT_AT_INFINITY;
    }
  }
  queue->count = 0;
}

// By the next flush, r is the point with this x and parity, or infinity if there is none.
static inline void lift_x(lift_queue *queue, point *r, const u256 *x, parity wanted) {
  *r = POINT_AT_INFINITY;
  if (!u256_less(x, &FIELD_PRIME)) return;
  cell_from_u256(&r->x, x);
  queue->points[queue->count] = r;
  queue->parities[queue->count++] = wanted;
  if (queue->count == LIFT_CAPACITY) lift_flush(queue);
}

// r = (x, y), or infinity if that is not a point of the curve.
static inline void point_from_coordinates(point *r, const u256 *x, const u256 *y) {
  cell_from_u256(&r->x, x);
  cell_from_u256(&r->y, y);
  if (!u256_less(x, &FIELD_PRIME) || !u256_less(y, &FIELD_PRIME) || !point_on_curve(r)) *r = POINT_AT_INFINITY;
}

// The same from x‖y. Returns whether r is finite.
OUT_OF_LINE bool point_from_bytes(point *r, const uint8_t bytes[64]) {
  u256 x, y;
  u256_from_bytes(&x, bytes);
  u256_from_bytes(&y, bytes + 32);
  point_from_coordinates(r, &x, &y);
  return !point_is_infinity(r);
}

OUT_OF_LINE void point_to_bytes(uint8_t bytes[64], const point *a) {
  u256 x, y;
  cell_to_u256(&x, &a->x);
  cell_to_u256(&y, &a->y);
  u256_to_bytes(bytes, &x);
  u256_to_bytes(bytes + 32, &y);
}
