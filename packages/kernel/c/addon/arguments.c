// Checks every argument before the kernel sees it.
#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>

#include "addon/binding.h"

typedef napi_status (*thrower)(napi_env env, const char *code, const char *message);

#ifdef __MINGW32__ // where `printf` names Microsoft's dialect, which has no %zu
#define PRINTF_DIALECT __MINGW_PRINTF_FORMAT
#else
#define PRINTF_DIALECT printf
#endif

__attribute__((format(PRINTF_DIALECT, 3, 4))) static void refuse(napi_env env, thrower throw, const char *format, ...) {
  char message[128];
  va_list values;
  va_start(values, format);
  vsnprintf(message, sizeof message, format, values);
  va_end(values);
  throw(env, NULL, message);
}

#define WRONG_TYPE(...) (refuse(env, napi_throw_type_error, __VA_ARGS__), false)
#define OUT_OF_RANGE(...) (refuse(env, napi_throw_range_error, __VA_ARGS__), false)

bool read_call(napi_env env, napi_callback_info info, size_t count, napi_value *arguments, const void **context) {
  return napi_get_cb_info(env, info, &count, arguments, NULL, (void **)context) == napi_ok ||
         WRONG_TYPE("The arguments could not be read.");
}

bool read_path_name(napi_env env, napi_callback_info info, char name[PATH_NAME_SIZE]) {
  napi_value argument;
  if (!read_call(env, info, 1, &argument, NULL)) return false;
  return napi_get_value_string_utf8(env, argument, name, PATH_NAME_SIZE, NULL) == napi_ok ||
         WRONG_TYPE("path must be a string.");
}

bool read_bytes(napi_env env, napi_value value, const char *name, span *bytes) {
  napi_typedarray_type type;
  napi_value buffer;
  void *data;
  if (napi_get_typedarray_info(env, value, &type, &bytes->size, &data, &buffer, NULL) != napi_ok ||
      type != napi_uint8_array) {
    return WRONG_TYPE("%s must be a Uint8Array.", name);
  }
  // Another thread could change a shared record between its hash and its use.
  bool is_unshared = false, is_detached = true;
  napi_is_arraybuffer(env, buffer, &is_unshared);
  if (!is_unshared) return WRONG_TYPE("%s must not be in shared memory. Copy it first.", name);

  static uint8_t empty;
  bytes->data = bytes->size ? data : &empty; // never NULL, which memcpy forbids
  if (bytes->size) return true;
  napi_is_detached_arraybuffer(env, buffer, &is_detached);
  return !is_detached || WRONG_TYPE("%s is detached from its memory.", name);
}

bool read_sized(napi_env env, napi_value value, const char *name, size_t size, span *bytes) {
  if (!read_bytes(env, value, name, bytes)) return false;
  return bytes->size == size || OUT_OF_RANGE("%s must be %zu bytes, got %zu.", name, size, bytes->size);
}

bool read_optional(napi_env env, napi_value value, const char *name, size_t size, span *bytes) {
  napi_valuetype type;
  *bytes = (span){NULL, 0};
  if (napi_typeof(env, value, &type) == napi_ok && type == napi_undefined) return true;
  return read_sized(env, value, name, size, bytes);
}

bool read_items(napi_env env, napi_value value, const char *name, size_t item_size, size_t most, span *bytes) {
  if (!read_bytes(env, value, name, bytes)) return false;
  if (bytes->size % item_size == 0 && bytes->size / item_size <= most) return true;
  return OUT_OF_RANGE("%s must be at most %zu times %zu bytes, got %zu.", name, most, item_size, bytes->size);
}

bool read_integer(napi_env env, napi_value value, const char *name, uint64_t least, uint64_t most, uint64_t *integer) {
  double number;
  if (napi_get_value_double(env, value, &number) != napi_ok) return WRONG_TYPE("%s must be a number.", name);
  if (!(number >= (double)least && number <= (double)most) || number != (double)(uint64_t)number) {
    return OUT_OF_RANGE("%s must be an integer from %" PRIu64 " to %" PRIu64 ".", name, least, most);
  }
  *integer = (uint64_t)number;
  return true;
}

static bool overlap(span a, span b) {
  return (uintptr_t)a.data < (uintptr_t)b.data + b.size && (uintptr_t)b.data < (uintptr_t)a.data + a.size;
}

bool read_output(napi_env env, napi_value value, const char *name, job *job) {
  if (!read_sized(env, value, name, job->output.size, &job->output)) return false;
  for (int i = 0; i < MAX_INPUTS; i++) {
    if (overlap(job->output, job->inputs[i])) return OUT_OF_RANGE("%s must not overlap an input.", name);
  }
  return true;
}
