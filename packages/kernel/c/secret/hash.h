// SHA-256 of short secrets: BIP340's tagged hashes and HMAC, which both start with one fixed block.
// It pads in place, since `sha256_add` would copy a secret with the C library, through registers that nothing wipes.
#pragma once

#include "hash/sha256.h"
#include "secret/secret.h"

// The state after one block.
typedef struct {
  uint32_t state[8];
} hash_prefix;

// Has room for the padding of the longest input, which is RFC 6979's.
typedef struct {
  uint8_t bytes[3 * SHA256_BLOCK];
} hash_input;

// Copies 32 bytes, which every compiler does by itself.
INLINE void copy_number(uint8_t *to, const uint8_t *from) { __builtin_memcpy(to, from, NUMBER_SIZE); }

// Hashes the prefix's block and then `size` bytes of the input, and overwrites what follows those.
OUT_OF_LINE void hash_after(uint8_t digest[SHA256_SIZE], const hash_prefix *prefix, hash_input *input, size_t size) {
  size_t padded = DIVIDE_UP(size + 9, SHA256_BLOCK) * SHA256_BLOCK, bits = 8 * (SHA256_BLOCK + size);
  input->bytes[size] = 0x80;
  __builtin_memset(input->bytes + size + 1, 0, padded - size - 1);
  input->bytes[padded - 2] = (uint8_t)(bits >> 8), input->bytes[padded - 1] = (uint8_t)bits;
  hash_prefix hash = *prefix;
  for (size_t done = 0; done < padded; done += SHA256_BLOCK) sha256_compress(hash.state, input->bytes + done);
  for (int i = 0; i < SHA256_SIZE; i++) digest[i] = (uint8_t)(hash.state[i / 4] >> (24 - 8 * (i % 4)));
}

INLINE void prefix_of_hash(hash_prefix *r, const sha256 *hash) { __builtin_memcpy(r->state, hash->state, sizeof *r); }

OUT_OF_LINE void prefix_of_tag(hash_prefix *r, const char *tag, size_t size) {
  sha256 hash;
  sha256_start_tagged(&hash, tag, size);
  prefix_of_hash(r, &hash);
}

// A hash that has taken the prefix's block and then a‖b, ready for a public message.
OUT_OF_LINE void hash_start_with(sha256 *hash, const hash_prefix *prefix, const uint8_t *a, const uint8_t *b) {
  __builtin_memcpy(hash->state, prefix->state, sizeof *prefix);
  copy_number(hash->block, a);
  copy_number(hash->block + NUMBER_SIZE, b);
  sha256_compress(hash->state, hash->block);
  hash->length = 2 * SHA256_BLOCK;
}

typedef struct {
  hash_prefix inner, outer;
} hmac_key;

OUT_OF_LINE void prefix_of_key(hash_prefix *r, const uint8_t key[SHA256_SIZE], uint8_t pad) {
  sha256 hash;
  sha256_start(&hash);
  for (int i = 0; i < SHA256_SIZE; i++) hash.block[i] = key[i] ^ pad, hash.block[SHA256_SIZE + i] = pad;
  sha256_compress(hash.state, hash.block);
  prefix_of_hash(r, &hash);
}

static inline void hmac_set_key(hmac_key *r, const uint8_t key[SHA256_SIZE]) {
  prefix_of_key(&r->inner, key, 0x36);
  prefix_of_key(&r->outer, key, 0x5c);
}

OUT_OF_LINE void hmac(uint8_t digest[SHA256_SIZE], const hmac_key *key, hash_input *input, size_t size) {
  hash_input inner;
  hash_after(inner.bytes, &key->inner, input, size);
  hash_after(digest, &key->outer, &inner, SHA256_SIZE);
}
