// One point across the lanes of the ifma field. A doubling or an addition is two rounds of multiplication, and each
// round does all of its products side by side.
//
// (X : Y : Z) stands for (X/Z, Y/Z) on a curve y² = x³ + b, and (0 : Y : 0) for infinity. The formulas are the complete
// ones of Renes, Costello and Batina, so on a curve of odd order they have no exception. They multiply Z by 3b, which
// would take a third round, and so a point carries W = 3b·Z as a fourth coordinate.
#pragma once

#include "field/unreduced.h"
#include "group/jacobian.h"

// The lanes of a point. Those not named mean nothing. SPARE is no part of it: a doubling raises that lane to the fourth
// power at no cost, and an addition leaves it alone.
enum { AT_X = 0, AT_Y = 2, AT_Z = 4, AT_W = 6, AT_SPARE = 7 };

typedef struct {
  fe at;
} projective;

// Initializes a vector with a value for each coordinate.
#define BY_COORDINATE(x, y, z, w) \
  { x, 0, y, 0, z, 0, w, 0 }

static const projective PROJECTIVE_INFINITY = {{{BY_COORDINATE(0, 1, 0, 0)}}};

// A point that is ready to be added, with every multiple of its coordinates that the first round needs.
enum { ADD_X, ADD_Y, ADD_Z, ADD_W, ADD_MINUS_Y, ADD_MINUS_W, ADD_MINUS_3X, ADD_MINUS_9BX };

typedef struct {
  fe at;
} projective_addend;

// What an addend's lanes are multiples of, and the lanes in which the factor includes b.
#define ADDEND_SOURCES(x, y, z) ((vector){x, y, z, z, y, z, x, x})
enum { ADDEND_LANES_WITH_B = 1 << ADD_W | 1 << ADD_MINUS_W | 1 << ADD_MINUS_9BX };

// The factors for secp256k1 itself, where b = 7.
static inline void addend_factors(fe *r) {
  static const fe MAGNITUDES = {{{1, 1, 1, 21, 1, 21, 3, 63}}};
  *r = MAGNITUDES;
  fe_negate_lanes(r, 1 << ADD_MINUS_Y | 1 << ADD_MINUS_W | 1 << ADD_MINUS_3X | 1 << ADD_MINUS_9BX);
}

INLINE void addend_from_projective(projective_addend *r, const projective *a, const fe *factors) {
  fe_permute(&r->at, &a->at, ADDEND_SOURCES(AT_X, AT_Y, AT_Z));
  fe_mul_compact(&r->at, &r->at, factors);
}

// The point in every lane, as (X·Z, Y·Z², Z). Infinity is not marked: it has a Z of zero, as a fault would leave.
static inline void jacobian_from_projective(jacobian *r, const projective *a) {
  fe_permute(&r->x, &a->at, splat(AT_X));
  fe_permute(&r->y, &a->at, splat(AT_Y));
  fe_permute(&r->z, &a->at, splat(AT_Z));
  fe_mul_compact(&r->y, &r->y, &r->z);
  fe_mul_compact(&r->x, &r->x, &r->z);
  fe_mul_compact(&r->y, &r->y, &r->z);
  r->infinite = 0;
}

// Whether 3·(Y²·Z − X³) = W·Z², which is the curve's equation for the b that W implies.
static inline bool projective_on_its_curve(const projective *a) {
  fe terms, factors, sum;
  fe_permute(&terms, &a->at, (vector){AT_Y, AT_X, AT_Z});
  fe_permute(&factors, &a->at, (vector){AT_Z, AT_X, AT_W});
  fe_mul_compact(&terms, &terms, &terms);
  fe_mul_compact(&terms, &terms, &factors);
  fe_mul_compact(&terms, &terms, &(fe){{{3, 3, 1}}});
  fe_permute(&sum, &terms, splat(1));
  fe_permute(&factors, &terms, splat(2));
  fe_add(&sum, &sum, &factors);
  return has_lane(fe_equal(&terms, &sum), 0);
}

// Multiplies lanes `left` of a by lanes `right` of it.
INLINE void multiply_lanes(unreduced *r, const fe *a, vector left, vector right) {
  fe factors[2];
  fe_permute(&factors[0], a, left);
  fe_permute(&factors[1], a, right);
  unreduced_mul(r, &factors[0], &factors[1]);
}

