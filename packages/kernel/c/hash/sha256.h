// SHA-256 (FIPS 180-4).
#pragma once

#include "base/compiler.h"

enum { SHA256_SIZE = 32, SHA256_BLOCK = 64 };

typedef struct {
  uint32_t state[8];
  uint8_t block[SHA256_BLOCK];
  uint64_t length;
} sha256;

void sha256_start(sha256 *hash);
// Starts the BIP340 tagged hash for `tag`.
void sha256_start_tagged(sha256 *hash, const char *tag, size_t tag_size);
void sha256_add(sha256 *hash, const uint8_t *bytes, size_t size);
void sha256_finish(sha256 *hash, uint8_t digest[SHA256_SIZE]);

extern const uint32_t SHA256_ROUND_CONSTANTS[64];

// Portable at first. A host may swap in a faster one before it prepares any path.
extern void (*sha256_compress)(uint32_t state[8], const uint8_t block[SHA256_BLOCK]);

// Needs the SHA and SSE4.1 extensions of x86.
void sha256_compress_x86(uint32_t state[8], const uint8_t block[SHA256_BLOCK]);
// Needs the SHA-2 extension of arm64.
void sha256_compress_arm(uint32_t state[8], const uint8_t block[SHA256_BLOCK]);
