// The secret layer on wide64 in plain C, for any 64-bit CPU.
#include "secret/path/one_lane.h"

const secret_path SECRET_WIDE64_PATH = {prepare_secret, run_and_wipe, ecdh_many_and_wipe};
