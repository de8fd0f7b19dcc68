// Lays open `all_valid`, which only the WASM modules export, to assertions and sanitizers.
// A count, a seed and the records themselves → whether all are valid.
#include "protocol/operations.h"
#include "test/probe_io.h"

int main(void) {
  static work_area work;
  static uint8_t seed[SEED_SIZE], records[MAX_SLICE * RECORD_SIZE];
  prepare(&work);
  for (;;) {
    size_t count = read_small();
    read_bytes(seed, sizeof seed);
    read_bytes(records, count * RECORD_SIZE);
    bool valid = all_valid(&work, records, count, seed);
    CHECK(!valid || work.combiner.weights.drawn == count + 1); // a weight for each record, and the anchor
    write_small(valid);
  }
}
