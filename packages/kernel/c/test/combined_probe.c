// Lays open `all_valid`, which only the WASM modules export, and checks where the combined equation gets its weights.
// No verdict would show that: any weights that a test does not foresee give the right ones.
// A count, a seed and the records themselves → whether all are valid.
#include <string.h>

#include "protocol/operations.h"
#include "test/probe_io.h"

static work_area work;
static uint8_t seed[SEED_SIZE], verdicts[MAX_SLICE];
static record records[MAX_SLICE];

// After one equation has accepted all the records.
static void check_weights(size_t count) {
  weight_source expected, *used = &work.combiner.weights;
  weights_start(&expected, seed, records, count);
  CHECK(memcmp(used->key, expected.key, sizeof expected.key) == 0);
  CHECK(used->drawn == count + 1); // a weight for each record, and the anchor
  *used = (weight_source){0};
}

int main(void) {
  prepare(&work);
  prepare(NULL); // Other threads may be reading the table by now, so a second call must do nothing.
  for (;;) {
    size_t count = read_small();
    read_bytes(seed, sizeof seed);
    read_bytes(records, count * sizeof *records);
    bool valid = all_valid(&work, (const uint8_t *)records, count, seed);
    write_small(valid);
    if (!valid) continue;
    check_weights(count);
    if (count < MIN_COMBINED) continue;
    verify(&work, (const uint8_t *)records, count, seed, verdicts);
    check_weights(count);
  }
}
