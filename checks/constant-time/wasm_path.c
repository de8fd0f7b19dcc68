// The WebAssembly module, as wasm2c translates it, in the shape of a native path. Copies keep valgrind's marks.
#include <valgrind/memcheck.h>

#include "module.h"
#include "test/secret_calls.h"

static Z_secret_instance_t instance;
static const uint8_t *pending_message;
static size_t pending_size;

static uint8_t *at(u32 address) { return Z_secretZ_memory(&instance)->data + address; }

// No message here is longer than one piece.
u32 Z_hostZ_readMessage(struct Z_host_instance_t *host, u32 piece) {
  (void)host;
  REQUIRE(piece == 0);
  memcpy(at(Z_secretZ_input(&instance)), pending_message, pending_size);
  return (u32)pending_size;
}

static void prepare(void) {
  wasm_rt_init();
  Z_secret_init_module();
  Z_secret_instantiate(&instance, NULL);
  Z_secretZ_prepare(&instance);
}

// The module keeps its own blinding, in one of two slots.
static secret_status run(secret_operation operation, secret_call *call, secret_blinding *blinding,
                         const uint8_t *message, size_t message_size) {
  uint8_t *slot = at(Z_secretZ_call(&instance));
  pending_message = message, pending_size = message_size;
  VALGRIND_MAKE_MEM_UNDEFINED(at(Z_secretZ_blinding(&instance)), 2 * sizeof *blinding);
  memcpy(slot, call, sizeof *call);
  secret_status status = Z_secretZ_run(&instance, operation);
  memcpy(call, slot, sizeof *call);
  return status;
}

static secret_status ecdh_many(const uint8_t *secret, const uint8_t *scale, const uint8_t *keys, size_t count,
                               uint8_t *points) {
  (void)scale; // The module uses its own, which `run` has marked.
  memcpy(at(Z_secretZ_call(&instance)) + offsetof(secret_call, secret), secret, NUMBER_SIZE);
  memcpy(at(Z_secretZ_input(&instance)), keys, count * POINT_SIZE);
  secret_status status = Z_secretZ_ecdhMany(&instance, (u32)count);
  memcpy(points, at(Z_secretZ_output(&instance)), count * POINT_SIZE);
  return status;
}

const secret_path SECRET_WASM_PATH = {prepare, run, ecdh_many};
