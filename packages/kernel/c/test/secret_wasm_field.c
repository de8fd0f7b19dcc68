// The secret layer on the wasm field, compiled natively, where sanitizers can watch it.
#define FIELD_WASM

#include "secret/path/one_lane.h"

const secret_path SECRET_WASM_FIELD_PATH = {prepare_secret, run_and_wipe, ecdh_many_and_wipe};
