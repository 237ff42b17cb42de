#include "graph/closure.h"

#include <stdlib.h>

void cg_closure_beyond(cg_closure closure, const corrugate_graph *graph, uint32_t v,
                       uint64_t *row) {
  for (uint32_t e = graph->above.start[v]; e < graph->above.start[v + 1]; e++) {
    const uint64_t *higher = closure.bits + graph->above.vertex[e] * closure.words;
    for (size_t word = 0; word < closure.words; word++) row[word] |= higher[word];
  }
}

/* From the top down, so that the rows of the upper neighbours are finished. */
cg_closure cg_closure_of(const corrugate_graph *graph) {
  const size_t words = graph->n / 64 + 1;
  const cg_closure closure = {words, calloc(graph->n * words, sizeof(uint64_t))};
  for (uint32_t k = graph->n; closure.bits && k-- > 0;) {
    const uint32_t v = graph->order[k];
    uint64_t *row = closure.bits + v * words;
    cg_closure_beyond(closure, graph, v, row);
    for (uint32_t e = graph->above.start[v]; e < graph->above.start[v + 1]; e++)
      row[graph->above.vertex[e] / 64] |= UINT64_C(1) << graph->above.vertex[e] % 64;
  }
  return closure;
}
