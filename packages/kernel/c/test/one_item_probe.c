// Lays open the ifma path's code for one item across the lanes, in the manner of probe.c.

#include <string.h>

#include "multiply/one_item.h"
#include "test/probe_io.h"

// One number for each limb or column, lane after lane.
static void read_vectors(vector r[LIMBS]) {
  FOR_EACH_LANE (lane) {
    for (int i = 0; i < LIMBS; i++) r[i][lane] = read_number().w[0];
  }
}

static void write_vectors(const vector a[LIMBS]) {
  FOR_EACH_LANE (lane) {
    for (int i = 0; i < LIMBS; i++) write_number(&(u256){{a[i][lane]}});
  }
}

static fe_cell read_cell(void) {
  fe_cell cell;
  u256 number = read_number();
  cell_from_u256(&cell, &number);
  return cell;
}

static void write_lane(const fe *a, unsigned lane) {
  u256 number;
  fe_lane_to_u256(&number, a, lane);
  write_number(&number);
}

// The columns of each lane → its limbs.
static void probe_reduce(void) {
  unreduced columns;
  fe reduced;
  read_vectors(columns.column);
  fe_reduce(&reduced, &columns);
  write_vectors(reduced.limb);
}

// The limbs of a, b, c and d → the columns of a·b, and then those of a·b + c·d.
static void probe_products(void) {
  fe left[2], right[2];
  unreduced columns;
  for (int i = 0; i < 2; i++) read_vectors(left[i].limb), read_vectors(right[i].limb);
  unreduced_mul(&columns, left, right);
  write_vectors(columns.column);
  unreduced_mul_two(&columns, left, right);
  write_vectors(columns.column);
}

// The eight lanes of A, and those of B → the eight lanes of 2·A, of A + B and of A − B.
static void probe_group(void) {
  projective points[2];
  for (int i = 0; i < 2; i++) {
    FOR_EACH_LANE (lane) {
      fe_cell cell = read_cell();
      fe_put(&points[i].at, lane, &cell);
    }
  }
  fe factors;
  projective_addend addend;
  projective results[3] = {points[0], points[0], points[0]};
  addend_factors(&factors);
  addend_from_projective(&addend, &points[1], &factors);
  projective_double(&results[0]);
  projective_add(&results[1], &addend, false);
  projective_add(&results[2], &addend, true);
  for (int i = 0; i < 3; i++) {
    FOR_EACH_LANE (lane) write_lane(&results[i].at, lane);
  }
}

// g, k, and the x and parity of P → x and y of g·G + k·P, or two zeros if there is no such point.
static void probe_multiply(void) {
  scalar g = read_number(), k = read_number();
  fe_cell x = read_cell();
  jacobian sum;
  point result = POINT_AT_INFINITY;
  if (multiply_one_item(&sum, &g, &k, &x, read_small())) jacobian_to_points(&result, &sum, 1);
  affine spread;
  affine_broadcast(&spread, &result);
  write_lane(&spread.x, 0), write_lane(&spread.y, 0);
}

int main(int count, char **arguments) {
  static pair_adder adder;
  static const struct {
    const char *name;
    void (*run)(void);
  } PROBES[] = {
      {"reduce", probe_reduce}, {"products", probe_products}, {"group", probe_group}, {"multiply", probe_multiply}};
  for (size_t i = 0; count == 2 && i < sizeof PROBES / sizeof *PROBES; i++) {
    if (strcmp(arguments[1], PROBES[i].name) != 0) continue;
    if (PROBES[i].run == probe_multiply) build_generator_table(&adder);
    for (;;) PROBES[i].run();
  }
  return 2;
}
