// The arithmetic of the vector unit simd compiled natively, where sanitizers can watch it. It stands in for
// path/wide64.c.
#define FIELD_DOUBLES 2

#include "path/native.h"
#include "protocol/operations.h"

const kernel_path WIDE64_PATH = {sizeof(work_area), prepare, verify, recover, find_prefix, add_tweaks, operate};
