// The addon's own threads, shared by the whole process. libuv's pool has four in all, which files and DNS need too.
#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef struct task {
  struct task *next;
  void (*run)(struct task *);
} task;

// How many tasks run at once. Settled at the first call.
size_t pool_size(void);

// Queues a task for the pool, whose threads start as they are needed. False if none can be started.
bool pool_submit(task *task);
