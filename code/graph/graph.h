/* A directed acyclic graph, held as the two neighbourhoods N-(i) and N+(i) of each vertex. */
#ifndef CG_GRAPH_H
#define CG_GRAPH_H

#include "base/error.h"

/* The neighbours of v are vertex[start[v]] .. vertex[start[v + 1] - 1], ascending and distinct. */
typedef struct {
  uint32_t *start, *vertex;
} cg_adjacency;

enum { CG_MAX_AXES = 24 };

/* What a generator knew about its graph. All zero for a graph that came from edges. */
typedef struct {
  uint32_t axes, side[CG_MAX_AXES]; /* a lattice */
  uint32_t per_point, slab;         /* its sites at each point, and the layers numbered together */
  bool periodic, coincide;          /* coincide: two of its bonds became one edge */
  uint32_t rows, *outer, *inner; /* a diagram: row r holds the columns inner[r] .. outer[r] - 1 */
  uint32_t threads, beads;       /* a bead model */
} cg_geometry;

enum { CG_MOST_NOTES = 12, CG_NOTE = 320 };

/* What the reader of a file understood (note 0), and what it doubted. */
typedef struct {
  const char *format;
  size_t edges, count; /* edges: with those that others imply */
  const char *kind[CG_MOST_NOTES];
  char text[CG_MOST_NOTES][CG_NOTE];
} cg_notes;

struct corrugate_graph {
  uint32_t n;
  cg_adjacency below, above;
  uint32_t *order;      /* the vertices, each after all those below it */
  uint64_t fingerprint; /* of n and the edges: names the graph's random streams and its shards */
  char **labels;        /* NULL, or n pointers and their text in one allocation */
  cg_geometry geometry;
  cg_notes *notes; /* NULL unless it came from a file */
};

static inline uint32_t cg_degree(const cg_adjacency *list, uint32_t v) {
  return list->start[v + 1] - list->start[v];
}

/* A vertex with no neighbour at all counts as a minimum. */
static inline bool cg_is_minimum(const corrugate_graph *graph, uint32_t v) {
  return cg_degree(&graph->below, v) == 0;
}

static inline bool cg_is_maximum(const corrugate_graph *graph, uint32_t v) {
  return cg_degree(&graph->above, v) == 0 && !cg_is_minimum(graph, v);
}

/* As corrugate_graph_from_edges. Takes over `labels` (which may be NULL), even when it fails. */
corrugate_status cg_graph_build(uint32_t n, const corrugate_edge *edges, size_t count,
                                char **labels, corrugate_graph **graph, corrugate_error *error);

/* Replaces the graph by one without implied edges; on failure, by NULL. That takes quadratic time,
 * so a graph of more than 16384 vertices, or a very dense one, stays as it is. */
corrugate_status cg_graph_reduce(corrugate_graph **graph, corrugate_error *error);

/* The coordinates of the vertices, one after another: along a lattice's axes and then, if it has
 * several, the site of its cell; row and column in a diagram; or thread and bead. A graph that came
 * from edges has no axes. */
uint32_t cg_graph_axes(const corrugate_graph *graph);
void cg_graph_first_place(const corrugate_graph *graph, uint32_t x[CG_MAX_AXES]);
void cg_graph_next_place(const corrugate_graph *graph, uint32_t x[CG_MAX_AXES]);

/* Turns every edge round. Call it before the graph is shared. */
void cg_graph_reverse(corrugate_graph *graph);

/* Whether every vertex is a minimum or a maximum, as on a corrugated surface. */
bool cg_graph_is_corrugated(const corrugate_graph *graph);

#endif
