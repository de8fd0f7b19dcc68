// The bulk operations of the wide64 path, on the field in doubles. The unit defines FIELD_DOUBLES first.
#pragma once

#include "path/native.h"
#include "protocol/operations.h"

// Any library in the process can change a thread's rounding mode at any time. Such a thread gets the scalar code.
static bool table_is_built;

static bool can_use_lanes(void) { return doubles_are_exact() && table_is_built; }

static void prepare_both(void *work) {
  kernel_wide64()->prepare(work);
  if (table_is_built || !doubles_are_exact()) return;
  prepare(work);
  table_is_built = true;
}

static verify_report verify_either(void *work, const uint8_t *records, size_t count, const uint8_t *seed,
                                   uint8_t *verdicts) {
  return (can_use_lanes() ? verify : kernel_wide64()->verify)(work, records, count, seed, verdicts);
}

static void recover_either(void *work, const uint8_t *records, size_t count, uint8_t *points) {
  (can_use_lanes() ? recover : kernel_wide64()->recover)(work, records, count, points);
}

static void add_tweaks_either(void *work, const uint8_t point[POINT_SIZE], const uint8_t *tweaks, size_t count,
                              uint8_t *points) {
  (can_use_lanes() ? add_tweaks : kernel_wide64()->add_tweaks)(work, point, tweaks, count, points);
}

static int32_t find_prefix_on_wide64(void *work, const prefix_query *query) {
  return kernel_wide64()->find_prefix(work, query);
}

static bool operate_on_wide64(point_operation operation, uint8_t operands[OPERANDS_SIZE]) {
  return kernel_wide64()->operate(operation, operands);
}

_Static_assert(sizeof(work_area) <= NATIVE_WORK_SIZE, "the work area fits");

#define DOUBLES_PATH                                                                                         \
  {                                                                                                          \
    NATIVE_WORK_SIZE, prepare_both, verify_either, recover_either, find_prefix_on_wide64, add_tweaks_either, \
        operate_on_wide64                                                                                    \
  }
