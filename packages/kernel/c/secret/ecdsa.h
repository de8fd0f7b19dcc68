// ECDSA signing, with the nonce of RFC 6979.
#pragma once

#include "secret/generator.h"

// The K and V of RFC 6979, section 3.2.
typedef struct {
  hmac_key key;
  uint8_t value[SHA256_SIZE];
} nonce_source;

// V = HMAC(K, V).
OUT_OF_LINE void nonce_advance(nonce_source *source) {
  hash_input input;
  copy_number(input.bytes, source->value);
  hmac(source->value, &source->key, &input, SHA256_SIZE);
}

// K = HMAC(K, V‖separator‖numbers), and then a new V.
OUT_OF_LINE void nonce_stir(nonce_source *source, uint8_t separator, const uint8_t *const numbers[], size_t count) {
  hash_input input;
  uint8_t key[SHA256_SIZE], *end = input.bytes + SHA256_SIZE;
  copy_number(input.bytes, source->value);
  *end++ = separator;
  for (size_t i = 0; i < count; i++, end += NUMBER_SIZE) copy_number(end, numbers[i]);
  hmac(key, &source->key, &input, (size_t)(end - input.bytes));
  hmac_set_key(&source->key, key);
  nonce_advance(source);
}

// Steps b to g. `entropy` is the extra data of section 3.6, or NULL.
static inline void nonce_start(nonce_source *source, const uint8_t *secret, const uint8_t *reduced_digest,
                               const uint8_t *entropy) {
  static const uint8_t FIRST_KEY[SHA256_SIZE];
  const uint8_t *const numbers[] = {secret, reduced_digest, entropy};
  hmac_set_key(&source->key, FIRST_KEY);
  __builtin_memset(source->value, 1, SHA256_SIZE);
  for (uint8_t separator = 0; separator < 2; separator++) nonce_stir(source, separator, numbers, entropy ? 3 : 2);
}

// Writes r, a low s and the recovery id. SECRET_ZERO asks for another nonce.
static inline secret_status sign_with_nonce(uint8_t signature[POINT_SIZE], const secret_scalar *key,
                                            const secret_scalar *digest, const uint8_t nonce[NUMBER_SIZE],
                                            const secret_blinding *blinding) {
  secret_scalar k, r, s;
  // Fails once in 2^128 tries, and then tells only of a nonce that is not used.
  if (!declassify(secret_key_from_bytes(&k, nonce))) return SECRET_ZERO;
  if (!multiply_generator(signature, &k, blinding)) return SECRET_FAULT;
  mask wrapped = mask_not(secret_scalar_from_bytes(&r, signature));
  word y_parity = signature[COORDINATES_SIZE - 1] & 1;

  secret_scalar_mul(&s, &r, key);
  secret_scalar_add(&s, &s, digest);
  secret_scalar_invert(&k, &k);
  secret_scalar_mul(&s, &s, &k);
  mask high = secret_scalar_is_high(&s);
  secret_scalar_negate_if(&s, high);

  secret_scalar_to_bytes(signature, &r);
  secret_scalar_to_bytes(signature + NUMBER_SIZE, &s);
  signature[COORDINATES_SIZE] = (uint8_t)((y_parity ^ (high.bits & 1)) | (wrapped.bits & 2));
  mask usable = mask_and(mask_not(secret_scalar_is_zero(&r)), mask_not(secret_scalar_is_zero(&s)));
  return declassify(usable) ? SECRET_DONE : SECRET_ZERO; // r and s are the signature.
}

OUT_OF_LINE secret_status ecdsa_sign(secret_call *call, const secret_scalar *key, const uint8_t *entropy,
                                     const secret_blinding *blinding) {
  secret_scalar digest;
  uint8_t reduced_digest[NUMBER_SIZE];
  secret_scalar_from_bytes(&digest, call->operand);
  secret_scalar_to_bytes(reduced_digest, &digest);
  nonce_source source;
  nonce_start(&source, call->secret, reduced_digest, entropy);
  for (;; nonce_stir(&source, 0, NULL, 0)) { // step h
    nonce_advance(&source);
    secret_status status = sign_with_nonce(call->result, key, &digest, source.value, blinding);
    if (status != SECRET_ZERO) return status;
  }
}
