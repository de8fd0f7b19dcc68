// Prints the cores in the quota, or 0 for none, and then the usable cores.
#include <stdint.h>
#include <stdio.h>

#include "addon/quota.h"
#include "addon/system.h"

int main(void) {
  size_t quota = cores_in_quota();
  printf("%zu %zu", quota == SIZE_MAX ? 0 : quota, usable_cores());
  return 0;
}
