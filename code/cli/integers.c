#include "cli/integers.h"

#include <gmp.h>
#include <stdlib.h>

#include "cli/cli.h"

static void *reallocate(void *old, size_t old_size, size_t size) {
  (void)old_size;
  void *memory = realloc(old, size);
  if (!memory) cli_fail("out of memory");
  return memory;
}

static void *allocate(size_t size) { return reallocate(NULL, 0, size); }

void cli_guard_integers(void) { mp_set_memory_functions(allocate, reallocate, NULL); }
