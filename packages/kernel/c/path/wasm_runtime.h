// What a WebAssembly module needs in place of a C library. One unit of each module includes it.
#pragma once

#include "base/compiler.h"

#define EXPORT(name) __attribute__((export_name(name)))

// The compiler calls these two for large structures. The unit is built without the bulk memory instructions, which
// would stand in for every copy however small, because V8 runs each as a slow call out of WebAssembly.
typedef uint64_t __attribute__((may_alias, aligned(1))) chunk;

void *memcpy(void *to, const void *from, size_t size) {
  uint8_t *target = to;
  const uint8_t *source = from;
  size_t i = 0;
  for (; i + sizeof(chunk) <= size; i += sizeof(chunk)) *(chunk *)(target + i) = *(const chunk *)(source + i);
  for (; i < size; i++) target[i] = source[i];
  return to;
}

void *memset(void *to, int byte, size_t size) {
  uint8_t *target = to;
  size_t i = 0;
  for (; i + sizeof(chunk) <= size; i += sizeof(chunk)) *(chunk *)(target + i) = (uint8_t)byte * (UINT64_MAX / 0xff);
  for (; i < size; i++) target[i] = (uint8_t)byte;
  return to;
}
