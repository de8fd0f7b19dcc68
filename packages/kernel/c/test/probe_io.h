// How a probe talks to its test: in 32-byte big-endian numbers, on standard input and output.
#pragma once

#include <stdio.h>
#include <stdlib.h>

#include "base/u256.h"

static inline void read_bytes(void *bytes, size_t size) {
  if (fread(bytes, 1, size, stdin) != size) exit(ferror(stdin) != 0);
}

static inline u256 read_number(void) {
  uint8_t bytes[32];
  u256 number;
  read_bytes(bytes, sizeof bytes);
  u256_from_bytes(&number, bytes);
  return number;
}

static inline unsigned read_small(void) { return (unsigned)read_number().w[0]; }

static inline void write_number(const u256 *number) {
  uint8_t bytes[32];
  u256_to_bytes(bytes, number);
  fwrite(bytes, 1, sizeof bytes, stdout);
}

static inline void write_small(unsigned small) { write_number(&(u256){{small}}); }
