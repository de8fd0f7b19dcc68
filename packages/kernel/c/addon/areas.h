// The public paths, and the work areas that they run in.
// All state is shared by the whole process, however many worker threads load the addon.
#pragma once

#include "kernel.h"

// Looks at the CPU, once, which also chooses `sha256_compress`. Call it before the rest.
void find_paths(void);

// The named path if this CPU runs it, or NULL.
const kernel_path *open_path(const char *name);

// A work area for one call of `path`, which is then prepared. Waits if all are taken. NULL if there is no memory for
// any.
void *borrow_area(const kernel_path *path);
void return_area(void *work);

// How many work areas may exist at once.
size_t work_area_limit(void);
