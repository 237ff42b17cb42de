/* Z of a small bipartite graph, in floating point. */
#ifndef CG_VOLUME_H
#define CG_VOLUME_H

#include "graph/graph.h"

enum { CG_SMALL = 64 };

typedef struct {
  uint32_t n;
  uint64_t around[CG_SMALL]; /* the neighbours of each vertex, as bits */
} cg_small_graph;

/* The graph must have at most CG_SMALL vertices. */
cg_small_graph cg_small_graph_of(const corrugate_graph *graph);

/* The vertices of one colour, or 0 if the graph has an odd cycle. */
uint64_t cg_small_minima(const cg_small_graph *graph);

/* ln Z of a bipartite graph, to within 1e-9. A grid takes about 1.25^N steps, and no graph takes
 * more than 2^(N/2). */
corrugate_status cg_log_volume(const cg_small_graph *graph, double *log_z, corrugate_error *error);

#endif
