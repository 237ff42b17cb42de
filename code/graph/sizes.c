#include "graph/sizes.h"

#include <stdbool.h>

static bool is_digit(char c) { return c >= '0' && c <= '9'; }

size_t cg_sizes_parse(const char **text, char separator, uint32_t *sizes, size_t most) {
  size_t count = 0;
  for (const char *at = *text; count < most && is_digit(*at); at++) {
    uint64_t value = 0;
    for (; is_digit(*at); at++)
      if (value < UINT32_MAX) value = 10 * value + (uint64_t)(*at - '0');
    sizes[count++] = value < UINT32_MAX ? (uint32_t)value : UINT32_MAX;
    if (*at != separator) {
      *text = at;
      return count;
    }
  }
  return 0;
}
