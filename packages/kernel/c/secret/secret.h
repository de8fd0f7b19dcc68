// What the secret layer offers its host. No branch, address or loop count in it depends on a secret.
// docs/secret-layer.md has the design and the proofs.
#pragma once

#include "kernel.h"

// Marks a verdict on a secret as public from here on. A build that tracks secrets defines it.
#ifndef DECLASSIFY
#define DECLASSIFY(address, size) ((void)(address), (void)(size))
#endif

enum { NUMBER_SIZE = 32 };

// The arguments and the result of one operation. Numbers are big-endian, and a point is x‖y.
// The host wipes it when it has read the result.
typedef struct {
  uint8_t secret[NUMBER_SIZE];     // secret: from 1 to n − 1
  uint8_t operand[NUMBER_SIZE];    // secret: a tweak under n, or a digest, which is reduced mod n
  uint8_t entropy[NUMBER_SIZE];    // secret: any bytes
  uint8_t point[COORDINATES_SIZE]; // public
  uint8_t result[POINT_SIZE];
} secret_call;

// clang-format off
typedef enum {                    // reads                      result
  SECRET_RANDOMIZE,               // entropy                    none: it renews the blinding
  SECRET_PUBLIC_KEY,              // secret                     a public point
  SECRET_ADD,                     // secret, operand            a secret number
  SECRET_MULTIPLY,                // secret, operand            a secret number
  SECRET_NEGATE,                  // secret                     a secret number
  SECRET_ECDH,                    // secret, point              a secret point
  SECRET_ECDSA_SIGN,              // secret, operand            r, a low s and the recovery id
  SECRET_ECDSA_SIGN_WITH_ENTROPY, // secret, operand, entropy   the same
  SECRET_SCHNORR_SIGN,            // secret, point, entropy and the message: a signature. The point is secret·G.
  SECRET_OPERATIONS,
} secret_operation;
// clang-format on

// Unless it is SECRET_DONE, the result is all zeros.
typedef enum {
  SECRET_DONE,
  SECRET_ZERO,    // a sum or a product of secrets is zero
  SECRET_REFUSED, // a number is out of range, a point is off the curve, or the operation is unknown
  SECRET_FAULT,   // a point that was computed is off the curve: the arithmetic or the blinding is damaged
} secret_status;

// What randomises the values inside a multiplication: generator.h explains it. It is secret, and belongs to one thread.
// Start with zeros, then run SECRET_RANDOMIZE before anything else.
typedef struct {
  uint8_t shift[NUMBER_SIZE], scale[NUMBER_SIZE], correction[COORDINATES_SIZE];
} secret_blinding;

// Multiplies up to MAX_SLICE public keys, each SEC1 in POINT_SIZE bytes, by one secret. Writes as many secret points,
// uncompressed, with zeros for each key that is not on the curve. `scale` is that of a blinding.
// It needs no `prepare`, and any thread may call it.
typedef secret_status secret_ecdh_many(const uint8_t secret[NUMBER_SIZE], const uint8_t scale[NUMBER_SIZE],
                                       const uint8_t *keys, size_t count, uint8_t *points);

// `run` and `ecdh_many` wipe the stack and the registers that they used. Each needs under 128 KB of stack.
typedef struct {
  // Builds the generator's table, unless it is built. Call it before `run`, and never on two threads at once.
  void (*prepare)(void);
  secret_status (*run)(secret_operation operation, secret_call *call, secret_blinding *blinding, const uint8_t *message,
                       size_t message_size);
  secret_ecdh_many *ecdh_many;
} secret_path;

// One unit each. Lanes pay only for many keys, so the ifma path takes `prepare` and `run` from wide64.
extern const secret_path SECRET_WIDE64_PATH, SECRET_WIDE64_ADX_PATH;
secret_ecdh_many secret_ifma_ecdh_many;
