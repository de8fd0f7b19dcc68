// Loops of libsecp256k1's single calls, from wire bytes to wire bytes. One call from JavaScript runs a whole loop, so
// the time is that of the library called from C. libsecp256k1.ts builds and loads this file.
#include <node_api.h>
#include <secp256k1_ecdh.h>
#include <secp256k1_recovery.h>
#include <secp256k1_schnorrsig.h>
#include <stdbool.h>

typedef unsigned char byte;

// As `pack` in libsecp256k1.ts lays it out.
typedef struct {
  byte secret[32], key[33], digest[32], signature[64], schnorr[64], peer_key[33], tweak[32], tweaked[32];
  byte recovery_id, parity;
  secp256k1_keypair pair; // made once, as our own key pairs are
} sample;

enum { ANSWER_SIZE = 64 };

static secp256k1_context *context;

static bool write_key(byte *answer, const secp256k1_pubkey *key) {
  size_t size = 33;
  return secp256k1_ec_pubkey_serialize(context, answer, &size, key, SECP256K1_EC_COMPRESSED);
}

static bool public_key(byte *answer, sample *s) {
  secp256k1_pubkey key;
  return secp256k1_ec_pubkey_create(context, &key, s->secret) && write_key(answer, &key);
}

static bool ecdsa_sign(byte *answer, sample *s) {
  secp256k1_ecdsa_signature signature;
  return secp256k1_ecdsa_sign(context, &signature, s->digest, s->secret, NULL, NULL) &&
         secp256k1_ecdsa_signature_serialize_compact(context, answer, &signature);
}

// The library leaves the drawing of auxiliary bytes to its caller, so it gets them for free.
static bool schnorr_sign(byte *answer, sample *s) {
  return secp256k1_schnorrsig_sign32(context, answer, s->digest, &s->pair, s->tweak);
}

static bool ecdh(byte *answer, sample *s) {
  secp256k1_pubkey key;
  return secp256k1_ec_pubkey_parse(context, &key, s->peer_key, sizeof s->peer_key) &&
         secp256k1_ecdh(context, answer, &key, s->secret, NULL, NULL);
}

static bool ecdsa_verify(byte *answer, sample *s) {
  secp256k1_pubkey key;
  secp256k1_ecdsa_signature signature;
  return *answer = secp256k1_ec_pubkey_parse(context, &key, s->key, sizeof s->key) &&
                   secp256k1_ecdsa_signature_parse_compact(context, &signature, s->signature) &&
                   secp256k1_ecdsa_verify(context, &signature, s->digest, &key);
}

static bool recover(byte *answer, sample *s) {
  secp256k1_pubkey key;
  secp256k1_ecdsa_recoverable_signature signature;
  return secp256k1_ecdsa_recoverable_signature_parse_compact(context, &signature, s->signature, s->recovery_id) &&
         secp256k1_ecdsa_recover(context, &key, &signature, s->digest) && write_key(answer, &key);
}

static bool schnorr_verify(byte *answer, sample *s) {
  secp256k1_xonly_pubkey key;
  return *answer = secp256k1_xonly_pubkey_parse(context, &key, s->key + 1) &&
                   secp256k1_schnorrsig_verify(context, s->schnorr, s->digest, sizeof s->digest, &key);
}

static bool tweak_check(byte *answer, sample *s) {
  secp256k1_xonly_pubkey key;
  return *answer = secp256k1_xonly_pubkey_parse(context, &key, s->key + 1) &&
                   secp256k1_xonly_pubkey_tweak_add_check(context, s->tweaked, s->parity, &key, s->tweak);
}

static bool tweak_mul(byte *answer, sample *s) {
  secp256k1_pubkey key;
  return secp256k1_ec_pubkey_parse(context, &key, s->peer_key, sizeof s->peer_key) &&
         secp256k1_ec_pubkey_tweak_mul(context, &key, s->secret) && write_key(answer, &key);
}

static bool make_pair(byte *answer, sample *s) {
  return *answer = secp256k1_keypair_create(context, &s->pair, s->secret);
}

typedef struct {
  const char *name;
  bool (*call)(byte *answer, sample *s);
} operation;

static const operation OPERATIONS[] = {
    {"publicKey", public_key},         {"ecdsaSign", ecdsa_sign},
    {"schnorrSign", schnorr_sign},     {"ecdh", ecdh},
    {"ecdsaVerify", ecdsa_verify},     {"recover", recover},
    {"schnorrVerify", schnorr_verify}, {"tweakCheck", tweak_check},
    {"tweakMul", tweak_mul},           {"makePair", make_pair},
};

// (samples, first, answers): fills `answers`, going round the samples from the one at `first`.
static napi_value run_loop(napi_env env, napi_callback_info info) {
  napi_value arguments[3];
  size_t given = 3, samples_size, answers_size;
  void *chosen, *samples, *answers;
  uint32_t first;
  bool right = napi_get_cb_info(env, info, &given, arguments, NULL, &chosen) == napi_ok &&
               napi_get_buffer_info(env, arguments[0], &samples, &samples_size) == napi_ok &&
               napi_get_value_uint32(env, arguments[1], &first) == napi_ok &&
               napi_get_buffer_info(env, arguments[2], &answers, &answers_size) == napi_ok && samples_size > 0 &&
               samples_size % sizeof(sample) == 0;
  for (size_t i = 0; right && i < answers_size / ANSWER_SIZE; i++) {
    sample *next = (sample *)samples + (first + i) % (samples_size / sizeof(sample));
    right = ((const operation *)chosen)->call((byte *)answers + i * ANSWER_SIZE, next);
  }
  if (!right) napi_throw_error(env, NULL, "libsecp256k1 refused a sample, or the samples have the wrong layout.");
  return NULL;
}

NAPI_MODULE_INIT() {
  context = secp256k1_context_create(SECP256K1_CONTEXT_NONE);
  for (size_t i = 0; i < sizeof OPERATIONS / sizeof *OPERATIONS; i++) {
    napi_value function;
    napi_create_function(env, NULL, 0, run_loop, (void *)&OPERATIONS[i], &function);
    napi_set_named_property(env, exports, OPERATIONS[i].name, function);
  }
  return exports;
}
