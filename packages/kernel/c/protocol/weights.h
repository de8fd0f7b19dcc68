// The random weights of a combined equation. They depend on a fresh seed and on every record, so whoever chooses the
// records cannot foresee them even if the seed is poor.
#pragma once

#include "hash/sha256.h"
#include "protocol/record.h"
#include "scalar/split.h"

typedef struct {
  uint8_t key[SHA256_SIZE], block[SHA256_SIZE];
  uint32_t drawn;
} weight_source;

// Hashes the bytes that have a meaning. The kind and the key's form fix how many follow, so no two slices run together.
static inline void hash_record(sha256 *hash, const record *item) {
  sha256_add(hash, &item->kind, 1);
  if (!is_x_only(item) && item->kind != ECDSA) return;
  const uint8_t *bytes = (const uint8_t *)item;
  if (item->kind == ECDSA) sha256_add(hash, &(uint8_t){is_hinted(item) ? item->detail : 0}, 1);
  if (item->kind == TWEAK_CHECK) {
    sha256_add(hash, bytes + offsetof(record, detail), offsetof(record, c) - offsetof(record, detail));
  } else {
    sha256_add(hash, bytes + offsetof(record, a), offsetof(record, key) - offsetof(record, a));
  }
  sha256_add(hash, bytes + offsetof(record, key), key_size(&item->key));
}

static inline void weights_start(weight_source *source, const uint8_t seed[SEED_SIZE], const record *records,
                                 size_t count) {
  static const char TAG[] = "secp-kit/batch weights";
  sha256 hash;
  sha256_start_tagged(&hash, TAG, sizeof TAG - 1);
  sha256_add(&hash, seed, SEED_SIZE);
  for (size_t i = 0; i < count; i++) hash_record(&hash, &records[i]);
  sha256_finish(&hash, source->key);
  source->drawn = 0;
}

// The next 128 bits of SHA-256(key ‖ counter). That may be zero, which would excuse an item.
static inline void next_weight(weight_source *source, scalar *weight) {
  enum { WEIGHT_SIZE = HALF_BITS / 8, PER_BLOCK = SHA256_SIZE / WEIGHT_SIZE };
  uint32_t counter = source->drawn++;
  if (counter % PER_BLOCK == 0) {
    sha256 hash;
    sha256_start(&hash);
    sha256_add(&hash, source->key, sizeof source->key);
    sha256_add(&hash, (const uint8_t[]){(uint8_t)(counter >> 8), (uint8_t)counter}, 2);
    sha256_finish(&hash, source->block);
  }
  uint8_t bytes[32] = {0};
  __builtin_memcpy(bytes + sizeof bytes - WEIGHT_SIZE, source->block + counter % PER_BLOCK * WEIGHT_SIZE, WEIGHT_SIZE);
  u256_from_bytes(weight, bytes);
}

_Static_assert(2 * MAX_SLICE <= 1 << 16, "the counter has two bytes, for each record and each sum");
