// The wide64 path for x86-64 with BMI2 and ADX.
#define FIELD_WIDE64_ADX

#include "path/native.h"
#include "protocol/operations.h"

const kernel_path WIDE64_ADX_PATH = {sizeof(work_area), prepare, verify, recover, find_prefix};
