// The CPU quota that Linux's control groups give this process, as in a container.
#pragma once

#include <stddef.h>

// The tightest quota of its group and of those above it, in cores, rounded up. SIZE_MAX if it can see none.
size_t cores_in_quota(void);
