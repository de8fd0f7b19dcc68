// One secret times public keys. The keys are read by the variable-time code, before the secret comes near them.
#pragma once

#include "group/lift.h"
#include "secret/hash.h"
#include "secret/ladder.h"

// This many keys share an inversion.
enum { ECDH_GROUPS = LANES == 1 ? 32 : 8, ECDH_KEYS = ECDH_GROUPS * LANES };

// Each becomes infinity unless its key is SEC1 for a point of the curve.
OUT_OF_LINE void read_public_keys(point *r, const uint8_t *keys, size_t count) {
  lift_queue queue;
  queue.count = 0;
  for (size_t i = 0; i < count; i++, keys += POINT_SIZE) {
    u256 x;
    number_from_bytes(&x, keys + 1);
    r[i] = POINT_AT_INFINITY;
    if (keys[0] == 2 || keys[0] == 3) lift_x(&queue, &r[i], &x, keys[0] == 3 ? ODD_Y : EVEN_Y);
    if (keys[0] == 4) point_from_bytes(&r[i], keys + 1);
  }
  lift_flush(&queue);
}

// The Z that the ladder starts from. A peer who chooses the point but cannot predict Z cannot steer the arithmetic
// towards a rare carry, where a fault would answer questions about the key. Z is a hash of the blinding's random scale
// and of the secret, so it is unpredictable even where nothing has seeded the blinding.
OUT_OF_LINE void choose_z(secret_fe *z, const uint8_t scale[NUMBER_SIZE], const uint8_t secret[NUMBER_SIZE]) {
  sha256 hash;
  sha256_start(&hash);
  copy_number(hash.block, scale);
  copy_number(hash.block + NUMBER_SIZE, secret);
  sha256_compress(hash.state, hash.block);
  u256 number;
  __builtin_memcpy(&number, hash.state, sizeof number);
  number.w[WORDS - 1] = number.w[WORDS - 1] >> 2 | (word)1 << (WORD_BITS - 2); // between zero and p
  secret_from_number(z, &number);
}

// Writes k times each of 1 to ECDH_KEYS finite points. Returns whether all the products are on the curve.
OUT_OF_LINE bool multiply_points(uint8_t *const coordinates[], const point *points, size_t count,
                                 const secret_halves *k, const secret_fe *z) {
  size_t groups = DIVIDE_UP(count, LANES);
  secret_jacobian products[ECDH_GROUPS];
  secret_fe earlier[ECDH_GROUPS], running; // Montgomery's trick: the product of the Zs before each
  secret_from_number(&running, &U256_ONE);
  for (size_t i = 0; i < groups; i++) {
    secret_affine p;
    for (unsigned lane = 0; lane < LANES; lane++) {
      const point *key = &points[lane_item(i * LANES, lane, count)];
      fe_put(&p.x.value, lane, &key->x);
      fe_put(&p.y.value, lane, &key->y);
    }
    multiply_point(&products[i], &p, k, z);
    earlier[i] = running;
    secret_mul_compact(&running, &running, &products[i].z);
  }
  secret_invert(&running, &running);
  for (size_t i = groups; i-- > 0;) {
    secret_mul_compact(&earlier[i], &earlier[i], &running);
    secret_mul_compact(&running, &running, &products[i].z);
    if (!secret_export(&coordinates[i * LANES], MIN(LANES, count - i * LANES), &products[i], &earlier[i])) return false;
  }
  return true;
}

// `secret_ecdh_many`, without the wiping.
OUT_OF_LINE secret_status multiply_keys(const uint8_t secret[NUMBER_SIZE], const uint8_t scale[NUMBER_SIZE],
                                        const uint8_t *keys, size_t count, uint8_t *points) {
  secret_scalar k;
  secret_halves halves;
  secret_fe z;
  __builtin_memset(points, 0, count * POINT_SIZE);
  if (!declassify(secret_key_from_bytes(&k, secret))) return SECRET_REFUSED; // True for every private key.
  secret_split(&halves, &k);
  choose_z(&z, scale, secret);

  for (size_t first = 0; first < count; first += ECDH_KEYS) {
    point read[ECDH_KEYS];
    uint8_t *coordinates[ECDH_KEYS];
    size_t taken = MIN(ECDH_KEYS, count - first), good = 0;
    read_public_keys(read, keys + first * POINT_SIZE, taken);
    for (size_t i = 0; i < taken; i++) {
      if (point_is_infinity(&read[i])) continue;
      uint8_t *answer = points + (first + i) * POINT_SIZE;
      answer[0] = 4;
      coordinates[good] = answer + 1;
      read[good++] = read[i];
    }
    if (good > 0 && !multiply_points(coordinates, read, good, &halves, &z)) {
      __builtin_memset(points, 0, count * POINT_SIZE);
      return SECRET_FAULT;
    }
  }
  return SECRET_DONE;
}
