// The calls that the checks make of the secret layer, and their inputs.
#pragma once

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "secret/secret.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define REQUIRE(condition) ((condition) ? (void)0 : (fprintf(stderr, "Not so: %s\n", #condition), abort()))

typedef struct {
  const char *name;
  secret_operation operation;
  size_t message_size;
} single_call;

enum { LONG_MESSAGE = 200 };

static const single_call SINGLE_CALLS[] = {
    {"randomize", SECRET_RANDOMIZE, 0},
    {"public key", SECRET_PUBLIC_KEY, 0},
    {"add", SECRET_ADD, 0},
    {"multiply", SECRET_MULTIPLY, 0},
    {"negate", SECRET_NEGATE, 0},
    {"ECDH", SECRET_ECDH, 0},
    {"ECDSA", SECRET_ECDSA_SIGN, 0},
    {"ECDSA with entropy", SECRET_ECDSA_SIGN_WITH_ENTROPY, 0},
    {"Schnorr", SECRET_SCHNORR_SIGN, 32},
    {"Schnorr, long message", SECRET_SCHNORR_SIGN, LONG_MESSAGE},
};

_Static_assert(COUNT(SINGLE_CALLS) == SECRET_OPERATIONS + 1, "every operation is called");

static const uint8_t MESSAGE[LONG_MESSAGE] = "public";

// x = 1 and its even y.
static const char PEER[] =
    "0000000000000000000000000000000000000000000000000000000000000001"
    "4218f20ae6c646b363db68605822fb14264ca8d2587fdd6fbc750d587e76a7ee";

static inline void from_hex(uint8_t *bytes, const char *hex) {
  for (size_t i = 0; hex[2 * i]; i++) REQUIRE(sscanf(hex + 2 * i, "%2hhx", &bytes[i]) == 1);
}

// Every secret input differs from one `secret` to the next.
static inline secret_call arguments_for(const char *secret) {
  secret_call call = {0};
  from_hex(call.secret, secret);
  from_hex(call.operand, secret);
  from_hex(call.entropy, secret);
  from_hex(call.point, PEER);
  return call;
}

// An uncompressed key, then compressed ones with x = 2, 3 and so on, of which about half are off the curve.
static inline void fill_keys(uint8_t *keys, size_t count) {
  memset(keys, 0, count * POINT_SIZE);
  keys[0] = 4;
  from_hex(keys + 1, PEER);
  for (size_t i = 1; i < count; i++) {
    keys[i * POINT_SIZE] = 2 + i % 2;
    keys[i * POINT_SIZE + NUMBER_SIZE - 1] = (uint8_t)((i + 1) >> 8);
    keys[i * POINT_SIZE + NUMBER_SIZE] = (uint8_t)(i + 1);
  }
}
