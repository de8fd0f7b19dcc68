// The ifma path. A slice puts one item in each lane, unless it is too small for that. Then a ladder spreads one item
// across the lanes, and work that has no ladder goes to wide64.
#define FIELD_IFMA

#include "path/native.h"
#include "protocol/few.h"
#include "protocol/operations.h"

enum { MIN_FOR_LANES = 3 };

static const kernel_path *wide64;

static void prepare_both(void *work) {
  if (!wide64) wide64 = kernel_wide64();
  wide64->prepare(work);
  prepare(work);
}

static bool has_tweak_check(const record *records, size_t count) {
  for (size_t i = 0; i < count; i++) {
    if (records[i].kind == TWEAK_CHECK) return true;
  }
  return false;
}

static verify_report verify_any_count(void *work, const uint8_t *bytes, size_t count, const uint8_t *seed,
                                      uint8_t *verdicts) {
  const record *records = (const record *)bytes;
  if (count > 0 && count <= MAX_FEW && !has_tweak_check(records, count)) {
    verify_few(records, count, verdicts);
    return (verify_report){0, BY_LADDERS | BY_LANES};
  }
  return (count < MIN_FOR_LANES ? wide64->verify : verify)(work, bytes, count, seed, verdicts);
}

static void recover_any_count(void *work, const uint8_t *bytes, size_t count, uint8_t *points) {
  if (count > 0 && count <= MAX_FEW) {
    recover_few((const record *)bytes, count, (sec1_key *)points);
  } else {
    recover(work, bytes, count, points);
  }
}

static void add_tweaks_either(void *work, const uint8_t point[POINT_SIZE], const uint8_t *tweaks, size_t count,
                              uint8_t *points) {
  (count < MIN_FOR_LANES ? wide64->add_tweaks : add_tweaks)(work, point, tweaks, count, points);
}

// A ladder across the lanes always takes 128 doublings, and one on wide64 only as many as the tweak has bits.
static bool is_short_tweak(const uint8_t bytes[TWEAK_SIZE]) {
  u256 tweak;
  u256_from_bytes(&tweak, bytes);
  return fits_half(&tweak);
}

static bool operate_on_either(point_operation operation, uint8_t operands[OPERANDS_SIZE]) {
  if (operation == POINT_MULTIPLY && !is_short_tweak(operands + COORDINATES_SIZE)) return multiply_one_point(operands);
  return wide64->operate(operation, operands);
}

_Static_assert(sizeof(work_area) <= NATIVE_WORK_SIZE, "the work area fits");

const kernel_path IFMA_PATH = {NATIVE_WORK_SIZE, prepare_both,      verify_any_count, recover_any_count,
                               find_prefix,      add_tweaks_either, operate_on_either};
