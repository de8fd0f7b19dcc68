// The wide64 path in plain C, for any 64-bit CPU.
#include "path/native.h"
#include "protocol/operations.h"

const kernel_path WIDE64_PATH = {sizeof(work_area), prepare, verify, recover, find_prefix};
