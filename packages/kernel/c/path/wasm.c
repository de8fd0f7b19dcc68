// The wasm path: the bulk operations, single points and the prefix search.
#define FIELD_WASM

#include "path/wasm_bulk.h"

// The input holds the operands, and then the result.
EXPORT("operate") bool wasm_operate(point_operation operation) { return operate(operation, input); }

// The input holds the point, then the prefix.
EXPORT("findPrefix") int32_t wasm_find_prefix(uint32_t bits, uint32_t count, uint32_t start_low, uint32_t start_high) {
  prefix_query query = {.bits = bits, .count = count, .start = (uint64_t)start_high << 32 | start_low};
  __builtin_memcpy(query.point, input, POINT_SIZE);
  __builtin_memcpy(query.prefix, input + POINT_SIZE, PREFIX_SIZE);
  return find_prefix(&work, &query);
}
