// The paths that native.c chooses from.
#pragma once

#include "kernel.h"

// One size for all, since the vector code lends its work area to wide64.
enum { NATIVE_WORK_SIZE = 4864 << 10 };

extern const kernel_path WIDE64_PATH, WIDE64_ADX_PATH, IFMA_PATH, AVX512_PATH, AVX2_PATH;
