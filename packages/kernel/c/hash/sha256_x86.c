// The SHA-256 compression function on the SHA extensions of x86.
#include <immintrin.h>

#include "hash/sha256.h"

INLINE __m128i load(const void *from) { return _mm_loadu_si128((const __m128i *)from); }

INLINE __m128i reverse_words(__m128i words) { return _mm_shuffle_epi32(words, 0x1b); }

void sha256_compress_x86(uint32_t state[8], const uint8_t block[SHA256_BLOCK]) {
  const __m128i big_endian = _mm_set_epi8(12, 13, 14, 15, 8, 9, 10, 11, 4, 5, 6, 7, 0, 1, 2, 3);
  // The instructions want the state as (a, b, e, f) and (c, d, g, h), from the top word down.
  __m128i abcd = reverse_words(load(state)), efgh = reverse_words(load(state + 4));
  const __m128i first_abef = _mm_unpackhi_epi64(efgh, abcd), first_cdgh = _mm_unpacklo_epi64(efgh, abcd);
  __m128i abef = first_abef, cdgh = first_cdgh, schedule[16];

  UNROLLED
  for (int i = 0; i < 16; i++) {
    if (i < 4) {
      schedule[i] = _mm_shuffle_epi8(load(block + 16 * i), big_endian);
    } else {
      __m128i partial = _mm_sha256msg1_epu32(schedule[i - 4], schedule[i - 3]);
      partial = _mm_add_epi32(partial, _mm_alignr_epi8(schedule[i - 1], schedule[i - 2], 4));
      schedule[i] = _mm_sha256msg2_epu32(partial, schedule[i - 1]);
    }
    __m128i input = _mm_add_epi32(schedule[i], load(SHA256_ROUND_CONSTANTS + 4 * i));
    cdgh = _mm_sha256rnds2_epu32(cdgh, abef, input);
    abef = _mm_sha256rnds2_epu32(abef, cdgh, _mm_unpackhi_epi64(input, input));
  }

  abef = _mm_add_epi32(abef, first_abef), cdgh = _mm_add_epi32(cdgh, first_cdgh);
  _mm_storeu_si128((__m128i *)state, reverse_words(_mm_unpackhi_epi64(cdgh, abef)));
  _mm_storeu_si128((__m128i *)(state + 4), reverse_words(_mm_unpacklo_epi64(cdgh, abef)));
}
