// The ifma path. A slice that would leave nearly all lanes idle goes to wide64, which is faster for it.
#define FIELD_IFMA

#include "path/native.h"
#include "protocol/operations.h"

enum { MIN_FOR_LANES = 3 };

static const kernel_path *wide64;

static void prepare_both(void *work) {
  if (!wide64) wide64 = kernel_wide64();
  wide64->prepare(work);
  prepare(work);
}

static verify_report verify_either(void *work, const uint8_t *records, size_t count, const uint8_t *seed,
                                   uint8_t *verdicts) {
  return (count < MIN_FOR_LANES ? wide64->verify : verify)(work, records, count, seed, verdicts);
}

static void recover_either(void *work, const uint8_t *records, size_t count, uint8_t *points) {
  (count < MIN_FOR_LANES ? wide64->recover : recover)(work, records, count, points);
}

static void add_tweaks_either(void *work, const uint8_t point[POINT_SIZE], const uint8_t *tweaks, size_t count,
                              uint8_t *points) {
  (count < MIN_FOR_LANES ? wide64->add_tweaks : add_tweaks)(work, point, tweaks, count, points);
}

static bool operate_on_wide64(point_operation operation, uint8_t operands[OPERANDS_SIZE]) {
  return wide64->operate(operation, operands);
}

_Static_assert(sizeof(work_area) <= NATIVE_WORK_SIZE, "the work area fits");

const kernel_path IFMA_PATH = {NATIVE_WORK_SIZE, prepare_both,      verify_either,    recover_either,
                               find_prefix,      add_tweaks_either, operate_on_wide64};
