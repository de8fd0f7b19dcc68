// What the field in doubles needs of a vector unit, in plain C. With it, tests run any number of lanes on any CPU.
#pragma once

// a·b + c, rounded once.
INLINE vector multiply_add(vector a, vector b, vector c) {
  FOR_EACH_LANE (lane) c[lane] = __builtin_fma(a[lane], b[lane], c[lane]);
  return c;
}

INLINE lanes zero_lanes(vector a) {
  lanes zero = 0;
  FOR_EACH_LANE (lane) zero |= (lanes)(a[lane] == 0) << lane;
  return zero;
}

// b in the chosen lanes, and a in the others.
INLINE vector blend(lanes chosen, vector a, vector b) {
  FOR_EACH_LANE (lane) a[lane] = has_lane(chosen, lane) ? b[lane] : a[lane];
  return a;
}

// a[0], b[0], a[2], b[2] and so on.
INLINE vector interleave_firsts(vector a, vector b) {
  for (int lane = 0; lane < LANES; lane += 2) a[lane + 1] = b[lane];
  return a;
}

// a[1], b[1], a[3], b[3] and so on.
INLINE vector interleave_seconds(vector a, vector b) {
  for (int lane = 0; lane < LANES; lane += 2) b[lane] = a[lane + 1];
  return b;
}

// This limb and the next, from cells 0, 2, 4 and so on.
INLINE vector load_pairs(const fe_cell *const *cells, int limb) {
  vector pairs = {0};
  FOR_EACH_LANE (lane) pairs[lane] = cells[lane - lane % 2]->limb[limb + lane % 2];
  return pairs;
}

INLINE void store_pairs(fe_cell *const *cells, int limb, vector a) {
  FOR_EACH_LANE (lane) cells[lane - lane % 2]->limb[limb + lane % 2] = a[lane];
}
