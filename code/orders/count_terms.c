#include "orders/count_terms.h"

#include <stdlib.h>
#include <string.h>

enum { FIRST_BITS = 6 };

bool cg_sum_grow(cg_sum *sum) {
  const size_t slots = sum->slots ? 2 * sum->slots : 1 << FIRST_BITS;
  if (slots > sum->room) {
    cg_term *term = slots > UINT32_MAX ? NULL : realloc(sum->term, slots / 4 * sizeof *term);
    if (!term) return false;
    sum->term = term;
    uint32_t *slot = realloc(sum->slot, slots * sizeof *slot);
    if (!slot) return false;
    sum->slot = slot;
    sum->room = slots;
  }
  sum->slots = slots;
  sum->shift = 64 - __builtin_ctzll(slots);
  memset(sum->slot, 0, slots * sizeof *sum->slot);
  for (size_t k = 0; k < sum->count; k++) *cg_sum_slot(sum, sum->term[k].powers) = (uint32_t)k + 1;
  return true;
}

/* The next sum is likely to be of the same size, unless this one was small for its table. */
void cg_sum_clear(cg_sum *sum) {
  if (sum->slots > 16 * sum->count + (1 << FIRST_BITS)) {
    sum->slots /= 2;
    sum->shift++;
  }
  if (sum->slots) memset(sum->slot, 0, sum->slots * sizeof *sum->slot);
  sum->count = 0;
}

void cg_sum_release(cg_sum *sum) {
  free(sum->term);
  free(sum->slot);
}
