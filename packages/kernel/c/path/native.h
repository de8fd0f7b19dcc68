// The paths that native.c chooses from.
#pragma once

#include "kernel.h"

extern const kernel_path WIDE64_PATH, WIDE64_ADX_PATH, IFMA_PATH;
