// One secret against eight keys at once.
#define FIELD_IFMA

#include "secret/path/wipe.h"

secret_status secret_ifma_ecdh_many(const uint8_t secret[NUMBER_SIZE], const uint8_t scale[NUMBER_SIZE],
                                    const uint8_t *keys, size_t count, uint8_t *points) {
  return ecdh_many_and_wipe(secret, scale, keys, count, points);
}
