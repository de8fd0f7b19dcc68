// What a checked build does when an assertion fails.
#include <stdio.h>
#include <stdlib.h>

#include "base/compiler.h"

_Noreturn void kernel_check_failed(const char *file, int line, const char *condition) {
  fprintf(stderr, "%s:%d: check failed: %s\n", file, line, condition);
  abort();
}
