// What both builds of wide64 make their path of.
#pragma once

#include "secret/operations.h"
#include "secret/path/wipe.h"

OUT_OF_LINE secret_status run_deeper(secret_operation operation, secret_call *call, secret_blinding *blinding,
                                     const public_message *message) {
  return DEEPER(run_operation(operation, call, blinding, message));
}

static secret_status run_and_wipe(secret_operation operation, secret_call *call, secret_blinding *blinding,
                                  const uint8_t *message, size_t message_size) {
  secret_status status = run_deeper(operation, call, blinding, &(public_message){message, message_size});
  wipe_below(operation >= SECRET_ADD && operation <= SECRET_NEGATE ? SCALAR_STACK : POINT_STACK);
  return status;
}
