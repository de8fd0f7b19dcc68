// The paths that native.c chooses from.
#pragma once

#include "kernel.h"

// One size for all, since ifma lends its work area to wide64.
enum { NATIVE_WORK_SIZE = 4608 << 10 };

extern const kernel_path WIDE64_PATH, WIDE64_ADX_PATH, IFMA_PATH;
