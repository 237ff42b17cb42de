/* corrugate: exact sampling and counting of the fillings of a directed acyclic graph.
 *
 * A filling gives the N vertices the ranks 1..N, or heights in (0, 1), so that each edge points
 * upwards. The library never prints or exits, and its results depend on their arguments alone.
 * This header is its whole public interface; names that begin with cg_ are internal.
 */
#ifndef CORRUGATE_H
#define CORRUGATE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

#define CORRUGATE_VERSION "1.0.0"
#define CORRUGATE_MAX_VERTICES 33554432 /* 2^25 */
#define CORRUGATE_MAX_EDGES 134217728   /* 2^27 */

typedef enum {
  CORRUGATE_OK = 0,
  CORRUGATE_INVALID,   /* a malformed argument or file, or a cycle */
  CORRUGATE_TOO_LARGE, /* past a stated limit on size or memory */
  CORRUGATE_NO_MEMORY,
  CORRUGATE_UNFINISHED, /* no coalescence or convergence within the budget; nothing is returned */
  CORRUGATE_IO
} corrugate_status;

/* A call that fails writes the cause here, unless it is given NULL. */
typedef struct {
  char message[512];
} corrugate_error;

/* Graphs. A graph never changes, so threads may share it. Vertices are numbered from 0. */

typedef struct corrugate_graph corrugate_graph;

typedef struct {
  uint32_t below, above;
} corrugate_edge;

/* Repeated and implied edges are allowed. */
corrugate_status corrugate_graph_from_edges(uint32_t vertices, const corrugate_edge *edges,
                                            size_t count, corrugate_graph **graph,
                                            corrugate_error *error);

/* "16x16x16" or "honeycomb:8x8". Vertex 0 is a minimum, and the last axis runs fastest. */
corrugate_status corrugate_graph_lattice(const char *sides, bool periodic, corrugate_graph **graph,
                                         corrugate_error *error);

/* "6,4,4,3/3,2" or "30,30": the cells of a (skew) Young diagram, row by row. */
corrugate_status corrugate_graph_skew(const char *shape, corrugate_graph **graph,
                                      corrugate_error *error);

/* "WxH": W interlaced threads of H beads, thread by thread from the lowest bead. */
corrugate_status corrugate_graph_beads(const char *size, corrugate_graph **graph,
                                       corrugate_error *error);

/* `format` is a value of the programs' --format option, or NULL to detect it.
 * DOT is parsed by Graphviz, which has global state: read DOT from one thread at a time. */
corrugate_status corrugate_graph_read(FILE *file, const char *format, corrugate_graph **graph,
                                      corrugate_error *error);

uint32_t corrugate_graph_size(const corrugate_graph *graph);

/* The vertex's name in its file; NULL if the graph did not come with names. */
const char *corrugate_graph_label(const corrugate_graph *graph, uint32_t vertex);

const char *corrugate_graph_note(const corrugate_graph *graph, size_t index);

void corrugate_graph_free(corrugate_graph *graph);

/* Sampling. A sampler is the workspace of one thread; its graph must outlive it. */

typedef struct corrugate_sampler corrugate_sampler;

corrugate_status corrugate_sampler_new(const corrugate_graph *graph, uint64_t seed,
                                       corrugate_sampler **sampler, corrugate_error *error);

/* The uniform filling number `index` of this graph and seed. Either array may be NULL. */
corrugate_status corrugate_sampler_draw(corrugate_sampler *sampler, uint64_t index, uint32_t *ranks,
                                        double *heights, corrugate_error *error);

void corrugate_sampler_free(corrugate_sampler *sampler);

/* Counting. */

typedef struct {
  const char *method;   /* a static string */
  double log_count;     /* ln(number of fillings) */
  double log_count_err; /* its standard error; 0 when exact */
  char *digits;         /* the count in decimal when exact, else NULL; release it with free() */
} corrugate_count;

/* Fails with CORRUGATE_TOO_LARGE rather than use more than `memory` bytes. */
corrugate_status corrugate_count_exact(const corrugate_graph *graph, size_t memory,
                                       corrugate_count *count, corrugate_error *error);

/* Runs until the standard error of log_count is at most `sigma`. */
corrugate_status corrugate_count_estimate(const corrugate_graph *graph, double sigma, uint64_t seed,
                                          corrugate_count *count, corrugate_error *error);

#ifdef __cplusplus
}
#endif

#endif
