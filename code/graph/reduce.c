/* Transitive reduction, so that implied edges change neither a sample nor its cost. */
#include <stdlib.h>
#include <string.h>

#include "graph/closure.h"

enum { MOST_VERTICES = 16384, MOST_WORK = 1 << 29 /* words */ };

/* An edge is implied if its upper end lies above another upper neighbour. */
static size_t list_covers(const corrugate_graph *graph, cg_closure closure, corrugate_edge *edges) {
  size_t count = 0;
  for (uint32_t v = 0; v < graph->n; v++) {
    uint64_t implied[MOST_VERTICES / 64 + 1];
    memset(implied, 0, closure.words * sizeof *implied);
    cg_closure_beyond(closure, graph, v, implied);
    for (uint32_t e = graph->above.start[v]; e < graph->above.start[v + 1]; e++) {
      const uint32_t w = graph->above.vertex[e];
      if (!(implied[w / 64] >> w % 64 & 1)) edges[count++] = (corrugate_edge){v, w};
    }
  }
  return count;
}

corrugate_status cg_graph_reduce(corrugate_graph **graph, corrugate_error *error) {
  corrugate_graph *whole = *graph;
  const size_t words = whole->n / 64 + 1, edges = whole->above.start[whole->n];
  if (whole->n > MOST_VERTICES || edges * words > MOST_WORK) return CORRUGATE_OK;
  const cg_closure closure = cg_closure_of(whole);
  corrugate_edge *covers = calloc(edges + 1, sizeof *covers);
  corrugate_status status = closure.bits && covers ? CORRUGATE_OK : CG_NO_MEMORY(error);
  *graph = NULL;
  if (!status) {
    const size_t count = list_covers(whole, closure, covers);
    status = cg_graph_build(whole->n, covers, count, whole->labels, graph, error);
    whole->labels = NULL;
  }
  corrugate_graph_free(whole);
  free(closure.bits);
  free(covers);
  return status;
}
