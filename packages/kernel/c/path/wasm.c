// The wasm path: the operations of kernel.h, on buffers in the module's own memory.
#define FIELD_WASM

#include "path/wasm_runtime.h"
#include "protocol/operations.h"

static work_area work;
static uint8_t input[MAX_SLICE * RECORD_SIZE], seed[SEED_SIZE], output[MAX_SLICE * POINT_SIZE];

EXPORT("input") uint8_t *wasm_input(void) { return input; }
EXPORT("seed") uint8_t *wasm_seed(void) { return seed; }
EXPORT("output") uint8_t *wasm_output(void) { return output; }

EXPORT("prepare") void wasm_prepare(void) { prepare(&work); }

EXPORT("verify") int32_t wasm_verify(size_t count, int seeded) {
  if (count > MAX_SLICE) __builtin_trap();
  return pack_report(verify(&work, input, count, seeded ? seed : NULL, output));
}

EXPORT("allValid") bool wasm_all_valid(size_t count) {
  if (count > MAX_SLICE) __builtin_trap();
  return all_valid(&work, input, count, seed);
}

EXPORT("recover") void wasm_recover(size_t count) {
  if (count > MAX_SLICE) __builtin_trap();
  recover(&work, input, count, output);
}

// The input holds the point, then the tweaks.
EXPORT("addTweaks") void wasm_add_tweaks(size_t count) {
  if (count > MAX_SLICE) __builtin_trap();
  add_tweaks(&work, input, input + POINT_SIZE, count, output);
}

// The input holds the operands, and then the result.
EXPORT("operate") bool wasm_operate(point_operation operation) { return operate(operation, input); }

// The input holds the point, then the prefix.
EXPORT("findPrefix") int32_t wasm_find_prefix(uint32_t bits, uint32_t count, uint32_t start_low, uint32_t start_high) {
  prefix_query query = {.bits = bits, .count = count, .start = (uint64_t)start_high << 32 | start_low};
  __builtin_memcpy(query.point, input, POINT_SIZE);
  __builtin_memcpy(query.prefix, input + POINT_SIZE, PREFIX_SIZE);
  return find_prefix(&work, &query);
}
