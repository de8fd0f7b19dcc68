// Tables of P, 3·P, 5·P and so on for many points at once, for use with sliding digits.
#pragma once

#include "group/pairs.h"

// Takes the points from the `sum` of the adder's first `count` pairs. Point i gets `entries` entries from
// tables[i·entries] on.
OUT_OF_LINE void tabulate_odd_multiples(pair_adder *adder, point_images *tables, size_t count, size_t entries) {
  point_pair *pairs = adder->pairs;
  for (size_t entry = 0; entry < entries; entry++) {
    if (entry == 1) {
      for (size_t i = 0; i < count; i++) pairs[i].addend = pairs[i].sum;
      add_pairs(adder, count);
      for (size_t i = 0; i < count; i++) pairs[i] = (point_pair){pairs[i].addend, pairs[i].sum};
    }
    if (entry > 0) add_pairs(adder, count);
    for (size_t first = 0; first < count; first += LANES) {
      const point *multiples[LANES];
      point_images *images[LANES];
      FOR_EACH_LANE (lane) {
        size_t i = lane_item(first, lane, count);
        multiples[lane] = &pairs[i].sum, images[lane] = &tables[i * entries + entry];
      }
      images_of_points(images, multiples);
    }
  }
}
