#include "base/grow.h"

#include <stdlib.h>
#include <string.h>

bool cg_grow(void *items, size_t count, size_t *capacity, size_t size) {
  if (count < *capacity) return true;
  void *array;
  memcpy(&array, items, sizeof array);
  array = realloc(array, (2 * *capacity + 64) * size);
  if (!array) return false;
  *capacity = 2 * *capacity + 64;
  memcpy(items, &array, sizeof array);
  return true;
}
