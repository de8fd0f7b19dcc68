// The functions of wide64_portable.h for x86-64 with BMI2 and ADX. MULX leaves the flags alone, and ADCX and ADOX
// carry through different ones, so two chains run side by side. No compiler emits that from C.
#pragma once

#include "base/u256.h"

// Clang always takes memory when given the choice.
#ifdef __clang__
#define OPERAND "r"
#else
#define OPERAND "rm"
#endif

// clang-format off
#define LIMBS_IN(b) [b0] OPERAND(b[0]), [b1] OPERAND(b[1]), [b2] OPERAND(b[2]), [b3] OPERAND(b[3])

INLINE word add_limbs(word *w0, word *w1, word *w2, word *w3, const word b[4]) {
  word carry;
  __asm__("add %[b0], %[w0]; adc %[b1], %[w1]; adc %[b2], %[w2]; adc %[b3], %[w3]; sbb %[carry], %[carry]"
          : [w0] "+&r"(*w0), [w1] "+&r"(*w1), [w2] "+&r"(*w2), [w3] "+&r"(*w3), [carry] "=r"(carry)
          : LIMBS_IN(b)
          : "cc");
  return carry;
}

INLINE word sub_limbs(word *w0, word *w1, word *w2, word *w3, const word b[4]) {
  word borrow;
  __asm__("sub %[b0], %[w0]; sbb %[b1], %[w1]; sbb %[b2], %[w2]; sbb %[b3], %[w3]; sbb %[borrow], %[borrow]"
          : [w0] "+&r"(*w0), [w1] "+&r"(*w1), [w2] "+&r"(*w2), [w3] "+&r"(*w3), [borrow] "=r"(borrow)
          : LIMBS_IN(b)
          : "cc");
  return borrow;
}

INLINE bool add_product(word *w0, word *w1, word a, word b) {
  word low, high;
  bool carry;
  __asm__("mulx %[a], %[low], %[high]; add %[low], %[w0]; adc %[high], %[w1]"
          : [w0] "+r"(*w0), [w1] "+r"(*w1), [low] "=&r"(low), [high] "=&r"(high), "=@ccc"(carry)
          : [a] "r"(a), "d"(b));
  return carry;
}

INLINE word add_row(word t[4], word a, const word b[4]) {
  word t0 = t[0], t1 = t[1], t2 = t[2], t3 = t[3], low, high;
  __asm__("xor %k[low], %k[low]\n"
          "mulx %[b0], %[low], %[high]; adcx %[low], %[t0]; adox %[high], %[t1]\n"
          "mulx %[b1], %[low], %[high]; adcx %[low], %[t1]; adox %[high], %[t2]\n"
          "mulx %[b2], %[low], %[high]; adcx %[low], %[t2]; adox %[high], %[t3]\n"
          "mulx %[b3], %[low], %[high]; adcx %[low], %[t3]\n"
          "mov $0, %k[low]; adox %[low], %[high]; adcx %[low], %[high]"
          : [t0] "+&r"(t0), [t1] "+&r"(t1), [t2] "+&r"(t2), [t3] "+&r"(t3), [low] "=&r"(low), [high] "=&r"(high)
          : "d"(a), LIMBS_IN(b)
          : "cc");
  t[0] = t0, t[1] = t1, t[2] = t2, t[3] = t3;
  return high;
}

INLINE word first_row(word t[4], word a, const word b[4]) {
  word t0, t1, t2, t3, t4, low;
  __asm__("mulx %[b0], %[t0], %[t1]\n"
          "mulx %[b1], %[low], %[t2]; add %[low], %[t1]\n"
          "mulx %[b2], %[low], %[t3]; adc %[low], %[t2]\n"
          "mulx %[b3], %[low], %[t4]; adc %[low], %[t3]; adc $0, %[t4]"
          : [t0] "=&r"(t0), [t1] "=&r"(t1), [t2] "=&r"(t2), [t3] "=&r"(t3), [t4] "=&r"(t4), [low] "=&r"(low)
          : "d"(a), LIMBS_IN(b)
          : "cc");
  t[0] = t0, t[1] = t1, t[2] = t2, t[3] = t3;
  return t4;
}

INLINE void square_limbs(word t[8], const word a[4]) {
  word t0, t1, t2, t3, t4, t5, t6, t7, low, high;
  __asm__(// The six products of different limbs.
          "mov 0(%[a]), %%rdx\n"
          "mulx 8(%[a]), %[t1], %[t2]\n"
          "mulx 16(%[a]), %[low], %[t3]; add %[low], %[t2]\n"
          "mulx 24(%[a]), %[low], %[t4]; adc %[low], %[t3]\n"
          "mov 24(%[a]), %%rdx\n"
          "mulx 8(%[a]), %[low], %[t5]; adc %[low], %[t4]\n"
          "mulx 16(%[a]), %[low], %[t6]; adc %[low], %[t5]; adc $0, %[t6]\n"
          "mov 8(%[a]), %%rdx\n"
          "mulx 16(%[a]), %[low], %[high]; add %[low], %[t3]; adc %[high], %[t4]; adc $0, %[t5]; adc $0, %[t6]\n"
          // One chain doubles them while the other adds the four squares.
          "xor %k[t7], %k[t7]\n"
          "mov 0(%[a]), %%rdx; mulx %%rdx, %[t0], %[high]\n"
          "adcx %[t1], %[t1]; adox %[high], %[t1]\n"
          "mov 8(%[a]), %%rdx; mulx %%rdx, %[low], %[high]\n"
          "adcx %[t2], %[t2]; adox %[low], %[t2]; adcx %[t3], %[t3]; adox %[high], %[t3]\n"
          "mov 16(%[a]), %%rdx; mulx %%rdx, %[low], %[high]\n"
          "adcx %[t4], %[t4]; adox %[low], %[t4]; adcx %[t5], %[t5]; adox %[high], %[t5]\n"
          "mov 24(%[a]), %%rdx; mulx %%rdx, %[low], %[high]\n"
          "adcx %[t6], %[t6]; adox %[low], %[t6]; adcx %[t7], %[t7]; adox %[high], %[t7]"
          : [t0] "=&r"(t0), [t1] "=&r"(t1), [t2] "=&r"(t2), [t3] "=&r"(t3), [t4] "=&r"(t4), [t5] "=&r"(t5),
            [t6] "=&r"(t6), [t7] "=&r"(t7), [low] "=&r"(low), [high] "=&r"(high)
          : [a] "r"(a), "m"(*(const word(*)[4])a)
          : "rdx", "cc");
  t[0] = t0, t[1] = t1, t[2] = t2, t[3] = t3, t[4] = t4, t[5] = t5, t[6] = t6, t[7] = t7;
}
// clang-format on
