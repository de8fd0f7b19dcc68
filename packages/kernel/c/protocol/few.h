// The ifma path's operations on too few items to fill its lanes. Each item in turn gets all of the lanes.
#pragma once

#include "multiply/one_item.h"
#include "protocol/exact.h"

enum { MAX_FEW = 3 };

_Static_assert((int)MAX_FEW <= (int)LANES, "each item's result has a lane");

// Gives the x and the parity of a record's P, without the square root. False if it is already plain that there is none.
static inline bool read_unlifted_base(point *base, parity *wanted, const record *item) {
  lift_queue never_flushed = {.count = 0};
  if (item->kind == RECOVERY) {
    read_named_point(&never_flushed, base, item);
  } else {
    read_key(&never_flushed, base, &item->key);
  }
  *wanted = never_flushed.count > 0 ? never_flushed.parities[0] : cell_parity(&base->y);
  return !point_is_infinity(base);
}

// Puts the point of record i in lane i. It is infinity for a record of the wrong kind, or a malformed one.
static inline void work_out_few(jacobian *sums, const record *records, size_t count, bool recovering) {
  CHECK(count <= MAX_FEW);
  claim claims[MAX_FEW];
  point bases[MAX_FEW];
  parity parities[MAX_FEW];
  size_t read = 0;
  for (size_t i = 0; i < count; i++) {
    const record *item = &records[i];
    claims[read] = (claim){{.base = &bases[i]}, (uint32_t)i};
    bool wanted = recovering ? item->kind == RECOVERY : is_verifiable(item);
    read += wanted && read_scalars(&claims[read].value, item) && read_unlifted_base(&bases[i], &parities[i], item);
  }
  divide_scalars(claims, read, records);
  *sums = JACOBIAN_INFINITY;
  for (size_t i = 0; i < read; i++) {
    const combination *value = &claims[i].value;
    uint32_t index = claims[i].index;
    jacobian sum;
    if (!involves_base(&claims[i], records)) continue;
    if (!multiply_one_item(&sum, &value->g, &value->k, &value->base->x, parities[index])) continue;
    jacobian_select(sums, 1u << index, &sum.x, &sum.y, &sum.z);
    sums->infinite ^= 1u << index;
  }
}

// Each result is a point of the curve, or else infinity.
static inline void normalize_few(point *results, const jacobian *sums, size_t count) {
  jacobian_to_points(results, sums, count);
  discard_off_curve(results, count);
}

static inline void verify_few(const record *records, size_t count, uint8_t *verdicts) {
  jacobian sums;
  point results[MAX_FEW];
  work_out_few(&sums, records, count, false);
  if (count == 1 && records->kind == ECDSA) {
    verdicts[0] = jacobian_satisfies_ecdsa(&sums, records);
    return;
  }
  normalize_few(results, &sums, count);
  for (size_t i = 0; i < count; i++) {
    verdicts[i] = !point_is_infinity(&results[i]) && point_satisfies(&results[i], &records[i]);
  }
}

static inline void recover_few(const record *records, size_t count, sec1_key *keys) {
  jacobian sums;
  point results[MAX_FEW];
  work_out_few(&sums, records, count, true);
  normalize_few(results, &sums, count);
  for (size_t i = 0; i < count; i++) {
    keys[i] = (sec1_key){0};
    if (!point_is_infinity(&results[i])) write_key(&keys[i], &results[i]);
  }
}

// POINT_MULTIPLY.
static inline bool multiply_one_point(uint8_t operands[OPERANDS_SIZE]) {
  point base, result;
  scalar tweak;
  jacobian product;
  if (!point_from_bytes(&base, operands) || !scalar_from_bytes(&tweak, operands + COORDINATES_SIZE)) return false;
  if (!multiply_one_item(&product, &U256_ZERO, &tweak, &base.x, cell_parity(&base.y))) return false;
  normalize_few(&result, &product, 1);
  if (point_is_infinity(&result)) return false;
  point_to_bytes(operands, &result);
  return true;
}
