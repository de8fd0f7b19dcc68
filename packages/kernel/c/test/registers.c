// An addon whose `save(bytes)` writes this thread's vector registers, as a signal would write them to the stack.
#include "addon/binding.h"

// The components of XSAVE: xmm, the high halves of ymm and of zmm, and zmm16 to zmm31.
enum { VECTOR_COMPONENTS = 0xc6, AREA_SIZE = 4096 };

static napi_value save(napi_env env, napi_callback_info info) {
  static _Alignas(64) volatile uint8_t area[AREA_SIZE];
  __asm__ volatile("xsave %0" : "+m"(area) : "a"(VECTOR_COMPONENTS), "d"(0));
  size_t count = 1, size = 0;
  napi_value bytes;
  void *data = NULL;
  napi_get_cb_info(env, info, &count, &bytes, NULL, NULL);
  napi_get_typedarray_info(env, bytes, NULL, &size, &data, NULL, NULL);
  for (size_t i = 0; i < size && i < AREA_SIZE; i++) {
    ((uint8_t *)data)[i] = area[i];
    area[i] = 0;
  }
  return NULL;
}

NAPI_MODULE_INIT() {
  napi_value function;
  napi_create_function(env, "save", NAPI_AUTO_LENGTH, save, NULL, &function);
  napi_set_named_property(env, exports, "save", function);
  return exports;
}
