// The ifma path. One record alone would leave seven lanes idle, and goes faster on wide64.
#define FIELD_IFMA

#include "path/native.h"
#include "protocol/operations.h"

static const kernel_path *single;

static void prepare_both(void *work) {
  if (!single) single = kernel_wide64();
  single->prepare(work);
  prepare(work);
}

static size_t verify_either(void *work, const uint8_t *records, size_t count, const uint8_t *seed, uint8_t *verdicts) {
  return (count == 1 ? single->verify : verify)(work, records, count, seed, verdicts);
}

static void recover_either(void *work, const uint8_t *records, size_t count, uint8_t *points) {
  (count == 1 ? single->recover : recover)(work, records, count, points);
}

_Static_assert(sizeof(work_area) <= NATIVE_WORK_SIZE, "the work area fits");

const kernel_path IFMA_PATH = {NATIVE_WORK_SIZE, prepare_both, verify_either, recover_either, find_prefix};
