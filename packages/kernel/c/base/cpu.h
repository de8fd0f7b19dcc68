// Chooses between two values by the extensions that the CPU has. For units that are compiled for the baseline CPU.
// Where an extension is not in the build, its value is dropped, so it may name what was never compiled.
// Asking the CPU is slow in a virtual machine: choose once.
#pragma once

#include <stdbool.h>

#if defined(__x86_64__) && !defined(KERNEL_PORTABLE)

#include <cpuid.h>

// Tests bits of EBX in the leaf of extended features.
static inline bool cpu_has(unsigned features) {
  unsigned eax, ebx, ecx, edx;
  return __get_cpuid_count(7, 0, &eax, &ebx, &ecx, &edx) && (ebx & features) == features;
}

static inline bool cpu_has_basic(unsigned features) {
  unsigned eax, ebx, ecx, edx;
  return __get_cpuid(1, &eax, &ebx, &ecx, &edx) && (ecx & features) == features;
}

enum { AVX_REGISTERS = 0x06, AVX512_REGISTERS = 0xe6 };

// Whether the operating system keeps these registers when it switches threads.
static inline bool system_saves(unsigned registers) {
  if (!cpu_has_basic(bit_OSXSAVE)) return false;
  unsigned low, high;
  __asm__ volatile("xgetbv" : "=a"(low), "=d"(high) : "c"(0));
  return (low & registers) == registers;
}

#ifndef KERNEL_WITHOUT_IFMA
#define IF_IFMA(yes, no) \
  (cpu_has(bit_AVX2 | bit_AVX512F | bit_AVX512IFMA | bit_BMI2) && system_saves(AVX512_REGISTERS) ? (yes) : (no))
#endif
#ifndef KERNEL_WITHOUT_AVX512
#define IF_AVX512(yes, no)                                                                                        \
  (cpu_has(bit_AVX2 | bit_AVX512F | bit_BMI2) && cpu_has_basic(bit_FMA) && system_saves(AVX512_REGISTERS) ? (yes) \
                                                                                                          : (no))
#endif
#ifndef KERNEL_WITHOUT_AVX2
#define IF_AVX2(yes, no) \
  (cpu_has(bit_AVX2 | bit_BMI2) && cpu_has_basic(bit_FMA) && system_saves(AVX_REGISTERS) ? (yes) : (no))
#endif
#ifndef KERNEL_WITHOUT_ADX
#define IF_ADX(yes, no) (cpu_has(bit_BMI2 | bit_ADX) ? (yes) : (no))
#endif
#ifndef KERNEL_WITHOUT_SHA_X86
#define IF_SHA_X86(yes, no) (cpu_has(bit_SHA) && cpu_has_basic(bit_SSE4_1) ? (yes) : (no))
#endif

#elif defined(__aarch64__) && !defined(KERNEL_PORTABLE) && !defined(KERNEL_WITHOUT_SHA_ARM)

#if defined(__APPLE__) // Every arm64 Mac has them.
#define IF_SHA_ARM(yes, no) (yes)
#elif defined(__linux__)
#include <sys/auxv.h>
#define IF_SHA_ARM(yes, no) (getauxval(AT_HWCAP) & HWCAP_SHA2 ? (yes) : (no))
#endif

#endif

#ifndef IF_IFMA
#define IF_IFMA(yes, no) (no)
#endif
#ifndef IF_AVX512
#define IF_AVX512(yes, no) (no)
#endif
#ifndef IF_AVX2
#define IF_AVX2(yes, no) (no)
#endif
#ifndef IF_ADX
#define IF_ADX(yes, no) (no)
#endif
#ifndef IF_SHA_X86
#define IF_SHA_X86(yes, no) (no)
#endif
#ifndef IF_SHA_ARM
#define IF_SHA_ARM(yes, no) (no)
#endif
