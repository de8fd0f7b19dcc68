// Lays open the tests on points that guard against faults, and that sound arithmetic never gives a reason to fail.
#include <string.h>

#include "group/affine.h"
#include "test/probe_io.h"

static void read_cell(fe_cell *cell) {
  u256 number = read_number();
  cell_from_u256(cell, &number);
}

// A number → whether its cell is blank.
static void probe_field(void) {
  fe_cell cell;
  read_cell(&cell);
  write_small(cell_is_blank(&cell));
}

// Two pairs of coordinates → whether they are one point of the curve, and for each whether it is discarded.
static void probe_group(void) {
  point points[2];
  for (int i = 0; i < 2; i++) read_cell(&points[i].x), read_cell(&points[i].y);
  write_small(same_finite_point(&points[0], &points[1]));
  discard_off_curve(points, 2);
  for (int i = 0; i < 2; i++) write_small(point_is_infinity(&points[i]));

  // A count that ends within a later group of lanes must discard nothing past that count.
  point padded[2 * LANES + 1];
  for (size_t i = 0; i < 2 * LANES + 1; i++) cell_from_u256(&padded[i].x, &U256_ONE), padded[i].y = padded[i].x;
  discard_off_curve(padded, LANES + 1);
  CHECK(point_is_infinity(&padded[LANES]) && !point_is_infinity(&padded[LANES + 1]));
}

int main(int count, char **arguments) {
  while (count == 2) (strcmp(arguments[1], "field") == 0 ? probe_field : probe_group)();
  return 2;
}
