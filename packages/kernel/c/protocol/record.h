// One item as the host packs it.
#pragma once

#include "kernel.h"

typedef enum { REFUSED, SCHNORR, SCHNORR_CHALLENGED, TWEAK_CHECK, ECDSA, RECOVERY } record_kind;

enum { RECOVERY_IDS = 4, HINT_BASE = 4 };

enum { SEC1_EVEN = 2, SEC1_ODD = 3, SEC1_UNCOMPRESSED = 4 };

typedef struct {
  uint8_t form;
  union {
    struct {
      uint8_t x[32], y[32];
    };
    uint8_t coordinates[COORDINATES_SIZE];
  };
} sec1_key;

typedef struct {
  uint8_t kind, detail, a[32], b[32], c[32];
  sec1_key key;
} record;

_Static_assert(sizeof(record) == RECORD_SIZE && sizeof(sec1_key) == POINT_SIZE, "records have no padding");

// Whether the key is x-only.
static inline bool is_x_only(const record *item) {
  return item->kind == SCHNORR || item->kind == SCHNORR_CHALLENGED || item->kind == TWEAK_CHECK;
}

static inline bool is_hinted(const record *item) {
  return item->kind == ECDSA && item->detail >= HINT_BASE && item->detail < HINT_BASE + RECOVERY_IDS;
}

// Whether the record names its point R in full, as a combined equation needs.
static inline bool is_combinable(const record *item) { return is_x_only(item) || is_hinted(item); }

// How many of a key's bytes mean anything.
static inline size_t key_size(const sec1_key *key) {
  return key->form == SEC1_UNCOMPRESSED ? sizeof *key : offsetof(sec1_key, y);
}

static inline bool keys_equal(const sec1_key *a, const sec1_key *b) {
  const uint8_t *left = (const uint8_t *)a, *right = (const uint8_t *)b;
  for (size_t i = key_size(a); i-- > 0;) {
    if (left[i] != right[i]) return false;
  }
  return true;
}

// Whether the record is of a kind to verify, with the even y that an x-only key must have.
static inline bool is_verifiable(const record *item) {
  bool even_y = item->key.form == SEC1_UNCOMPRESSED ? item->key.y[31] % 2 == 0 : item->key.form == SEC1_EVEN;
  return item->kind == ECDSA || (is_x_only(item) && even_y);
}
