// The secret layer as a WebAssembly module, on buffers in its own memory.
// The host wipes them and the stack, which lies first in the memory: it can do so after a trap too.
#define FIELD_WASM

#include "path/wasm_runtime.h"
#include "secret/operations.h"

enum { MAX_KEYS = 256, BUFFER_SIZE = MAX_KEYS * POINT_SIZE };

static secret_call call;
static uint8_t input[BUFFER_SIZE], output[BUFFER_SIZE];

// A new blinding is made in the spare slot, so that an interruption never leaves half of one in use.
static secret_blinding blindings[2];
static volatile unsigned current;

EXPORT("call") secret_call *wasm_call(void) { return &call; }
EXPORT("blinding") secret_blinding *wasm_blinding(void) { return blindings; }
EXPORT("input") uint8_t *wasm_input(void) { return input; }
EXPORT("output") uint8_t *wasm_output(void) { return output; }

EXPORT("prepare") void wasm_prepare(void) { prepare_secret(); }

EXPORT("run") secret_status wasm_run(secret_operation operation) {
  static const public_message PIECES = {input, BUFFER_SIZE};
  if (operation != SECRET_RANDOMIZE) return run_operation(operation, &call, &blindings[current], &PIECES);

  blindings[!current] = blindings[current];
  secret_status status = run_operation(operation, &call, &blindings[!current], &PIECES);
  __asm__ volatile("" : : : "memory");
  current = !current;
  __asm__ volatile("" : : : "memory");
  blindings[!current] = (secret_blinding){0};
  return status;
}

// The secret is the call's, the keys are in the input, and the points go to the output.
EXPORT("ecdhMany") secret_status wasm_ecdh_many(size_t count) {
  return count > MAX_KEYS ? SECRET_REFUSED : multiply_keys(call.secret, blindings[current].scale, input, count, output);
}
