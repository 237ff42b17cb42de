/* Transitive reduction, so that implied edges change neither a sample nor its cost. */
#include <stdlib.h>

#include "graph/graph.h"

enum { MOST_VERTICES = 16384, MOST_WORK = 1 << 29 /* words */ };

/* From the top down, with one row of bits for all that lies above each vertex. An edge is implied
 * if its upper end lies above another upper neighbour. */
static size_t list_covers(const corrugate_graph *graph, size_t words, uint64_t *higher,
                          corrugate_edge *edges) {
  const cg_adjacency *above = &graph->above;
  size_t count = 0;
  for (uint32_t k = graph->n; k-- > 0;) {
    const uint32_t v = graph->order[k];
    uint64_t *row = higher + v * words;
    for (uint32_t e = above->start[v]; e < above->start[v + 1]; e++)
      for (size_t word = 0; word < words; word++)
        row[word] |= higher[above->vertex[e] * words + word];
    for (uint32_t e = above->start[v]; e < above->start[v + 1]; e++) {
      const uint32_t w = above->vertex[e];
      if (!(row[w / 64] >> w % 64 & 1)) edges[count++] = (corrugate_edge){v, w};
      row[w / 64] |= UINT64_C(1) << w % 64;
    }
  }
  return count;
}

corrugate_status cg_graph_reduce(corrugate_graph **graph, corrugate_error *error) {
  corrugate_graph *whole = *graph;
  const size_t words = whole->n / 64 + 1, edges = whole->above.start[whole->n];
  if (whole->n > MOST_VERTICES || edges * words > MOST_WORK) return CORRUGATE_OK;
  uint64_t *higher = calloc(whole->n * words, sizeof *higher);
  corrugate_edge *covers = calloc(edges + 1, sizeof *covers);
  corrugate_status status = higher && covers ? CORRUGATE_OK : CG_NO_MEMORY(error);
  *graph = NULL;
  if (!status) {
    const size_t count = list_covers(whole, words, higher, covers);
    status = cg_graph_build(whole->n, covers, count, whole->labels, graph, error);
    whole->labels = NULL;
  }
  corrugate_graph_free(whole);
  free(higher);
  free(covers);
  return status;
}
