// The wide64 path for x86-64 with BMI2 and ADX.
#define FIELD_WIDE64_ADX

#include "path/native.h"
#include "protocol/operations.h"

_Static_assert(sizeof(work_area) <= NATIVE_WORK_SIZE, "the work area fits");

const kernel_path WIDE64_ADX_PATH = {NATIVE_WORK_SIZE, prepare, verify, recover, find_prefix, add_tweaks, operate};
