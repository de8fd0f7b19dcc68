// `cpu_probe EBX ECX XCR0` prints the extensions that base/cpu.h would use on a CPU that reports those registers.
// An EBX of zero stands for a CPU that has no leaf of extended features.
#include <cpuid.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static unsigned extended, basic, saved;

#define __get_cpuid_count(leaf, part, a, b, c, d) \
  (*(a) = *(c) = *(d) = 0, *(b) = extended ? extended : ~0u, extended && (leaf) == 7 && (part) == 0)
#define __get_cpuid(leaf, a, b, c, d) (*(a) = *(b) = *(d) = 0, *(c) = basic, (leaf) == 1)
// Together these replace the one line of assembly, which reads XCR0.
#define __asm__
#define volatile(...) (high = 0, low = saved | high)

#include "base/cpu.h"

int main(int count, char **arguments) {
  if (count != 4) return 2;
  extended = strtoul(arguments[1], NULL, 0), basic = strtoul(arguments[2], NULL, 0);
  saved = strtoul(arguments[3], NULL, 0);
  printf("%s%s%s%s%s", IF_IFMA("ifma ", ""), IF_AVX512("avx512 ", ""), IF_AVX2("avx2 ", ""), IF_ADX("adx ", ""),
         IF_SHA_X86("sha ", ""));
  return 0;
}
