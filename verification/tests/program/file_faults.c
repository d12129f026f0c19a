/* Preloaded into the program, this makes the file system misbehave as clusters' do. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

/* With FAULT_LOCK set, every lock of a folder fails with that error number. */
int lockf(int descriptor, int command, long length) {
  const char* error = getenv("FAULT_LOCK");
  if (!error) return ((int (*)(int, int, long))dlsym(RTLD_NEXT, "lockf"))(descriptor, command, length);
  errno = atoi(error);
  return -1;
}

/* With FAULT_OPEN set, opening a path that holds FAULT_PATH fails with that error number, even for root. */
static int refused(const char* path) {
  const char* error = getenv("FAULT_OPEN");
  if (!error || !strstr(path, getenv("FAULT_PATH"))) return 0;
  errno = atoi(error);
  return 1;
}

#define REFUSING_OPEN(name)                                                                              \
  int name(const char* path, int flags, int mode) {                                                      \
    return refused(path) ? -1                                                                            \
                         : ((int (*)(const char*, int, int))dlsym(RTLD_NEXT, #name))(path, flags, mode); \
  }
REFUSING_OPEN(open)
REFUSING_OPEN(open64)

#define REFUSING_FOPEN(name)                                                                           \
  void* name(const char* path, const char* mode) {                                                     \
    return refused(path) ? NULL                                                                        \
                         : ((void* (*)(const char*, const char*))dlsym(RTLD_NEXT, #name))(path, mode); \
  }
REFUSING_FOPEN(fopen)
REFUSING_FOPEN(fopen64)
