// Shows what protocol/few.h does with a product that a fault has taken off the curve. It is built without assertions,
// which would stop at that point themselves.
// Whether to spoil, then the operands of POINT_MULTIPLY → whether it gave a result.
#include "multiply/one_item.h"
#include "test/probe_io.h"

static bool is_spoiled;

static bool spoil(jacobian *sum) {
  if (is_spoiled) fe_add(&sum->y, &sum->y, &sum->z);
  return true;
}

#define multiply_one_item(sum, ...) (multiply_one_item(sum, __VA_ARGS__) && spoil(sum))

#include "protocol/few.h"

int main(void) {
  for (;;) {
    uint8_t operands[OPERANDS_SIZE];
    is_spoiled = read_small();
    read_bytes(operands, COORDINATES_SIZE + TWEAK_SIZE);
    write_small(multiply_one_point(operands));
  }
}
