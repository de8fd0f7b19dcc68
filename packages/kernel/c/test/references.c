// Counts the references that addon/job.c holds to thread-safe functions. Its calls are renamed to these.
// With wiping.c it makes an addon, which prints the count when the process exits.
#include <stdatomic.h>
#include <stdio.h>

#include "addon/binding.h"

static atomic_int taken, given_back;

napi_status counted_create(napi_env env, napi_value function, napi_value resource, napi_value name, size_t queue_size,
                           size_t references, void *finalize_data, napi_finalize finalize, void *context,
                           napi_threadsafe_function_call_js call, napi_threadsafe_function *result) {
  taken += (int)references;
  return napi_create_threadsafe_function(env, function, resource, name, queue_size, references, finalize_data, finalize,
                                         context, call, result);
}

napi_status counted_call(napi_threadsafe_function function, void *data, napi_threadsafe_function_call_mode mode) {
  napi_status status = napi_call_threadsafe_function(function, data, mode);
  given_back += status == napi_closing; // Node takes the reference back itself.
  return status;
}

napi_status counted_release(napi_threadsafe_function function, napi_threadsafe_function_release_mode mode) {
  given_back++;
  return napi_release_threadsafe_function(function, mode);
}

__attribute__((destructor)) static void report(void) { fprintf(stderr, "%d of %d released\n", given_back, taken); }
