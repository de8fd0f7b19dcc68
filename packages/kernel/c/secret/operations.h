// The single operations of secret.h, without the wiping.
#pragma once

#include "secret/ecdh.h"
#include "secret/ecdsa.h"
#include "secret/schnorr.h"

static void prepare_secret(void) {
  static bool prepared;
  if (prepared) return;
  prepare_generator();
  prepare_schnorr();
  prepared = true;
}

static inline secret_status tweak_secret(secret_call *call, secret_scalar *key, secret_operation operation) {
  secret_scalar tweak;
  // True for every tweak that core lets through.
  if (!declassify(secret_scalar_from_bytes(&tweak, call->operand))) return SECRET_REFUSED;
  (operation == SECRET_ADD ? secret_scalar_add : secret_scalar_mul)(key, key, &tweak);
  secret_scalar_to_bytes(call->result, key);
  return declassify(secret_scalar_is_zero(key)) ? SECRET_ZERO : SECRET_DONE; // The caller gets an error for zero.
}

OUT_OF_LINE secret_status ecdh(secret_call *call, const secret_scalar *key, const secret_blinding *blinding) {
  point read;
  if (!point_from_bytes(&read, call->point)) return SECRET_REFUSED;

  secret_halves halves;
  secret_jacobian product;
  secret_fe z;
  secret_split(&halves, key);
  choose_z(&z, blinding->scale, call->secret);
  multiply_point(&product, &(secret_affine){{read.x}, {read.y}}, &halves, &z);
  return secret_export_one(call->result, &product) ? SECRET_DONE : SECRET_FAULT;
}

static inline secret_status dispatch(secret_operation operation, secret_call *call, secret_blinding *blinding,
                                     const public_message *message) {
  if (operation == SECRET_RANDOMIZE) return renew_blinding(blinding, call->entropy) ? SECRET_DONE : SECRET_FAULT;
  secret_scalar key;
  if (!declassify(secret_key_from_bytes(&key, call->secret))) return SECRET_REFUSED; // True for every private key.
  switch (operation) {
    case SECRET_PUBLIC_KEY:
      return multiply_generator(call->result, &key, blinding) ? SECRET_DONE : SECRET_FAULT;
    case SECRET_ADD:
    case SECRET_MULTIPLY:
      return tweak_secret(call, &key, operation);
    case SECRET_NEGATE:
      secret_scalar_negate_if(&key, mask_of_bit(1));
      secret_scalar_to_bytes(call->result, &key);
      return SECRET_DONE;
    case SECRET_ECDH:
      return ecdh(call, &key, blinding);
    case SECRET_ECDSA_SIGN:
    case SECRET_ECDSA_SIGN_WITH_ENTROPY:
      return ecdsa_sign(call, &key, operation == SECRET_ECDSA_SIGN ? NULL : call->entropy, blinding);
    case SECRET_SCHNORR_SIGN:
      return schnorr_sign(call, &key, message, blinding);
    default:
      return SECRET_REFUSED;
  }
}

OUT_OF_LINE secret_status run_operation(secret_operation operation, secret_call *call, secret_blinding *blinding,
                                        const public_message *message) {
  __builtin_memset(call->result, 0, sizeof call->result);
  secret_status status = dispatch(operation, call, blinding, message);
  if (status != SECRET_DONE) __builtin_memset(call->result, 0, sizeof call->result);
  return status;
}
