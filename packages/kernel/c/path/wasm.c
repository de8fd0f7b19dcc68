// The wasm path: the operations of kernel.h, on buffers in the module's own memory.
#define FIELD_WASM

#include "protocol/operations.h"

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

static work_area work;
static uint8_t input[MAX_SLICE * RECORD_SIZE], seed[SEED_SIZE], output[MAX_SLICE * POINT_SIZE];

EXPORT("input") uint8_t *wasm_input(void) { return input; }
EXPORT("seed") uint8_t *wasm_seed(void) { return seed; }
EXPORT("output") uint8_t *wasm_output(void) { return output; }

EXPORT("prepare") void wasm_prepare(void) { prepare(&work); }

EXPORT("verify") size_t wasm_verify(size_t count, int seeded) {
  if (count > MAX_SLICE) __builtin_trap();
  return verify(&work, input, count, seeded ? seed : NULL, output);
}

EXPORT("recover") void wasm_recover(size_t count) {
  if (count > MAX_SLICE) __builtin_trap();
  recover(&work, input, count, output);
}

// The input holds the point, then the prefix.
EXPORT("findPrefix") int32_t wasm_find_prefix(uint32_t bits, uint32_t count, uint32_t start_low, uint32_t start_high) {
  prefix_query query = {.bits = bits, .count = count, .start = (uint64_t)start_high << 32 | start_low};
  __builtin_memcpy(query.point, input, POINT_SIZE);
  __builtin_memcpy(query.prefix, input + POINT_SIZE, PREFIX_SIZE);
  return find_prefix(&work, &query);
}
