// The bulk operations of kernel.h as WebAssembly exports, on buffers in the module's own memory.
#pragma once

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
