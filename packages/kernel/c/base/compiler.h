// Hints to the compiler, and the assertions of the checked build.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)
#define OUT_OF_LINE static __attribute__((noinline, unused))
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define DIVIDE_UP(a, b) ((-1 + (a) + (b)) / (b))

// Starts to bring a byte into the cache. WebAssembly has no such hint, but loads in a tight loop overlap just as well.
#ifdef __wasm__
#define PREFETCH(address) ((void)*(const volatile char *)(address))
#else
#define PREFETCH(address) __builtin_prefetch(address)
#endif

#ifdef KERNEL_CHECKED

// Supplied by the host of a checked build.
_Noreturn void kernel_check_failed(const char *file, int line, const char *condition);

#define CHECK(condition) ((condition) ? (void)0 : kernel_check_failed(__FILE__, __LINE__, #condition))
#define INLINE static inline
#define UNROLLED

#else

#define CHECK(condition) ((void)sizeof(!(condition)))
#define INLINE static inline __attribute__((always_inline))
#ifdef __clang__
#define UNROLLED _Pragma("unroll")
#else
#define UNROLLED _Pragma("GCC unroll 32")
#endif

#endif
