// Shows what a call of the secret layer leaves on the stack. UNIT names the path's unit, which is built as it is
// shipped. It reads an operation, whether to wipe, and the inputs of a call. It writes the status, and then the
// STACK_SEEN bytes below its own frame, which held PAINT before the call. SECRET_OPERATIONS stands for `ecdh_many`.
#include UNIT

#include "test/probe_io.h"

enum { STACK_SEEN = 128 << 10, PAINT = 0xa5, KEYS = 70 };

static uint8_t seen[STACK_SEEN], keys[KEYS][POINT_SIZE], points[KEYS][POINT_SIZE];
static secret_call call;
static unsigned operation, wiped;

OUT_OF_LINE void visit_stack(bool paint) {
  uint8_t stack[STACK_SEEN];
  volatile uint8_t *bytes = stack;
  __asm__ volatile("" : "+r"(bytes) : : "memory");
  for (size_t i = 0; i < STACK_SEEN; i++) {
    if (paint) bytes[i] = PAINT;
    seen[i] = bytes[i];
  }
}

#ifdef FIELD_IFMA
static void set_up(void) {}
static secret_status run_single(void) { return SECRET_REFUSED; }
#else
static secret_blinding blinding;

static void set_up(void) {
  prepare_secret();
  run_and_wipe(SECRET_RANDOMIZE, &call, &blinding, NULL, 0);
}

static secret_status run_single(void) {
  return wiped ? run_and_wipe(operation, &call, &blinding, call.operand, NUMBER_SIZE)
               : run_deeper(operation, &call, &blinding, &(public_message){call.operand, NUMBER_SIZE});
}
#endif

OUT_OF_LINE secret_status run_chosen(void) {
  if (operation < SECRET_OPERATIONS) return run_single();
  return (wiped ? ecdh_many_and_wipe : multiply_keys_deeper)(call.secret, call.entropy, keys[0], KEYS, points[0]);
}

int main(void) {
  static secret_status status;
  set_up();
  for (;;) {
    operation = read_small(), wiped = read_small();
    read_bytes(&call, offsetof(secret_call, result));
    for (int i = 0; i < KEYS; i++) {
      keys[i][0] = 2 + (call.point[COORDINATES_SIZE - 1] & 1);
      for (int j = 0; j < NUMBER_SIZE; j++) keys[i][1 + j] = call.point[j];
    }
    visit_stack(true);
    status = run_chosen();
    visit_stack(false);
    write_small(status);
    fwrite(seen, 1, sizeof seen, stdout);
  }
}
