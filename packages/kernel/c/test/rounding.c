// An addon that changes the calling thread's rounding mode, as a careless library might.
#include <fenv.h>
#include <node_api.h>

static napi_value set_mode(napi_env env, napi_callback_info info) {
  void *mode;
  napi_get_cb_info(env, info, NULL, NULL, NULL, &mode);
  fesetround(*(const int *)mode);
  return NULL;
}

NAPI_MODULE_INIT() {
  static int modes[] = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
  static const char *const NAMES[] = {"nearest", "upward", "downward", "towardZero"};
  for (int i = 0; i < 4; i++) {
    napi_value function;
    napi_create_function(env, NAMES[i], NAPI_AUTO_LENGTH, set_mode, &modes[i], &function);
    napi_set_named_property(env, exports, NAMES[i], function);
  }
  return exports;
}
