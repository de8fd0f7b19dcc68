#include "hash/sha256.h"

const uint32_t SHA256_ROUND_CONSTANTS[64] = {
    0x428a2f98, 0x71374491, 0xb5c0fbcf, 0xe9b5dba5, 0x3956c25b, 0x59f111f1, 0x923f82a4, 0xab1c5ed5,
    0xd807aa98, 0x12835b01, 0x243185be, 0x550c7dc3, 0x72be5d74, 0x80deb1fe, 0x9bdc06a7, 0xc19bf174,
    0xe49b69c1, 0xefbe4786, 0x0fc19dc6, 0x240ca1cc, 0x2de92c6f, 0x4a7484aa, 0x5cb0a9dc, 0x76f988da,
    0x983e5152, 0xa831c66d, 0xb00327c8, 0xbf597fc7, 0xc6e00bf3, 0xd5a79147, 0x06ca6351, 0x14292967,
    0x27b70a85, 0x2e1b2138, 0x4d2c6dfc, 0x53380d13, 0x650a7354, 0x766a0abb, 0x81c2c92e, 0x92722c85,
    0xa2bfe8a1, 0xa81a664b, 0xc24b8b70, 0xc76c51a3, 0xd192e819, 0xd6990624, 0xf40e3585, 0x106aa070,
    0x19a4c116, 0x1e376c08, 0x2748774c, 0x34b0bcb5, 0x391c0cb3, 0x4ed8aa4a, 0x5b9cca4f, 0x682e6ff3,
    0x748f82ee, 0x78a5636f, 0x84c87814, 0x8cc70208, 0x90befffa, 0xa4506ceb, 0xbef9a3f7, 0xc67178f2};

INLINE uint32_t rotate(uint32_t value, int bits) { return value >> bits | value << (32 - bits); }

INLINE uint32_t read_big_endian(const uint8_t *bytes) {
  return (uint32_t)bytes[0] << 24 | (uint32_t)bytes[1] << 16 | (uint32_t)bytes[2] << 8 | bytes[3];
}

INLINE void write_big_endian(uint8_t *bytes, uint32_t value) {
  for (int i = 0; i < 4; i++) bytes[i] = (uint8_t)(value >> (24 - 8 * i));
}

static void compress_portable(uint32_t state[8], const uint8_t block[SHA256_BLOCK]) {
  uint32_t schedule[64];
  for (int i = 0; i < 16; i++) schedule[i] = read_big_endian(block + 4 * i);
  for (int i = 16; i < 64; i++) {
    uint32_t far = schedule[i - 15], near = schedule[i - 2];
    schedule[i] = schedule[i - 16] + (rotate(far, 7) ^ rotate(far, 18) ^ far >> 3) + schedule[i - 7] +
                  (rotate(near, 17) ^ rotate(near, 19) ^ near >> 10);
  }

  uint32_t a = state[0], b = state[1], c = state[2], d = state[3];
  uint32_t e = state[4], f = state[5], g = state[6], h = state[7];
  for (int first = 0; first < 64; first += 8) {
    UNROLLED
    for (int i = 0; i < 8; i++) {
      uint32_t t1 = h + SHA256_ROUND_CONSTANTS[first + i] + schedule[first + i] + (g ^ (e & (f ^ g))) +
                    (rotate(e, 6) ^ rotate(e, 11) ^ rotate(e, 25));
      uint32_t t2 = (rotate(a, 2) ^ rotate(a, 13) ^ rotate(a, 22)) + ((a & b) | (c & (a | b)));
      h = g, g = f, f = e, e = d + t1;
      d = c, c = b, b = a, a = t1 + t2;
    }
  }
  state[0] += a, state[1] += b, state[2] += c, state[3] += d;
  state[4] += e, state[5] += f, state[6] += g, state[7] += h;
}

void (*sha256_compress)(uint32_t state[8], const uint8_t block[SHA256_BLOCK]) = compress_portable;

void sha256_start(sha256 *hash) {
  *hash = (sha256){
      .state = {0x6a09e667, 0xbb67ae85, 0x3c6ef372, 0xa54ff53a, 0x510e527f, 0x9b05688c, 0x1f83d9ab, 0x5be0cd19}};
}

void sha256_start_tagged(sha256 *hash, const char *tag, size_t tag_size) {
  uint8_t tag_digest[SHA256_SIZE];
  sha256_start(hash);
  sha256_add(hash, (const uint8_t *)tag, tag_size);
  sha256_finish(hash, tag_digest);
  sha256_start(hash);
  sha256_add(hash, tag_digest, SHA256_SIZE);
  sha256_add(hash, tag_digest, SHA256_SIZE);
}

void sha256_add(sha256 *hash, const uint8_t *bytes, size_t size) {
  while (size > 0) {
    size_t used = hash->length % SHA256_BLOCK, taken = MIN(size, SHA256_BLOCK - used);
    __builtin_memcpy(hash->block + used, bytes, taken);
    hash->length += taken, bytes += taken, size -= taken;
    if (used + taken == SHA256_BLOCK) sha256_compress(hash->state, hash->block);
  }
}

void sha256_finish(sha256 *hash, uint8_t digest[SHA256_SIZE]) {
  static const uint8_t PADDING[SHA256_BLOCK] = {0x80};
  uint8_t bit_length[8];
  write_big_endian(bit_length, (uint32_t)(hash->length >> 29));
  write_big_endian(bit_length + 4, (uint32_t)(hash->length << 3));
  sha256_add(hash, PADDING, SHA256_BLOCK - (hash->length + sizeof bit_length) % SHA256_BLOCK);
  sha256_add(hash, bit_length, sizeof bit_length);
  for (int i = 0; i < 8; i++) write_big_endian(digest + 4 * i, hash->state[i]);
}
