// Runs under valgrind. It marks every secret as undefined, so that any branch or address that depends on one is an
// error. It prints a checksum of each answer, for comparison between builds.
#include <valgrind/memcheck.h>

#include "test/secret_calls.h"

#ifdef SUBJECT
extern const secret_path SUBJECT;
#else
static const secret_path SUBJECT = {.ecdh_many = secret_ifma_ecdh_many};
#endif

static const char SECRET[] = "b7e151628aed2a6abf7158809cf4f3c762e7160f38b4da56a784d9045190cfef";
static const size_t KEY_COUNTS[] = {1, 70};

// The marks must last to the end: a result that had lost them would show that too much was declassified.
static void require_secret(const uint8_t *bytes, size_t size) {
  uint8_t undefined_bits[POINT_SIZE];
  REQUIRE(VALGRIND_GET_VBITS(bytes, undefined_bits, size) == 1);
  for (size_t i = 0; i < size; i++) REQUIRE(undefined_bits[i] != 0);
}

static unsigned checksum(const uint8_t *bytes, size_t size) {
  unsigned sum = 0;
  VALGRIND_MAKE_MEM_DEFINED(bytes, size);
  for (size_t i = 0; i < size; i++) sum = sum * 16777619 + bytes[i];
  return sum;
}

static secret_call run_marked(const single_call *single, const uint8_t *point) {
  static secret_blinding blinding;
  secret_call call = arguments_for(SECRET);
  if (point) memcpy(call.point, point, COORDINATES_SIZE);
  VALGRIND_MAKE_MEM_UNDEFINED(call.secret, NUMBER_SIZE);
  VALGRIND_MAKE_MEM_UNDEFINED(call.operand, NUMBER_SIZE);
  VALGRIND_MAKE_MEM_UNDEFINED(call.entropy, NUMBER_SIZE);
  VALGRIND_MAKE_MEM_UNDEFINED(&blinding, sizeof blinding);
  REQUIRE(SUBJECT.run(single->operation, &call, &blinding, MESSAGE, single->message_size) == SECRET_DONE);
  if (single->operation != SECRET_RANDOMIZE) require_secret(call.result, NUMBER_SIZE);
  printf("%s: %08x\n", single->name, checksum(call.result, sizeof call.result));
  return call;
}

static void run_single_calls(void) {
  secret_call own_key = {0};
  for (const single_call *single = SINGLE_CALLS; single < SINGLE_CALLS + COUNT(SINGLE_CALLS); single++) {
    secret_call done = run_marked(single, single->operation == SECRET_SCHNORR_SIGN ? own_key.result : NULL);
    if (single->operation == SECRET_PUBLIC_KEY) own_key = done;
  }
}

static void run_ecdh_many(size_t count) {
  uint8_t keys[count * POINT_SIZE], points[count * POINT_SIZE], secret[NUMBER_SIZE], scale[NUMBER_SIZE] = {0};
  fill_keys(keys, count);
  from_hex(secret, SECRET);
  VALGRIND_MAKE_MEM_UNDEFINED(secret, sizeof secret);
  VALGRIND_MAKE_MEM_UNDEFINED(scale, sizeof scale);
  REQUIRE(SUBJECT.ecdh_many(secret, scale, keys, count, points) == SECRET_DONE);
  require_secret(points + 1, COORDINATES_SIZE);
  printf("ECDH with %zu keys: %08x\n", count, checksum(points, sizeof points));
}

int main(void) {
  REQUIRE(RUNNING_ON_VALGRIND);
  if (SUBJECT.prepare) SUBJECT.prepare();
  if (SUBJECT.run) run_single_calls();
  for (size_t i = 0; i < COUNT(KEY_COUNTS); i++) run_ecdh_many(KEY_COUNTS[i]);
  return 0;
}
