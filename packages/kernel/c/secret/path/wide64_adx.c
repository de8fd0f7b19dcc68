// The secret layer on wide64 for x86-64 with BMI2 and ADX.
#define FIELD_WIDE64_ADX

#include "secret/path/one_lane.h"

const secret_path SECRET_WIDE64_ADX_PATH = {prepare_secret, run_and_wipe, ecdh_many_and_wipe};
