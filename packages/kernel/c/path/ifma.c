// The ifma path.
#define FIELD_IFMA

#include "path/native.h"
#include "protocol/operations.h"

const kernel_path IFMA_PATH = {sizeof(work_area), prepare, verify, recover, find_prefix};
