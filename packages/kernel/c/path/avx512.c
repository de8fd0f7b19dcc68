// The vector unit avx512: eight lanes of doubles, for x86-64 with AVX-512F.
#define FIELD_DOUBLES 8

#include "path/doubles.h"

const kernel_path AVX512_PATH = DOUBLES_PATH;
