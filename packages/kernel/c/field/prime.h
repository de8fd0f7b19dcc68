// What the fields share: the prime p = 2^256 − 2^32 − 977, and sets of lanes.
#pragma once

#include "base/u256.h"

static const u256 FIELD_PRIME = U256(0xffffffffffffffff, 0xffffffffffffffff, 0xffffffffffffffff, 0xfffffffefffffc2f);

// 2^256 mod p: what a carry out of the top is worth at the bottom.
#define FIELD_FOLD UINT64_C(0x1000003d1)

// Reduces carry·2^256 + a, which must be under 2p.
INLINE void reduce_once(u256 *a, bool carry) {
  if (UNLIKELY(carry || !u256_less(a, &FIELD_PRIME))) u256_sub(a, a, &FIELD_PRIME);
}

// Bit i stands for lane i.
typedef unsigned lanes;

#define ALL_LANES ((1u << LANES) - 1)
#define FOR_EACH_LANE(lane) \
  UNROLLED                  \
  for (unsigned lane = 0; lane < LANES; lane++)

INLINE bool has_lane(lanes set, unsigned lane) { return set >> lane & 1; }
