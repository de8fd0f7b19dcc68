// Settles each claim on its own, by working out its point.
#pragma once

#include "protocol/claims.h"

// Claims wait here until there are enough to fill the lanes and to share inversions.
typedef struct {
  multiply_area *area;
  const record *records;
  uint8_t *verdicts; // where verifying
  sec1_key *keys;    // where the points themselves are wanted
  size_t count;
  const combination *waiting[MAX_COMBINATIONS];
  point results[MAX_COMBINATIONS];
} exact_queue;

static inline bool point_satisfies(const point *result, const record *item) {
  u256 x, claimed;
  cell_to_u256(&x, &result->x);
  u256_from_bytes(&claimed, item->a);
  if (item->kind == ECDSA) scalar_reduce_once(&x, false);
  return u256_equal(&x, &claimed) && (item->kind == ECDSA || cell_parity(&result->y) == claimed_parity(item));
}

// One ECDSA claim has no other to share an inversion with, and can do without: x is r, or else r + n.
static inline bool jacobian_satisfies_ecdsa(const jacobian *sum, const record *item) {
  u256 x;
  u256_from_bytes(&x, item->a);
  if (jacobian_has_x(sum, &x)) return true;
  return !u256_add(&x, &x, &GROUP_ORDER) && u256_less(&x, &FIELD_PRIME) && jacobian_has_x(sum, &x);
}

OUT_OF_LINE bool lone_ecdsa_holds(const combination *value, const record *item) {
  jacobian sum;
  const combination *items[LANES];
  const scalar *g[LANES];
  FOR_EACH_LANE (lane) items[lane] = value, g[lane] = &value->g;
  ladder_multiply(&sum, items, 1);
  add_generator_multiple(&sum, g);
  return jacobian_satisfies_ecdsa(&sum, item);
}

static inline void write_key(sec1_key *key, const point *a) {
  key->form = SEC1_UNCOMPRESSED;
  point_to_bytes(key->coordinates, a);
}

static inline void exact_start(exact_queue *queue, multiply_area *area, const record *records, uint8_t *verdicts,
                               sec1_key *keys) {
  queue->area = area, queue->records = records, queue->count = 0;
  queue->verdicts = verdicts, queue->keys = keys;
}

// Writes the output of each waiting claim. One whose point is infinity fails, and leaves its output untouched.
OUT_OF_LINE void exact_flush(exact_queue *queue) {
  if (queue->count == 0) return;
  double_multiply_many(queue->area, queue->results, queue->waiting, queue->count);
  for (size_t i = 0; i < queue->count; i++) {
    size_t index = ((const claim *)queue->waiting[i])->index;
    if (point_is_infinity(&queue->results[i])) continue;
    if (queue->keys) {
      write_key(&queue->keys[index], &queue->results[i]);
    } else {
      queue->verdicts[index] = point_satisfies(&queue->results[i], &queue->records[index]);
    }
  }
  queue->count = 0;
}

static inline void exact_add(exact_queue *queue, const claim *added) {
  queue->waiting[queue->count++] = &added->value;
  if (queue->count == MAX_COMBINATIONS) exact_flush(queue);
}