// With M = Y² − 3ZW and P = Y² + ZW, the double is (2XY·M : P·M + 4YW·2YZ : 2Y²·4YZ), and its W is 2Y²·4YW.
INLINE void projective_double(projective *a) {
  enum { M, P, XY2, YY2, YZ4, YW4, YZ2, SPARE };
  CHECK(projective_on_its_curve(a));
  unreduced t;
  fe first;
  multiply_lanes(&t, &a->at, (vector){AT_Z, AT_Y, AT_X, AT_Y, AT_Y, AT_Y, AT_Y, AT_SPARE},
                 (vector){AT_W, AT_Y, AT_Y, AT_Y, AT_Z, AT_W, AT_Z, AT_SPARE});
  EACH_LIMB(i) {
    vector scaled = t.column[i] << (vector){2, 0, 1, 1, 2, 2, 1, 0};
    vector sum = t.column[i] + swap_neighbors(t.column[i]);
    t.column[i] = blend(1 << M | 1 << P, scaled, blend(1 << M, sum, sum + (zero_column(i) - scaled)));
  }
  fe_reduce(&first, &t);

  multiply_lanes(&t, &first, (vector){XY2, XY2, P, YW4, YY2, YY2, YY2, SPARE},
                 (vector){M, M, M, YZ2, YZ4, YZ4, YW4, SPARE});
  EACH_LIMB(i) t.column[i] = blend(1 << AT_Y, t.column[i], t.column[i] + swap_neighbors(t.column[i]));
  fe_reduce(&a->at, &t);
}

// a += b, or a −= b. With a as point 1 and ±b as point 2, the first round gives
//
//   XY = X₁Y₂ + Y₁X₂    M = Y₁Y₂ − Z₁W₂    P = Y₁Y₂ + Z₁W₂    XX = −3X₁X₂
//   YZ = Y₁Z₂ + Z₁Y₂    YW = Y₁W₂ + W₁Y₂   XW = X₁W₂ + W₁X₂   BXX = −9b·X₁X₂
//
// and the sum is (XY·M − YZ·XW : P·M − XX·XW : YZ·P − XX·XY), whose W is YW·P − BXX·XY.
INLINE void projective_add(projective *a, const projective_addend *b, bool subtracting) {
  enum { XY, M, P, YZ, YW, XW, XX, BXX };
#define PICKS(y)                                                                            \
  {                                                                                         \
    {y, y, y, ADD_Z, ADD_W, ADD_W, ADD_MINUS_3X, ADD_MINUS_9BX}, /* for the first terms */  \
        {ADD_X, ADD_MINUS_W, ADD_W, y, y, ADD_X},                /* for the second terms */ \
  }
  static const vector PICKS_BY_SIGN[2][2] = {PICKS(ADD_Y), PICKS(ADD_MINUS_Y)};
#undef PICKS
  CHECK(projective_on_its_curve(a));
  unreduced t;
  fe own[2], other[2], first, sum;
  fe_permute(&own[0], &a->at, (vector){AT_X, AT_Y, AT_Y, AT_Y, AT_Y, AT_X, AT_X, AT_X});
  fe_permute(&own[1], &a->at, (vector){AT_Y, AT_Z, AT_Z, AT_Z, AT_W, AT_W});
  fe_permute(&other[0], &b->at, PICKS_BY_SIGN[subtracting][0]);
  fe_permute(&other[1], &b->at, PICKS_BY_SIGN[subtracting][1]);
  fe_select(&other[1], 1 << XX | 1 << BXX, &FE_ZERO);
  unreduced_mul_two(&t, own, other);
  fe_reduce(&first, &t);

  multiply_lanes(&t, &first, (vector){XY, YZ, P, XX, YZ, XX, YW, BXX}, (vector){M, XW, M, XW, P, XY, P, XY});
  EACH_LIMB(i) t.column[i] = t.column[i] + zero_column(i) - swap_neighbors(t.column[i]);
  fe_reduce(&sum, &t);
  fe_select(&a->at, ALL_LANES ^ 1 << AT_SPARE, &sum);
}

// For code that runs too seldom to earn a copy of the addition.
OUT_OF_LINE void projective_add_compact(projective *a, const projective_addend *b) { projective_add(a, b, false); }

// sum += the point in each lane of `terms`. All are on secp256k1 itself.
static inline void projective_add_lanes(projective *sum, const jacobian *terms) {
  fe factors, x, z;
  projective_addend addends[LANES];
  addend_factors(&factors);
  fe_mul_compact(&z, &terms->z, &terms->z);
  fe_mul_compact(&x, &terms->x, &terms->z);
  fe_mul_compact(&z, &z, &terms->z);
  for (unsigned lane = 0; lane < LANES; lane++) {
    projective term;
    fe_shuffle(&term.at, &x, &terms->y, (vector)BY_COORDINATE(0, LANES, 0, 0) + lane);
    fe_shuffle(&term.at, &term.at, &z, (vector)BY_COORDINATE(AT_X, AT_Y, LANES + lane, 0));
    addend_from_projective(&addends[lane], &term, &factors);
  }
  for (unsigned lane = 0; lane < LANES; lane++) {
    if (!has_lane(terms->infinite, lane)) projective_add_compact(sum, &addends[lane]);
  }
}
