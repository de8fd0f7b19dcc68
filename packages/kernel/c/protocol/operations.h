// The operations of `kernel_path`, over whichever field the including unit names.
#pragma once

#include "protocol/combined.h"
#include "protocol/prefix.h"
#include "protocol/single.h"

typedef struct {
  multiply_area area;
  union {
    prefix_walk walk;
    struct {
      claim_list list;
      exact_queue exact;
      combiner combiner;
    };
  };
} work_area;

_Static_assert(_Alignof(work_area) <= WORK_ALIGNMENT, "the host aligns the work area no further");

static inline void prepare(void *memory) {
  static bool prepared;
  if (prepared) return;
  work_area *work = memory;
  prepare_challenges();
  build_generator_table(&work->area.buckets.adder);
  prepared = true;
}

static inline size_t count_combinable(const claim_list *list) {
  size_t count = 0;
  for (size_t i = 0; i < list->count; i++) count += is_combinable(&list->records[list->claims[i].index]);
  return count;
}

static inline verify_report verify(void *memory, const uint8_t *bytes, size_t count, const uint8_t *seed,
                                   uint8_t *verdicts) {
  work_area *work = memory;
  const record *records = (const record *)bytes;
  claim_list *list = &work->list;
  verify_report report = {0, 0};
  if (count == 0) return report;
  __builtin_memset(verdicts, false, count);
  if (count > MAX_SLICE) return report;
  work->area.methods = LANES > 1 ? BY_LANES : 0;
  read_claims(list, records, count, false);
  if (LANES == 1 && count == 1 && list->count == 1 && records->kind == ECDSA) {
    verdicts[0] = lone_ecdsa_holds(&list->claims[0].value, records);
    return (verify_report){0, BY_LADDERS};
  }
  exact_start(&work->exact, &work->area, records, verdicts, NULL);

  bool combining = seed && count_combinable(list) >= MIN_COMBINED;
  if (combining) {
    weights_start(&work->combiner.weights, seed, records, count);
    report.combined = (uint16_t)verify_combined(&work->combiner, list, &work->exact);
  }
  for (size_t i = 0; i < list->count; i++) {
    if (!combining || !is_combinable(&records[list->claims[i].index])) exact_add(&work->exact, &list->claims[i]);
  }
  exact_flush(&work->exact);
  report.methods = (uint16_t)work->area.methods;
  return report;
}

// True only if every record joins one combined equation, and it holds. It never searches, so its time is bounded.
static inline bool all_valid(void *memory, const uint8_t *bytes, size_t count, const uint8_t *seed) {
  work_area *work = memory;
  const record *records = (const record *)bytes;
  if (count == 0 || count > MAX_SLICE) return false;
  for (size_t i = 0; i < count; i++) {
    if (!is_combinable(&records[i])) return false;
  }
  read_claims(&work->list, records, count, false);
  if (work->list.count != count) return false;
  weights_start(&work->combiner.weights, seed, records, count);
  return all_combine(&work->combiner, &work->list, &work->area);
}

static inline void recover(void *memory, const uint8_t *bytes, size_t count, uint8_t *points) {
  work_area *work = memory;
  const record *records = (const record *)bytes;
  if (count == 0) return;
  __builtin_memset(points, 0, count * POINT_SIZE);
  if (count > MAX_SLICE) return;
  read_claims(&work->list, records, count, true);
  exact_start(&work->exact, &work->area, records, NULL, (sec1_key *)points);
  for (size_t i = 0; i < work->list.count; i++) exact_add(&work->exact, &work->list.claims[i]);
  exact_flush(&work->exact);
}

static inline void add_tweaks(void *memory, const uint8_t point_bytes[POINT_SIZE], const uint8_t *tweaks, size_t count,
                              uint8_t *points) {
  work_area *work = memory;
  const sec1_key *key = (const sec1_key *)point_bytes;
  point base;
  if (count == 0) return;
  __builtin_memset(points, 0, count * POINT_SIZE);
  if (count > MAX_SLICE || key->form != SEC1_UNCOMPRESSED || !point_from_bytes(&base, key->coordinates)) return;
  exact_start(&work->exact, &work->area, NULL, NULL, (sec1_key *)points);
  for (size_t i = 0; i < count; i++) {
    claim *sum = &work->list.claims[i];
    *sum = (claim){{.k = U256_ONE, .base = &base}, (uint32_t)i};
    if (scalar_from_bytes(&sum->value.g, tweaks + i * TWEAK_SIZE)) exact_add(&work->exact, sum);
  }
  exact_flush(&work->exact);
}

static inline int32_t find_prefix(void *memory, const prefix_query *query) {
  work_area *work = memory;
  return walk_to_prefix(&work->walk, &work->area.buckets.adder, query);
}
