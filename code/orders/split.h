/* Series-parallel decomposition. Parts with no edge between them interleave freely, and parts that
 * lie wholly above one another do not interleave at all. What is left is prime, and only that needs
 * a Markov chain or a search. */
#ifndef CG_SPLIT_H
#define CG_SPLIT_H

#include "graph/graph.h"

typedef enum { CG_SINGLE, CG_SERIES, CG_PARALLEL, CG_PRIME } cg_part_kind;

typedef struct {
  cg_part_kind kind;
  uint32_t first, size;     /* a range of cg_split.vertex */
  uint32_t child, children; /* a range of cg_split.part */
} cg_part;

typedef struct {
  const corrugate_graph *graph;
  uint32_t *vertex, *place; /* inverse permutations; each part is in topological order */
  uint32_t parts;
  cg_part *part; /* each before its children; the first is the whole graph */
} cg_split;

corrugate_status cg_split_init(cg_split *split, const corrugate_graph *graph,
                               corrugate_error *error);
void cg_split_release(cg_split *split);

/* The prime parts among first .. end - 1, side by side in one graph, in the order of `vertex`.
 * NULL if there are none. */
corrugate_status cg_split_primes(const cg_split *split, uint32_t first, uint32_t end,
                                 corrugate_graph **primes, corrugate_error *error);

#endif
