// Checks every argument before the kernel sees it.
#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "addon/binding.h"

#define MAX_SAFE_INTEGER ((UINT64_C(1) << 53) - 1)

typedef napi_status (*thrower)(napi_env env, const char *code, const char *message);

__attribute__((format(printf, 3, 4))) static void refuse(napi_env env, thrower throw, const char *format, ...) {
  char message[128];
  va_list values;
  va_start(values, format);
  vsnprintf(message, sizeof message, format, values);
  va_end(values);
  throw(env, NULL, message);
}

#define WRONG_TYPE(...) (refuse(env, napi_throw_type_error, __VA_ARGS__), false)
#define OUT_OF_RANGE(...) (refuse(env, napi_throw_range_error, __VA_ARGS__), false)

static bool read_bytes(napi_env env, napi_value value, const char *name, uint8_t **bytes, size_t *size) {
  napi_typedarray_type type;
  napi_value buffer;
  void *data;
  bool is_array = false, is_unshared = false, is_detached = true;
  napi_is_typedarray(env, value, &is_array);
  if (!is_array || napi_get_typedarray_info(env, value, &type, size, &data, &buffer, NULL) != napi_ok ||
      type != napi_uint8_array) {
    return WRONG_TYPE("%s must be a Uint8Array.", name);
  }
  // Another thread could change a shared record between its hash and its use.
  napi_is_arraybuffer(env, buffer, &is_unshared);
  if (!is_unshared) return WRONG_TYPE("%s must not be in shared memory. Copy it first.", name);
  napi_is_detached_arraybuffer(env, buffer, &is_detached);
  if (is_detached) return WRONG_TYPE("%s is detached from its memory.", name);

  static uint8_t empty;
  *bytes = *size ? data : &empty; // never NULL, which memcpy forbids
  return true;
}

static bool read_sized(napi_env env, napi_value value, const char *name, size_t expected, uint8_t **bytes) {
  size_t size;
  if (!read_bytes(env, value, name, bytes, &size)) return false;
  return size == expected || OUT_OF_RANGE("%s must be %zu bytes, got %zu.", name, expected, size);
}

static bool read_integer(napi_env env, napi_value value, const char *name, uint64_t least, uint64_t most,
                         uint64_t *integer) {
  double number;
  if (napi_get_value_double(env, value, &number) != napi_ok) return WRONG_TYPE("%s must be a number.", name);
  if (!(number >= (double)least && number <= (double)most) || number != (double)(uint64_t)number) {
    return OUT_OF_RANGE("%s must be an integer from %" PRIu64 " to %" PRIu64 ".", name, least, most);
  }
  *integer = (uint64_t)number;
  return true;
}

static bool read_records(napi_env env, napi_value value, job *job) {
  uint8_t *records;
  size_t size;
  if (!read_bytes(env, value, "records", &records, &size)) return false;
  if (size % RECORD_SIZE != 0 || size / RECORD_SIZE > MAX_SLICE) {
    return OUT_OF_RANGE("records must be at most %d times %d bytes, got %zu.", MAX_SLICE, RECORD_SIZE, size);
  }
  job->records = records;
  job->count = size / RECORD_SIZE;
  return true;
}

static bool read_seed(napi_env env, napi_value value, job *job) {
  napi_valuetype type;
  uint8_t *seed;
  if (napi_typeof(env, value, &type) == napi_ok && type == napi_undefined) return true;
  if (!read_sized(env, value, "seed", SEED_SIZE, &seed)) return false;
  job->seed = seed;
  return true;
}

static bool read_query(napi_env env, const napi_value *arguments, prefix_query *query) {
  uint8_t *point, *prefix;
  uint64_t bits, count;
  if (!read_sized(env, arguments[0], "point", POINT_SIZE, &point) ||
      !read_sized(env, arguments[1], "prefix", PREFIX_SIZE, &prefix) ||
      !read_integer(env, arguments[2], "bits", 1, MAX_PREFIX_BITS, &bits) ||
      !read_integer(env, arguments[4], "count", 1, MAX_PREFIX_COUNT, &count) ||
      !read_integer(env, arguments[3], "start", 0, MAX_SAFE_INTEGER - count, &query->start)) {
    return false;
  }
  memcpy(query->point, point, POINT_SIZE);
  memcpy(query->prefix, prefix, PREFIX_SIZE);
  query->bits = (uint32_t)bits;
  query->count = (uint32_t)count;
  return true;
}

bool read_inputs(napi_env env, const napi_value *arguments, job *job, const napi_value **rest) {
  if (job->operation == FIND_PREFIX) {
    *rest = &arguments[5];
    return read_query(env, arguments, &job->query);
  }
  *rest = &arguments[job->operation == VERIFY ? 2 : 1];
  return read_records(env, arguments[0], job) && (job->operation == RECOVER || read_seed(env, arguments[1], job));
}

static bool overlap(const uint8_t *a, size_t a_size, const uint8_t *b, size_t b_size) {
  return (uintptr_t)a < (uintptr_t)b + b_size && (uintptr_t)b < (uintptr_t)a + a_size;
}

bool read_output(napi_env env, napi_value value, job *job) {
  const char *name = job->operation == VERIFY ? "verdicts" : "points";
  size_t size = job_output_size(job);
  if (!read_sized(env, value, name, size, &job->output)) return false;
  if (overlap(job->output, size, job->records, job->count * RECORD_SIZE) ||
      (job->seed && overlap(job->output, size, job->seed, SEED_SIZE))) {
    return OUT_OF_RANGE("%s must not overlap an input.", name);
  }
  return true;
}
