// A planted fault. Forced into a path with -include, it makes every weight 1, and the tests must then notice.
#pragma once

#include "protocol/weights.h"

#define next_weight(source, weight) ((void)(source), *(weight) = U256_ONE)
