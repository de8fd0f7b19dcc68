// Included before each unit of the secret layer that runs under valgrind.
#include <valgrind/memcheck.h>

#define DECLASSIFY(address, size) ((void)VALGRIND_MAKE_MEM_DEFINED(address, size))
