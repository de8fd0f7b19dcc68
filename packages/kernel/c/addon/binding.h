// What a file of operations needs to face JavaScript. A function that returns false has thrown.
#pragma once

#define NAPI_VERSION 8
#ifdef _WIN32
#define NAPI_EXTERN __declspec(dllimport) // windows.c lists the functions that are used.
#endif

#include <node_api.h>
#include <stdbool.h>
#include <stdint.h>

// addon.c: the exports, and the objects that they return.

napi_value open_public(napi_env env, napi_callback_info info);
napi_value open_secret(napi_env env, napi_callback_info info);

typedef struct {
  const char *name;
  napi_callback call;
} method;

// An object with `threads` and the methods, up to one without a name. `read_call` gives each of them `context`.
napi_value create_path_object(napi_env env, const method *methods, const void *context);

// arguments.c: these run no JavaScript, so the bytes that they point at stay in place until the call returns.

typedef struct {
  uint8_t *data;
  size_t size;
} span;

enum { PATH_NAME_SIZE = 16 };

// The first `count` arguments, with undefined for the missing. `context` may be NULL.
bool read_call(napi_env env, napi_callback_info info, size_t count, napi_value *arguments, const void **context);
// The one argument of an `open` function.
bool read_path_name(napi_env env, napi_callback_info info, char name[PATH_NAME_SIZE]);
// A Uint8Array that is neither shared nor detached. Its `data` is never NULL.
bool read_bytes(napi_env env, napi_value value, const char *name, span *bytes);
bool read_sized(napi_env env, napi_value value, const char *name, size_t size, span *bytes);
// The same, or undefined, for which `data` is NULL.
bool read_optional(napi_env env, napi_value value, const char *name, size_t size, span *bytes);
// At most `most` items of `item_size` bytes, end to end.
bool read_items(napi_env env, napi_value value, const char *name, size_t item_size, size_t most, span *bytes);
bool read_integer(napi_env env, napi_value value, const char *name, uint64_t least, uint64_t most, uint64_t *integer);

// job.c: one operation as plain data, which can run on this thread or on the pool.

enum { MAX_INPUTS = 4, MAX_NUMBERS = 4 };

typedef struct job {
  // May run on any thread, so it must not use Node-API. False if it could not get memory.
  bool (*run)(struct job *job);
  const void *context; // must last as long as the process
  span inputs[MAX_INPUTS];
  uint64_t numbers[MAX_NUMBERS];
  span output;
  int32_t result;
  bool secret; // The pool's copies of the inputs and the output are wiped, however the job ends.
} job;

// Points `job->output` at the caller's array, which must have `job->output.size` bytes and overlap no input.
bool read_output(napi_env env, napi_value value, const char *name, job *job);

// Runs the job on this thread, and returns its `result`.
napi_value run_now(napi_env env, job *job);

// What `done` is given.
typedef enum { REPLY_OUTPUT, REPLY_RESULT } reply_kind;

// Runs a copy of the job and its inputs on the pool, with `output.size` bytes of zeros for its output. Then calls
// `done(reply)` on this thread, or `done()` if memory ran out. Returns undefined.
napi_value run_in_background(napi_env env, const job *job, reply_kind kind, napi_value done);
