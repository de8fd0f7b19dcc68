// Chooses among the native paths by what the CPU has. This file is compiled for the baseline CPU.
#include "path/native.h"

#include "base/cpu.h"
#include "hash/sha256.h"

static const kernel_path *choose_wide64(void) {
  sha256_compress = IF_SHA_X86(sha256_compress_x86, IF_SHA_ARM(sha256_compress_arm, sha256_compress));
  return IF_ADX(&WIDE64_ADX_PATH, &WIDE64_PATH);
}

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
  return IF_IFMA(&IFMA_PATH, NULL);
#endif
}

const kernel_path *kernel_avx512(void) { return IF_AVX512(&AVX512_PATH, NULL); }

const kernel_path *kernel_avx2(void) { return IF_AVX2(&AVX2_PATH, NULL); }
