// A libFuzzer target for the operations of kernel.h. Besides the sanitizers and the checked build, it holds every
// path, with a seed or without, to the answers that wide64 gives for one item at a time.
#include <stdlib.h>
#include <string.h>

#include "path/native.h"
#include "protocol/record.h"
#include "scalar/scalar.h"

extern const kernel_path WASM_FIELD_PATH, TWO_LANES_PATH;

enum { MAX_DISTINCT = 8, PATHS = 7 };
enum { VERIFY_SEEDED, VERIFY_EXACTLY, RECOVER, FIND_PREFIX, ADD_TWEAKS, OPERATE, OPERATIONS };

// The start of an input. Records follow it.
typedef struct {
  uint8_t operation, path;
  uint8_t count;    // The records repeat up to so many, which reaches the cut-offs with a short input.
  uint8_t repaired; // a bit for each record to make valid
} header;

static const kernel_path *paths[PATHS], *oracle;
static void *areas[PATHS];

int LLVMFuzzerInitialize(int *count, char ***arguments) {
  (void)count, (void)arguments;
  paths[0] = oracle = kernel_wide64();
  paths[1] = kernel_ifma();
  paths[2] = &WIDE64_PATH;
  paths[3] = &WASM_FIELD_PATH;
  paths[4] = &TWO_LANES_PATH;
  paths[5] = kernel_avx2() ? kernel_avx2() : &TWO_LANES_PATH;
  paths[6] = kernel_avx512() ? kernel_avx512() : paths[5];
  for (int i = 0; i < PATHS; i++) {
    CHECK(posix_memalign(&areas[i], WORK_ALIGNMENT, paths[i]->work_size) == 0);
    paths[i]->prepare(areas[i]);
  }
  return 0;
}

// Mutation alone would never find a valid record, so this solves for the key that makes one valid, by recovery.
// A Schnorr key is (s·G − R)/e, which is what (r, −r/e) recovers for the digest −r·s/e. Returns whether it could.
static bool repair(record *item) {
  record query = *item;
  scalar r, s, e, factor;
  query.kind = RECOVERY;
  if (item->kind == SCHNORR_CHALLENGED) {
    scalar_from_bytes(&e, item->c);
    if (!scalar_from_bytes(&r, item->a) || !scalar_from_bytes(&s, item->b) || u256_is_zero(&e)) return false;
    scalar_invert_many(&factor, &e, 1);
    scalar_mul(&factor, &factor, &r);
    scalar_negate(&factor, &factor);
    scalar_mul(&s, &s, &factor);
    u256_to_bytes(query.b, &factor);
    u256_to_bytes(query.c, &s);
    query.detail = 0;
  } else if (item->kind == ECDSA) {
    query.detail %= RECOVERY_IDS; // so any hint is right
  } else {
    return false;
  }
  oracle->recover(areas[0], &query.kind, 1, &item->key.form);
  if (item->key.form != SEC1_UNCOMPRESSED) return false;
  if (item->kind == SCHNORR_CHALLENGED && item->key.y[31] & 1) {
    item->key.form = SEC1_EVEN;
    scalar_negate(&e, &e);
    u256_to_bytes(item->c, &e);
  }
  return true;
}

// Whether a valid record should pass by the equation, which one with a wrong hint cannot.
static bool names_its_point(const record *item) {
  if (!is_hinted(item)) return is_x_only(item);
  record query = *item;
  sec1_key key;
  query.kind = RECOVERY, query.detail -= HINT_BASE;
  oracle->recover(areas[0], &query.kind, 1, &key.form);
  if (key.form == SEC1_UNCOMPRESSED && item->key.form != SEC1_UNCOMPRESSED) key.form = SEC1_EVEN + key.y[31] % 2;
  return keys_equal(&key, &item->key);
}

static void fuzz_records(const header *head, const uint8_t *bytes, size_t distinct) {
  bool recovering = head->operation == RECOVER;
  size_t count = head->count, width = recovering ? POINT_SIZE : 1, valid = 0, invalid = 0;
  record originals[MAX_DISTINCT];
  uint8_t expected[MAX_DISTINCT][POINT_SIZE], seed[SEED_SIZE] = {head->count};
  bool provable[MAX_DISTINCT];
  memcpy(originals, bytes, distinct * sizeof(record));
  for (size_t i = 0; i < distinct; i++) {
    bool repaired = !recovering && head->repaired >> i & 1 && repair(&originals[i]);
    if (recovering) oracle->recover(areas[0], &originals[i].kind, 1, expected[i]);
    if (!recovering) oracle->verify(areas[0], &originals[i].kind, 1, NULL, expected[i]);
    CHECK(!repaired || expected[i][0] == 1);
    provable[i] = !recovering && expected[i][0] == 1 && names_its_point(&originals[i]);
  }

  // Of the exact size, so that ASan sees a byte too many.
  record *records = malloc(count * sizeof(record));
  uint8_t *answers = malloc(count * width);
  for (size_t i = 0; i < count; i++) records[i] = originals[i % distinct];
  const kernel_path *path = paths[head->path];
  size_t combined = 0;
  if (recovering) {
    path->recover(areas[head->path], (uint8_t *)records, count, answers);
  } else {
    const uint8_t *given = head->operation == VERIFY_SEEDED ? seed : NULL;
    combined = path->verify(areas[head->path], (uint8_t *)records, count, given, answers).combined;
  }
  for (size_t i = 0; i < count; i++) {
    CHECK(memcmp(answers + i * width, expected[i % distinct], width) == 0);
    if (is_combinable(&records[i])) *(provable[i % distinct] ? &valid : &invalid) += 1;
  }
  CHECK(combined <= valid);
  CHECK(head->operation != VERIFY_SEEDED || invalid > 0 || valid < 64 || combined == valid);
  free(records);
  free(answers);
}

