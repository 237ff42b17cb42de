/* The transitive closure of a graph: a row of bits for each vertex, with all that lies above it. */
#ifndef CG_CLOSURE_H
#define CG_CLOSURE_H

#include "graph/graph.h"

typedef struct {
  size_t words;   /* of a row */
  uint64_t *bits; /* free() it; NULL if memory ran out */
} cg_closure;

cg_closure cg_closure_of(const corrugate_graph *graph);

/* Whether a path leads up from v to w. None leads from a vertex to itself. */
static inline bool cg_precedes(cg_closure closure, size_t v, size_t w) {
  return closure.bits[v * closure.words + w / 64] >> w % 64 & 1;
}

/* Adds to `row` all that lies two edges or more above v. */
void cg_closure_beyond(cg_closure closure, const corrugate_graph *graph, uint32_t v, uint64_t *row);

#endif
