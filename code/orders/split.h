/* Series-parallel decomposition. Parts with no edge between them interleave freely, and parts that
 * lie wholly above one another do not interleave at all. What is left is prime, and only that needs
 * a Markov chain or a search. */
#ifndef CG_SPLIT_H
#define CG_SPLIT_H

#include "base/progress.h"
#include "graph/graph.h"

typedef enum {
  CG_SINGLE,
  CG_SERIES,
  CG_PARALLEL,
  CG_PRIME,
  CG_SETTLED /* a prime that the walk has done */
} cg_part_kind;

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
 * NULL if there are none. A part that is asked for alone may be of any kind. */
corrugate_status cg_split_primes(const cg_split *split, uint32_t first, uint32_t end,
                                 corrugate_graph **primes, corrugate_error *error);

/* The one walk over the prime parts, which counts, estimates, ranks and samples all take. */

typedef struct {
  size_t memory;
  double seconds; /* by a count of operations, so that the outcome is the same on any machine */
  cg_progress *progress;
} cg_limits;

/* What a count or a ranking may spend on exact parts, if it can estimate the rest. */
#define CG_QUICK_SECONDS 2.0

/* The time that goes with so much memory, when a caller gives only that. */
static inline double cg_seconds_for(size_t memory) { return (double)memory / (4 << 20); }

typedef struct {
  const cg_split *split;
  uint32_t number;              /* of the part */
  const corrugate_graph *graph; /* the whole graph, or one that lasts only for the visit */
} cg_prime_part;

static inline uint32_t cg_place_of(cg_prime_part p, uint32_t v) {
  return p.number ? p.split->part[p.number].first + v : p.split->place[v];
}

/* It takes what it spends off the seconds. CORRUGATE_TOO_LARGE says that they were not enough. */
typedef corrugate_status cg_visit(void *job, cg_prime_part part, cg_limits *limits);

/* Visits the parts from the smallest up, so that the limits go as far as they can, and marks those
 * that succeed. After one that is too large it stops, unless it is to `go_on`; either way it then
 * returns CORRUGATE_TOO_LARGE. It writes no message. */
corrugate_status cg_split_walk(cg_split *split, cg_limits *limits, bool go_on, cg_visit *visit,
                               void *job);

#endif