// The key is the point. The other fields hold the prefix, the start and the count.
static void fuzz_prefix(const header *head, const uint8_t *bytes) {
  record item;
  memcpy(&item, bytes, sizeof item);
  if (head->repaired & 1) repair(&item);
  prefix_query query = {.bits = item.c[0], .count = head->count * 9u + item.c[1]};
  memcpy(query.point, &item.key, POINT_SIZE);
  memcpy(query.prefix, item.a, PREFIX_SIZE);
  memcpy(&query.start, item.b, sizeof query.start);
  int32_t found = paths[head->path]->find_prefix(areas[head->path], &query);
  CHECK(found == oracle->find_prefix(areas[0], &query));
  CHECK(found >= NOT_FOUND && found < (int32_t)query.count);
}

// The first record's key is the point, and each record's `b` is a tweak.
static void fuzz_tweaks(const header *head, const uint8_t *bytes, size_t distinct) {
  record items[MAX_DISTINCT];
  memcpy(items, bytes, distinct * sizeof(record));
  if (head->repaired & 1) repair(items);
  const sec1_key *key = &items->key;
  sec1_key expected[MAX_DISTINCT] = {{0}};
  for (size_t i = 0; i < distinct; i++) {
    uint8_t operands[OPERANDS_SIZE];
    memcpy(operands, key->coordinates, COORDINATES_SIZE);
    memcpy(operands + COORDINATES_SIZE, items[i].b, TWEAK_SIZE);
    if (key->form != SEC1_UNCOMPRESSED || !oracle->operate(POINT_ADD_TWEAK, operands)) continue;
    expected[i].form = SEC1_UNCOMPRESSED;
    memcpy(expected[i].coordinates, operands, COORDINATES_SIZE);
  }
  size_t count = head->count;
  uint8_t *tweaks = malloc(count * TWEAK_SIZE), *points = malloc(count * POINT_SIZE);
  for (size_t i = 0; i < count; i++) memcpy(tweaks + i * TWEAK_SIZE, items[i % distinct].b, TWEAK_SIZE);
  paths[head->path]->add_tweaks(areas[head->path], &key->form, tweaks, count, points);
  for (size_t i = 0; i < count; i++) CHECK(memcmp(points + i * POINT_SIZE, &expected[i % distinct], POINT_SIZE) == 0);
  free(tweaks);
  free(points);
}

// The first record's key is the point. The last record's key, or its `b`, is the second operand.
static void fuzz_operate(const header *head, const uint8_t *bytes, size_t distinct) {
  record first, last;
  memcpy(&first, bytes, sizeof first);
  memcpy(&last, bytes + (distinct - 1) * sizeof last, sizeof last);
  if (head->repaired & 1) repair(&first), repair(&last);
  point_operation operation = head->count % (POINT_MULTIPLY + 1);
  uint8_t operands[OPERANDS_SIZE], expected[OPERANDS_SIZE];
  memcpy(operands, first.key.coordinates, COORDINATES_SIZE);
  memcpy(operands + COORDINATES_SIZE, last.key.coordinates, COORDINATES_SIZE);
  if (operation == LIFT_X) operands[sizeof first.key.x] = first.detail;
  if (operation > POINT_ADD) memcpy(operands + COORDINATES_SIZE, last.b, TWEAK_SIZE);
  memcpy(expected, operands, OPERANDS_SIZE);
  CHECK(paths[head->path]->operate(operation, operands) == oracle->operate(operation, expected));
  CHECK(memcmp(operands, expected, OPERANDS_SIZE) == 0);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
  header head;
  if (size < sizeof head + sizeof(record)) return 0;
  memcpy(&head, bytes, sizeof head);
  head.operation %= OPERATIONS, head.path %= PATHS;
  size_t distinct = MIN(MAX_DISTINCT, (size - sizeof head) / sizeof(record));
  bytes += sizeof head;
  if (head.operation == FIND_PREFIX) {
    fuzz_prefix(&head, bytes);
  } else if (head.operation == ADD_TWEAKS) {
    fuzz_tweaks(&head, bytes, distinct);
  } else if (head.operation == OPERATE) {
    fuzz_operate(&head, bytes, distinct);
  } else {
    fuzz_records(&head, bytes, distinct);
  }
  return 0;
}
