#include "support/fillings.h"

#include <stdlib.h>

enum { MOST = 1 << 19 };

static void extend(const corrugate_graph *graph, uint32_t placed, uint64_t rank, uint64_t code,
                   fillings *all) {
  if (rank == graph->n) {
    assert_true(all->count < MOST);
    all->code[all->count++] = code;
  }
  for (uint32_t v = 0; v < graph->n; v++) {
    bool ready = !(placed >> v & 1);
    for (uint32_t e = graph->below.start[v]; e < graph->below.start[v + 1]; e++)
      ready &= placed >> graph->below.vertex[e] & 1;
    if (ready) extend(graph, placed | 1U << v, rank + 1, code | rank << 4 * v, all);
  }
}

static int ascending(const void *a, const void *b) {
  const uint64_t x = *(const uint64_t *)a, y = *(const uint64_t *)b;
  return (x > y) - (x < y);
}

fillings list_fillings(const corrugate_graph *graph) {
  fillings all = {0, allocate(MOST, sizeof(uint64_t))};
  assert_true(graph->n <= 16);
  extend(graph, 0, 0, 0, &all);
  qsort(all.code, all.count, sizeof *all.code, ascending);
  return all;
}

size_t find_filling(fillings all, uint32_t n, const uint32_t *ranks) {
  uint64_t code = 0;
  for (uint32_t v = 0; v < n; v++) code |= (uint64_t)(ranks[v] - 1) << 4 * v;
  const uint64_t *found = bsearch(&code, all.code, all.count, sizeof code, ascending);
  assert_non_null(found);
  return (size_t)(found - all.code);
}
