// The addon's exports. `Addon` in src/addon-kernel.ts gives their types.
#include "addon/areas.h"
#include "addon/binding.h"
#include "addon/pool.h"
#include "addon/system.h"

static const method EXPORTS[] = {
    {"open", open_public},
#ifdef KERNEL_SECRET // Test builds of the public kernel do without it.
    {"openSecret", open_secret},
#endif
    {NULL, NULL},
};

static bool add_methods(napi_env env, napi_value object, const method *methods, const void *context) {
  for (const method *next = methods; next->name; next++) {
    napi_value function;
    if (napi_create_function(env, next->name, NAPI_AUTO_LENGTH, next->call, (void *)context, &function) != napi_ok ||
        napi_set_named_property(env, object, next->name, function) != napi_ok) {
      return false;
    }
  }
  return true;
}

napi_value create_path_object(napi_env env, const method *methods, const void *context) {
  napi_value object, threads;
  bool made = napi_create_object(env, &object) == napi_ok &&
              napi_create_uint32(env, (uint32_t)pool_size(), &threads) == napi_ok &&
              napi_set_named_property(env, object, "threads", threads) == napi_ok &&
              add_methods(env, object, methods, context);
  return made ? object : NULL;
}

NAPI_MODULE_INIT() {
  // Node unloads an addon with the last worker that used it. That would take the code from under the pool's threads,
  // and lose the work areas.
  if (!pin_library()) {
    napi_throw_error(env, NULL, "The system would not keep the kernel addon loaded.");
    return NULL;
  }
  find_paths();
  return add_methods(env, exports, EXPORTS, NULL) ? exports : NULL;
}
