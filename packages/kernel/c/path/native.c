// Chooses among the native paths by what the CPU has. This file is compiled for the baseline CPU.
#include "path/native.h"

#include "hash/sha256.h"

#if defined(__x86_64__) && !defined(KERNEL_PORTABLE)

#include <cpuid.h>

// Tests bits of EBX in the leaf of extended features.
static bool cpu_has(unsigned features) {
  unsigned eax, ebx, ecx, edx;
  return __get_cpuid_count(7, 0, &eax, &ebx, &ecx, &edx) && (ebx & features) == features;
}

static bool cpu_has_basic(unsigned features) {
  unsigned eax, ebx, ecx, edx;
  return __get_cpuid(1, &eax, &ebx, &ecx, &edx) && (ecx & features) == features;
}

static bool system_saves_avx512_registers(void) {
  enum { XMM_YMM_MASKS_AND_ZMM = 0xe6 };
  if (!cpu_has_basic(bit_OSXSAVE)) return false;
  unsigned low, high;
  __asm__ volatile("xgetbv" : "=a"(low), "=d"(high) : "c"(0));
  return (low & XMM_YMM_MASKS_AND_ZMM) == XMM_YMM_MASKS_AND_ZMM;
}

static inline bool runs_ifma(void) {
  return cpu_has(bit_AVX2 | bit_AVX512F | bit_AVX512IFMA | bit_BMI2) && system_saves_avx512_registers();
}

static const kernel_path *choose_wide64(void) {
  if (cpu_has(bit_SHA) && cpu_has_basic(bit_SSE4_1)) sha256_compress = sha256_compress_x86;
  return cpu_has(bit_BMI2 | bit_ADX) ? &WIDE64_ADX_PATH : &WIDE64_PATH;
}

#define IFMA_IF_SUPPORTED (runs_ifma() ? &IFMA_PATH : NULL)

#else

static const kernel_path *choose_wide64(void) { return &WIDE64_PATH; }

#define IFMA_IF_SUPPORTED NULL

#endif

const kernel_path *kernel_wide64(void) {
  static const kernel_path *chosen;
  if (!chosen) chosen = choose_wide64();
  return chosen;
}

const kernel_path *kernel_ifma(void) {
  kernel_wide64(); // which also chooses the hash
#ifdef KERNEL_EMULATE_IFMA
  return &IFMA_PATH;
#else
  return IFMA_IF_SUPPORTED;
#endif
}
