// BIP340 signing. The names are those of its "Default Signing".
#pragma once

#include "secret/generator.h"
#include "secret/message.h"

static hash_prefix aux_tag, nonce_tag, challenge_tag;

static inline void prepare_schnorr(void) {
  prefix_of_tag(&aux_tag, "BIP0340/aux", 11);
  prefix_of_tag(&nonce_tag, "BIP0340/nonce", 13);
  prefix_of_tag(&challenge_tag, "BIP0340/challenge", 17);
}

// r = the tagged hash of first‖bytes(P)‖m, mod n.
OUT_OF_LINE void hash_to_scalar(secret_scalar *r, const hash_prefix *tag, const uint8_t *first, const uint8_t *key_x,
                                const public_message *message) {
  sha256 hash;
  uint8_t digest[SHA256_SIZE];
  hash_start_with(&hash, tag, first, key_x);
  add_message(&hash, message);
  sha256_finish(&hash, digest);
  secret_scalar_from_bytes(r, digest);
}

INLINE mask has_odd_y(const uint8_t coordinates[COORDINATES_SIZE]) {
  return mask_of_bit(coordinates[COORDINATES_SIZE - 1]);
}

OUT_OF_LINE secret_status schnorr_sign(secret_call *call, const secret_scalar *key, const public_message *message,
                                       const secret_blinding *blinding) {
  secret_scalar d = *key, k, e;
  secret_scalar_negate_if(&d, has_odd_y(call->point));

  hash_input aux;
  uint8_t t[NUMBER_SIZE], aux_hash[SHA256_SIZE];
  copy_number(aux.bytes, call->entropy);
  hash_after(aux_hash, &aux_tag, &aux, NUMBER_SIZE);
  secret_scalar_to_bytes(t, &d);
  for (int i = 0; i < NUMBER_SIZE; i++) t[i] ^= aux_hash[i];
  hash_to_scalar(&k, &nonce_tag, t, call->point, message);

  // BIP340 fails for a k of zero. So does this, since R is then infinity.
  if (!multiply_generator(call->result, &k, blinding)) return SECRET_FAULT;
  secret_scalar_negate_if(&k, has_odd_y(call->result));
  hash_to_scalar(&e, &challenge_tag, call->result, call->point, message);
  secret_scalar_mul(&e, &e, &d);
  secret_scalar_add(&e, &e, &k);
  secret_scalar_to_bytes(call->result + NUMBER_SIZE, &e);
  return SECRET_DONE;
}
