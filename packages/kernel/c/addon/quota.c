// /proc/self/cgroup names the process's group in each hierarchy, and /proc/self/mountinfo says where that is mounted.
// Version 2 has one hierarchy. In version 1 the quota belongs to the one with the `cpu` controller.
#include "addon/quota.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/compiler.h"

#ifndef FILE_ROOT // A test sets up files of its own.
#define FILE_ROOT ""
#endif

typedef struct {
  const char *group;
  bool is_v2;
} membership;

static bool is_digit(char character) { return character >= '0' && character <= '9'; }

static bool is_listed(const char *name, char *commas) {
  for (char *next; (next = strsep(&commas, ","));) {
    if (strcmp(next, name) == 0) return true;
  }
  return false;
}

// The number in that column of a file's first line, or 0 for anything else, such as "max" and "-1".
// Read by hand, since glibc 2.38 gave strtoull and scanf new symbols, which older systems lack.
static uint64_t read_number(const char *folder, const char *name, int column) {
  char path[PATH_MAX], line[64], *rest = line;
  if (snprintf(path, sizeof path, FILE_ROOT "%s/%s", folder, name) >= (int)sizeof path) return 0;
  FILE *file = fopen(path, "re");
  if (!file) return 0;
  if (!fgets(line, sizeof line, file)) rest = NULL;
  fclose(file);
  while (column-- > 0) strsep(&rest, " ");
  uint64_t number = 0;
  for (; rest && is_digit(*rest); rest++) number = 10 * number + (uint64_t)(*rest - '0');
  return number;
}

static size_t cores_of_group(const char *folder, bool is_v2) {
  uint64_t quota = is_v2 ? read_number(folder, "cpu.max", 0) : read_number(folder, "cpu.cfs_quota_us", 0);
  uint64_t period = is_v2 ? read_number(folder, "cpu.max", 1) : read_number(folder, "cpu.cfs_period_us", 0);
  return quota && period ? (quota - 1) / period + 1 : SIZE_MAX;
}

// The mount shows the group `root` and those below it. In a container, that is often the process's own.
static size_t cores_in_mount(const char *mount_point, const char *root, const char *group, bool is_v2) {
  size_t hidden = strcmp(root, "/") == 0 ? 0 : strlen(root), cores = SIZE_MAX;
  if (strncmp(group, root, hidden) != 0 || (group[hidden] != '/' && group[hidden] != '\0')) return cores;
  char folder[PATH_MAX];
  if (snprintf(folder, sizeof folder, "%s%s", mount_point, group + hidden) >= (int)sizeof folder) return cores;
  for (;;) {
    size_t here = cores_of_group(folder, is_v2);
    cores = MIN(cores, here);
    char *last_slash = strrchr(folder + strlen(mount_point), '/');
    if (!last_slash) return cores;
    *last_slash = '\0';
  }
}

// mountinfo writes a space or a backslash as a backslash and three octal digits.
static char *unescape(char *text) {
  char *to = text;
  for (const char *from = text; *from; to++) {
    bool is_escape = from[0] == '\\' && is_digit(from[1]) && is_digit(from[2]) && is_digit(from[3]);
    *to = is_escape ? (char)((from[1] - '0') << 6 | (from[2] - '0') << 3 | (from[3] - '0')) : *from;
    from += is_escape ? 4 : 1;
  }
  *to = '\0';
  return text;
}

// Splits off `count` fields, and leaves the rest in `*line`. False if there are fewer.
static bool split(char **line, const char *separators, char **fields, int count) {
  for (int i = 0; i < count; i++) fields[i] = strsep(line, separators);
  return fields[count - 1] != NULL;
}

// A line is "ID PARENT DEVICE ROOT MOUNT_POINT ... - TYPE SOURCE OPTIONS".
static size_t cores_by_mount_line(char *line, const membership *of) {
  enum { ROOT = 3, MOUNT_POINT, PLACE_FIELDS };
  enum { TYPE = 2, OPTIONS = 4, KIND_FIELDS };
  char *place[PLACE_FIELDS], *kind[KIND_FIELDS], *tail = strstr(line, " - ");
  if (!split(&tail, " \n", kind, KIND_FIELDS) || !split(&line, " ", place, PLACE_FIELDS)) return SIZE_MAX;
  if (strcmp(kind[TYPE], of->is_v2 ? "cgroup2" : "cgroup") != 0) return SIZE_MAX;
  if (!of->is_v2 && !is_listed("cpu", kind[OPTIONS])) return SIZE_MAX;
  return cores_in_mount(unescape(place[MOUNT_POINT]), unescape(place[ROOT]), of->group, of->is_v2);
}

static size_t least_by_line(const char *path, size_t (*read)(char *, const membership *), const membership *of) {
  FILE *file = fopen(path, "re");
  if (!file) return SIZE_MAX;
  char *line = NULL;
  size_t capacity = 0, cores = SIZE_MAX;
  while (getline(&line, &capacity, file) > 0) {
    size_t here = read(line, of);
    cores = MIN(cores, here);
  }
  free(line);
  fclose(file);
  return cores;
}

// A line is "ID:CONTROLLERS:GROUP", with no controllers in version 2.
static size_t cores_by_group_line(char *line, const membership *unused) {
  (void)unused;
  enum { CONTROLLERS = 1, FIELDS };
  char *fields[FIELDS];
  if (!split(&line, ":", fields, FIELDS) || !line) return SIZE_MAX;
  membership of = {.group = strsep(&line, "\n"), .is_v2 = *fields[CONTROLLERS] == '\0'};
  if (!of.is_v2 && !is_listed("cpu", fields[CONTROLLERS])) return SIZE_MAX;
  return least_by_line(FILE_ROOT "/proc/self/mountinfo", cores_by_mount_line, &of);
}

size_t cores_in_quota(void) { return least_by_line(FILE_ROOT "/proc/self/cgroup", cores_by_group_line, NULL); }
