/* Where the vertices of a generated graph lie. */
#include "graph/graph.h"

uint32_t cg_graph_axes(const corrugate_graph *graph) {
  const cg_geometry *g = &graph->geometry;
  return g->rows || g->threads ? 2 : g->axes;
}

void cg_graph_first_place(const corrugate_graph *graph, uint32_t x[CG_MAX_AXES]) {
  const cg_geometry *g = &graph->geometry;
  for (int axis = 0; axis < CG_MAX_AXES; axis++) x[axis] = 0;
  if (!g->rows) return;
  while (g->inner[x[0]] == g->outer[x[0]]) x[0]++;
  x[1] = g->inner[x[0]];
}

void cg_graph_next_place(const corrugate_graph *graph, uint32_t x[CG_MAX_AXES]) {
  const cg_geometry *g = &graph->geometry;
  for (uint32_t axis = g->axes; axis-- > 0 && ++x[axis] == g->side[axis];) x[axis] = 0;
  if (g->threads && ++x[1] == g->beads) {
    x[0]++;
    x[1] = 0;
  }
  if (g->rows)
    for (x[1]++; x[1] == g->outer[x[0]] && x[0] + 1 < g->rows;) x[1] = g->inner[++x[0]];
}
