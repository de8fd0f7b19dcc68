// The addon's exports. `Addon` in src/addon-kernel.ts gives their types.
#include "addon/binding.h"

enum { MAX_ARGUMENTS = 6 };

static napi_value call(napi_env env, napi_callback_info info, operation operation, bool in_background) {
  napi_value arguments[MAX_ARGUMENTS], result = NULL;
  const napi_value *last;
  size_t count = MAX_ARGUMENTS;
  void *path;
  if (napi_get_cb_info(env, info, &count, arguments, NULL, &path) != napi_ok) return NULL;

  job job = {.path = path, .operation = operation};
  if (!read_inputs(env, arguments, &job, &last)) return NULL;
  if (in_background) {
    start_in_background(env, &job, *last);
    return NULL;
  }
  if (operation != FIND_PREFIX && !read_output(env, *last, &job)) return NULL;
  if (!run_job(&job)) {
    throw_out_of_memory(env);
  } else if (operation != RECOVER) {
    napi_create_int32(env, job.result, &result);
  }
  return result;
}

#define METHOD(name, operation, in_background) \
  static napi_value name(napi_env env, napi_callback_info info) { return call(env, info, operation, in_background); }

METHOD(verify, VERIFY, false)
METHOD(recover, RECOVER, false)
METHOD(find_prefix, FIND_PREFIX, false)
METHOD(verify_in_background, VERIFY, true)
METHOD(recover_in_background, RECOVER, true)
METHOD(find_prefix_in_background, FIND_PREFIX, true)

static bool add_function(napi_env env, napi_value object, const char *name, napi_callback callback, const void *data) {
  napi_value function;
  return napi_create_function(env, name, NAPI_AUTO_LENGTH, callback, (void *)data, &function) == napi_ok &&
         napi_set_named_property(env, object, name, function) == napi_ok;
}

static napi_value open_by_name(napi_env env, napi_callback_info info) {
  napi_value argument, object, threads;
  size_t count = 1;
  char name[16];
  if (napi_get_cb_info(env, info, &count, &argument, NULL, NULL) != napi_ok ||
      napi_get_value_string_utf8(env, argument, name, sizeof name, NULL) != napi_ok) {
    napi_throw_type_error(env, NULL, "path must be a string.");
    return NULL;
  }
  const kernel_path *path = open_path(name);
  if (!path) return NULL;
  bool made = napi_create_object(env, &object) == napi_ok &&
              napi_create_uint32(env, (uint32_t)pool_size(), &threads) == napi_ok &&
              napi_set_named_property(env, object, "threads", threads) == napi_ok &&
              add_function(env, object, "verify", verify, path) &&
              add_function(env, object, "recover", recover, path) &&
              add_function(env, object, "findPrefix", find_prefix, path) &&
              add_function(env, object, "verifyInBackground", verify_in_background, path) &&
              add_function(env, object, "recoverInBackground", recover_in_background, path) &&
              add_function(env, object, "findPrefixInBackground", find_prefix_in_background, path);
  return made ? object : NULL;
}

NAPI_MODULE_INIT() { return add_function(env, exports, "open", open_by_name, NULL) ? exports : NULL; }
