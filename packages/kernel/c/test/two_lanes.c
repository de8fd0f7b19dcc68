// The arithmetic of the vector unit simd compiled natively, where the fuzzer's sanitizers can watch it.
#define FIELD_DOUBLES 2

#include "path/native.h"
#include "protocol/operations.h"

const kernel_path WIDE64_PATH = {sizeof(work_area), prepare, verify, recover, find_prefix, add_tweaks, operate};
