// The vector unit avx2: four lanes of doubles, for x86-64 with AVX2 and FMA.
#define FIELD_DOUBLES 4

#include "path/doubles.h"

const kernel_path AVX2_PATH = DOUBLES_PATH;
