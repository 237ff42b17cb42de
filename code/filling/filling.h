/* Uniform fillings of any graph, behind corrugate_sampler. */
#ifndef CG_FILLING_H
#define CG_FILLING_H

#include "surface/surface.h"

/* sort.c: lists 0..n-1 in `order` by ascending key, in linear time when the keys are spread as
 * uniform numbers are. `scratch` holds n + 1. */
void cg_sort_uniform(const uint64_t *key, uint32_t n, uint32_t *order, uint32_t *scratch);

/* prime.c: the sampler of one part that does not split. */

typedef struct {
  const corrugate_graph *graph;
  cg_surface *surface;  /* for a corrugated graph of low degree */
  uint64_t *low, *high; /* heights; `high` is for the heat bath alone */
  uint64_t age;         /* how many sweeps back the heat bath starts */
} cg_prime;

corrugate_status cg_prime_init(cg_prime *prime, const corrugate_graph *graph,
                               corrugate_error *error);
void cg_prime_release(cg_prime *prime);

/* Lists the vertices from the lowest to the highest. */
corrugate_status cg_prime_draw(cg_prime *prime, cg_run run, uint32_t *order, uint32_t *scratch,
                               corrugate_error *error);

/* Runs the last `age` sweeps of the heat bath before time 0, from x = 0 and x = 1. */
void cg_prime_bound(cg_prime *prime, cg_run run, uint64_t age);

/* sampler.c: the earliest start allowed, in sweeps. Unless it is set, it is some minutes' work. */
void cg_sampler_set_budget(corrugate_sampler *sampler, uint64_t budget);

#endif
