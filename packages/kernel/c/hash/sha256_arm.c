// The SHA-256 compression function on the SHA-2 instructions of arm64.
#include <arm_neon.h>

#include "hash/sha256.h"

void sha256_compress_arm(uint32_t state[8], const uint8_t block[SHA256_BLOCK]) {
  const uint32x4_t first_abcd = vld1q_u32(state), first_efgh = vld1q_u32(state + 4);
  uint32x4_t abcd = first_abcd, efgh = first_efgh, schedule[16];

  UNROLLED
  for (int i = 0; i < 16; i++) {
    if (i < 4) {
      schedule[i] = vreinterpretq_u32_u8(vrev32q_u8(vld1q_u8(block + 16 * i)));
    } else {
      uint32x4_t partial = vsha256su0q_u32(schedule[i - 4], schedule[i - 3]);
      schedule[i] = vsha256su1q_u32(partial, schedule[i - 2], schedule[i - 1]);
    }
    uint32x4_t input = vaddq_u32(schedule[i], vld1q_u32(SHA256_ROUND_CONSTANTS + 4 * i)), old_abcd = abcd;
    abcd = vsha256hq_u32(abcd, efgh, input);
    efgh = vsha256h2q_u32(efgh, old_abcd, input);
  }

  vst1q_u32(state, vaddq_u32(abcd, first_abcd));
  vst1q_u32(state + 4, vaddq_u32(efgh, first_efgh));
}
