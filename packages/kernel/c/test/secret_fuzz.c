// A libFuzzer target for the secret layer's entry points. Besides the sanitizers, it holds every field to the answers
// of portable wide64, whatever the blinding, and public keys and ECDH to those of the variable-time code.
#include "path/native.h"
#include "test/secret_calls.h"

extern const secret_path SECRET_WASM_FIELD_PATH;

enum { MAX_KEYS = 70 };

// The start of an input. What follows is the message, or keys that repeat up to `count`.
typedef struct {
  uint8_t operation, path, count;
  secret_call call;
} header;

enum { ECDH_MANY = SECRET_OPERATIONS + 1, CHOICES }; // The one between them is an unknown operation.

static const secret_path IFMA = {.ecdh_many = secret_ifma_ecdh_many};
static const secret_path *const ORACLE = &SECRET_WIDE64_PATH;
static const secret_path *const PATHS[] = {&SECRET_WIDE64_ADX_PATH, &SECRET_WASM_FIELD_PATH, &IFMA};
static const kernel_path *const public_kernel = &WIDE64_PATH;
static secret_blinding oracle_blinding;

int LLVMFuzzerInitialize(int *count, char ***arguments) {
  (void)count, (void)arguments;
  void *work;
  REQUIRE(posix_memalign(&work, WORK_ALIGNMENT, public_kernel->work_size) == 0);
  public_kernel->prepare(work);
  free(work);
  ORACLE->prepare(), PATHS[0]->prepare(), PATHS[1]->prepare();
  REQUIRE(ORACLE->run(SECRET_RANDOMIZE, &(secret_call){0}, &oracle_blinding, NULL, 0) == SECRET_DONE);
  return 0;
}

static void require_product(const uint8_t *product, const uint8_t *point, const uint8_t *secret) {
  uint8_t operands[OPERANDS_SIZE];
  memcpy(operands, point, COORDINATES_SIZE);
  memcpy(operands + COORDINATES_SIZE, secret, NUMBER_SIZE);
  REQUIRE(public_kernel->operate(POINT_MULTIPLY, operands) && memcmp(operands, product, COORDINATES_SIZE) == 0);
}

// Mutation alone would never find a point, so an odd `count` asks for the one with the given x.
static void lift(uint8_t *point) {
  uint8_t operands[OPERANDS_SIZE] = {0};
  memcpy(operands, point, NUMBER_SIZE);
  if (public_kernel->operate(LIFT_X, operands)) memcpy(point, operands, COORDINATES_SIZE);
}

static void fuzz_run(const header *head, const uint8_t *message, size_t size) {
  static const char GENERATOR_X[] = "79be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798";
  const secret_path *path = PATHS[head->path % 2];
  secret_call ours = head->call;
  if (head->count % 2) lift(ours.point);
  secret_call expected = ours;
  secret_blinding blinding = {0}, spare = oracle_blinding;
  REQUIRE(path->run(SECRET_RANDOMIZE, &ours, &blinding, NULL, 0) == SECRET_DONE);

  secret_status status = path->run(head->operation, &ours, &blinding, message, size);
  REQUIRE(status != SECRET_FAULT && status == ORACLE->run(head->operation, &expected, &spare, message, size));
  REQUIRE(memcmp(&ours, &expected, sizeof ours) == 0);
  if (status != SECRET_DONE) {
    REQUIRE(memcmp(ours.result, (uint8_t[POINT_SIZE]){0}, POINT_SIZE) == 0);
  } else if (head->operation == SECRET_PUBLIC_KEY || head->operation == SECRET_ECDH) {
    if (head->operation == SECRET_PUBLIC_KEY) from_hex(ours.point, GENERATOR_X), lift(ours.point);
    require_product(ours.result, ours.point, ours.secret);
  }
}

static void fuzz_ecdh_many(const header *head, const uint8_t *bytes, size_t distinct) {
  size_t count = distinct ? head->count % MAX_KEYS : 0, size = count * POINT_SIZE;
  uint8_t *keys = malloc(size), *points = malloc(size), *expected = malloc(size); // exact, for ASan to guard
  for (size_t i = 0; i < count; i++) memcpy(keys + i * POINT_SIZE, bytes + i % distinct * POINT_SIZE, POINT_SIZE);
  secret_status status =
      PATHS[head->path % COUNT(PATHS)]->ecdh_many(head->call.secret, head->call.entropy, keys, count, points);
  size_t known = count < distinct ? count : distinct;
  REQUIRE(status != SECRET_FAULT &&
          status == ORACLE->ecdh_many(head->call.secret, oracle_blinding.scale, keys, known, expected));
  for (size_t i = 0; i < count; i++) {
    REQUIRE(memcmp(points + i * POINT_SIZE, expected + i % distinct * POINT_SIZE, POINT_SIZE) == 0);
  }
  free(keys), free(points), free(expected);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
  header head;
  if (size < sizeof head) return 0;
  memcpy(&head, bytes, sizeof head);
  head.operation %= CHOICES;
  if (head.operation == ECDH_MANY) {
    fuzz_ecdh_many(&head, bytes + sizeof head, (size - sizeof head) / POINT_SIZE);
  } else {
    fuzz_run(&head, bytes + sizeof head, size - sizeof head);
  }
  return 0;
}
