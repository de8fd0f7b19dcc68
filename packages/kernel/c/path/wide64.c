// The wide64 path in plain C, for any 64-bit CPU.
#include "path/native.h"
#include "protocol/operations.h"

_Static_assert(sizeof(work_area) <= NATIVE_WORK_SIZE, "the work area fits");

const kernel_path WIDE64_PATH = {NATIVE_WORK_SIZE, prepare, verify, recover, find_prefix, add_tweaks, operate};
