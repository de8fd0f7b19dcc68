// The public message of a Schnorr signature, which may have any length.
// Signing hashes it twice, and the host must give the same bytes both times: two signatures with one nonce and
// different challenges would give the key away.
#pragma once

#include "hash/sha256.h"

// Natively, the whole message. In WebAssembly, whose memory never grows, the buffer that it passes through in pieces.
typedef struct {
  const uint8_t *bytes;
  size_t size;
} public_message;

#ifdef __wasm__

// Copies a piece of the message into the buffer, and returns its size. The last piece is the first that leaves room.
__attribute__((import_module("host"), import_name("readMessage"))) size_t read_message(size_t piece);

static inline void add_message(sha256 *hash, const public_message *message) {
  for (size_t piece = 0, size = message->size; size == message->size; piece++) {
    size = read_message(piece);
    sha256_add(hash, message->bytes, size);
  }
}

#else

static inline void add_message(sha256 *hash, const public_message *message) {
  sha256_add(hash, message->bytes, message->size);
}

#endif
