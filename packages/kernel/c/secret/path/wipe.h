// Wipes what a native call leaves behind it. Clearing named variables would miss what the compiler spills, so the whole
// of the stack that the call can have reached is cleared instead, after it has returned.
#pragma once

#include "secret/ecdh.h"

// Several times what any compiler was seen to use, which a test measures.
enum { SCALAR_STACK = 4 << 10, POINT_STACK = 16 << 10, ECDH_MANY_STACK = LANES == 1 ? 32 << 10 : 96 << 10 };

// The registers that a callee need not restore. A signal or the dynamic linker may save them to memory at any time.
INLINE void wipe_registers(void) {
#if defined(__x86_64__)
#if defined(__AVX512F__)
  __asm__ volatile(
      ".irp i,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31\n vpxord %%zmm\\i, %%zmm\\i, %%zmm\\i\n .endr"
      :
      :
      : "xmm16", "xmm17", "xmm18", "xmm19", "xmm20", "xmm21", "xmm22", "xmm23", "xmm24", "xmm25", "xmm26", "xmm27",
        "xmm28", "xmm29", "xmm30", "xmm31");
  __asm__ volatile(".irp i,1,2,3,4,5,6,7\n kxorw %%k\\i, %%k\\i, %%k\\i\n .endr"
                   :
                   :
                   : "k1", "k2", "k3", "k4", "k5", "k6", "k7");
#endif
  __asm__ volatile(
#if defined(__AVX__)
      "vzeroall\n"
#else
      ".irp i,0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15\n pxor %%xmm\\i, %%xmm\\i\n .endr\n"
#endif
      ".irp r,eax,ecx,edx,esi,edi,r8d,r9d,r10d,r11d\n xor %%\\r, %%\\r\n .endr"
      :
      :
      : "xmm0", "xmm1", "xmm2", "xmm3", "xmm4", "xmm5", "xmm6", "xmm7", "xmm8", "xmm9", "xmm10", "xmm11", "xmm12",
        "xmm13", "xmm14", "xmm15", "rax", "rcx", "rdx", "rsi", "rdi", "r8", "r9", "r10", "r11", "cc");
#elif defined(__aarch64__)
  __asm__ volatile(
      ".irp i,0,1,2,3,4,5,6,7,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31\n movi v\\i\\().16b, #0\n .endr\n"
      ".irp i,0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17\n mov x\\i, xzr\n .endr"
      :
      :
      : "v0", "v1", "v2", "v3", "v4", "v5", "v6", "v7", "v16", "v17", "v18", "v19", "v20", "v21", "v22", "v23", "v24",
        "v25", "v26", "v27", "v28", "v29", "v30", "v31", "x0", "x1", "x2", "x3", "x4", "x5", "x6", "x7", "x8", "x9",
        "x10", "x11", "x12", "x13", "x14", "x15", "x16", "x17");
#endif
}

// Clears `size` bytes below the caller's frame, but for the few at the top that its own frame takes.
OUT_OF_LINE void wipe_below(size_t size) {
  wipe_registers();
  uint8_t *stack = __builtin_alloca(size);
  __builtin_memset(stack, 0, size);
  __asm__ volatile("" : : "r"(stack) : "memory");
}

// Evaluates a call deeper in the stack than those few bytes. It belongs in a function of its own.
#define DEEPER(call)                                 \
  ({                                                 \
    uint8_t spacer[256];                             \
    secret_status deeper_status = (call);            \
    __asm__ volatile("" : : "r"(spacer) : "memory"); \
    deeper_status;                                   \
  })

OUT_OF_LINE secret_status multiply_keys_deeper(const uint8_t *secret, const uint8_t *scale, const uint8_t *keys,
                                               size_t count, uint8_t *points) {
  return DEEPER(multiply_keys(secret, scale, keys, count, points));
}

static inline secret_status ecdh_many_and_wipe(const uint8_t secret[NUMBER_SIZE], const uint8_t scale[NUMBER_SIZE],
                                               const uint8_t *keys, size_t count, uint8_t *points) {
  secret_status status = multiply_keys_deeper(secret, scale, keys, count, points);
  wipe_below(ECDH_MANY_STACK);
  return status;
}
