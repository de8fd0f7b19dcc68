// Secret points. No formula but the last check uses the curve's 7, so they serve every curve y² = x³ + b.
#pragma once

#include "secret/field.h"

// Never infinity.
typedef struct {
  secret_fe x, y;
} __attribute__((aligned(8))) secret_affine;

// Stands for (X/Z², Y/Z³). Nothing turns a Z of zero into another, unless `secret_add_last_two` expects it.
typedef struct {
  secret_fe x, y, z;
} secret_jacobian;

OUT_OF_LINE void secret_affine_from_bytes(secret_affine *r, const uint8_t bytes[COORDINATES_SIZE]) {
  u256 number;
  number_from_bytes(&number, bytes);
  secret_from_number(&r->x, &number);
  number_from_bytes(&number, bytes + NUMBER_SIZE);
  secret_from_number(&r->y, &number);
}

OUT_OF_LINE void secret_jacobian_from_affine(secret_jacobian *r, const secret_affine *a) {
  r->x = a->x, r->y = a->y;
  secret_from_number(&r->z, &U256_ONE);
}

// r = (x·factor², y·factor³): the same point, for a Z that is `factor` times as large.
OUT_OF_LINE void secret_rescale(secret_affine *r, const secret_fe *x, const secret_fe *y, const secret_fe *factor) {
  secret_fe square, scaled_y;
  secret_sqr(&square, factor);
  secret_mul(&scaled_y, y, factor);
  secret_mul(&r->x, x, &square);
  secret_mul(&r->y, &scaled_y, &square);
}

// Doubles a so many times. The curve's order is odd, so this has no exception.
OUT_OF_LINE void secret_double(secret_jacobian *a, int times) {
  for (int i = 0; i < times; i++) {
    secret_fe slope, yy, xyy, t;
    secret_sqr(&slope, &a->x);
    secret_sqr(&yy, &a->y);
    secret_mul(&a->z, &a->z, &a->y);
    secret_three_halves(&slope, &slope);
    secret_mul(&xyy, &a->x, &yy);
    secret_sqr(&yy, &yy);
    secret_add(&t, &xyy, &xyy);
    secret_sqr_sub(&a->x, &slope, &t);
    secret_sub(&t, &xyy, &a->x);
    secret_mul_sub(&a->y, &slope, &t, &yy);
  }
}

// From a to b, at the Z that a had.
typedef struct {
  secret_fe run, rise;
} secret_chord;

// a += b, where b ≠ ±a. Each caller proves that, or reads the chord to learn otherwise.
OUT_OF_LINE void secret_add_distinct(secret_jacobian *a, const secret_affine *b, secret_chord *chord) {
  secret_fe zz, run2, run3, scaled_x, t;
  secret_sqr(&zz, &a->z);
  secret_mul(&t, &b->y, &a->z);
  secret_mul_sub(&chord->run, &b->x, &zz, &a->x);
  secret_mul_sub(&chord->rise, &t, &zz, &a->y);
  secret_sqr(&run2, &chord->run);
  secret_mul(&a->z, &a->z, &chord->run);
  secret_mul(&run3, &run2, &chord->run);
  secret_mul(&scaled_x, &a->x, &run2);
  secret_sqr_sub(&a->x, &chord->rise, &run3);
  secret_mul(&run3, &run3, &a->y);
  secret_add(&t, &scaled_x, &scaled_x);
  secret_sub(&a->x, &a->x, &t);
  secret_sub(&t, &scaled_x, &a->x);
  secret_mul_sub(&a->y, &t, &chord->rise, &run3);
}

OUT_OF_LINE void secret_jacobian_select(secret_jacobian *r, mask chosen, const secret_jacobian *a) {
  secret_select(&r->x, chosen, &a->x);
  secret_select(&r->y, chosen, &a->y);
  secret_select(&r->z, chosen, &a->z);
}

// a += b for any finite a. Returns whether the sum is infinity.
// A fault tends to leave zeros. So that none is taken for cancelling, both coordinates must match and a must be finite.
OUT_OF_LINE mask secret_add_any(secret_jacobian *a, const secret_affine *b) {
  secret_jacobian doubled = *a;
  secret_chord chord;
  secret_fe y_sum;
  secret_add(&y_sum, &a->y, &a->y);
  secret_double(&doubled, 1);
  secret_add_distinct(a, b, &chord);
  secret_add(&y_sum, &y_sum, &chord.rise);
  mask same_x = secret_is_zero(&chord.run, 0);
  secret_jacobian_select(a, mask_and(same_x, secret_is_zero(&chord.rise, 0)), &doubled);
  return mask_and(mask_and(same_x, secret_is_zero(&y_sum, 0)), mask_not(secret_is_zero(&doubled.z, 0)));
}

// a += b + c for any finite a. A total of infinity has a Z of zero.
OUT_OF_LINE void secret_add_last_two(secret_jacobian *a, const secret_affine *b, const secret_affine *c) {
  secret_jacobian c_alone;
  secret_jacobian_from_affine(&c_alone, c);
  mask cancelled = secret_add_any(a, b);
  secret_add_any(a, c);
  secret_jacobian_select(a, cancelled, &c_alone);
}

// The one way out for a point. Writes x‖y of each of the first `count` lanes, given 1/Z, and returns whether all of
// them are on the curve. A Z of zero gives (0, 0), which is not.
OUT_OF_LINE bool secret_export(uint8_t *const coordinates[], size_t count, const secret_jacobian *a,
                               const secret_fe *z_inverse) {
  secret_affine normal;
  secret_fe excess, t;
  secret_rescale(&normal, &a->x, &a->y, z_inverse);
  secret_mul_compact(&t, &normal.x, &normal.x);
  secret_mul_compact(&t, &t, &normal.x);
  secret_mul_compact(&excess, &normal.y, &normal.y);
  secret_sub(&excess, &excess, &t);
  secret_from_number(&t, &(u256)U256(0, 0, 0, 7));
  secret_sub(&excess, &excess, &t);

  mask on_curve = mask_of_bit(1);
  for (unsigned lane = 0; lane < count; lane++) {
    u256 number;
    secret_to_number(&number, &normal.x, lane);
    number_to_bytes(coordinates[lane], &number);
    secret_to_number(&number, &normal.y, lane);
    number_to_bytes(coordinates[lane] + NUMBER_SIZE, &number);
    on_curve = mask_and(on_curve, secret_is_zero(&excess, lane));
  }
  return declassify(on_curve); // True for every secret, unless the arithmetic has failed.
}

// `secret_export` for a point that has nobody to share its inversion with.
OUT_OF_LINE bool secret_export_one(uint8_t coordinates[COORDINATES_SIZE], const secret_jacobian *a) {
  secret_fe z_inverse;
  secret_invert(&z_inverse, &a->z);
  return secret_export(&coordinates, 1, a, &z_inverse);
}
