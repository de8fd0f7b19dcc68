// The operations on one point. They need no work area.
#pragma once

#include "kernel.h"
#include "multiply/double_multiply.h"

static inline void lift_one(point *r, const uint8_t x_bytes[32], uint8_t wanted) {
  lift_queue queue = {.count = 0};
  u256 x;
  u256_from_bytes(&x, x_bytes);
  if (wanted <= ODD_Y) lift_x(&queue, r, &x, wanted);
  lift_flush(&queue);
}

static inline void add_two(point *r, const point terms[2]) {
  jacobian sum = JACOBIAN_INFINITY;
  for (int i = 0; i < 2; i++) jacobian_add_point(&sum, &terms[i]);
  jacobian_to_points(r, &sum, 1);
}

static inline bool operate(point_operation operation, uint8_t operands[OPERANDS_SIZE]) {
  const uint8_t *second = operands + COORDINATES_SIZE;
  point given[2], result = POINT_AT_INFINITY;
  scalar tweak;
  if (operation != LIFT_X && !point_from_bytes(&given[0], operands)) return false;
  if (operation == LIFT_X) {
    lift_one(&result, operands, operands[32]);
  } else if (operation == POINT_ADD) {
    if (point_from_bytes(&given[1], second)) add_two(&result, given);
  } else if (scalar_from_bytes(&tweak, second)) {
    bool adding = operation == POINT_ADD_TWEAK;
    combination item = {adding ? tweak : U256_ZERO, adding ? U256_ONE : tweak, &given[0]};
    multiply_by_ladders(&result, &(const combination *){&item}, 1, true);
  }
  if (!point_on_curve(&result)) return false;
  point_to_bytes(operands, &result);
  return true;
}
