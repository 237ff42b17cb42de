/* The volume Z of a graph's fillings by annealed importance sampling.
 *
 * At t = 0 each height is held between two walls, placed so that every edge is satisfied: Z is the
 * product of the widths. The walls then recede by t, until they reach 0 and 1. Before a site's heat
 * bath, its walls take one step, and the weight gains the ratio of its new room to its old.
 * The mean weight is exactly Z so long as no wall overtakes a neighbour's in one step. Within that
 * limit, speed only adds variance. */
#ifndef CG_ANNEAL_H
#define CG_ANNEAL_H

#include "graph/graph.h"
#include "vector/isa.h"
#include "vector/seeds.h"

typedef struct {
  const corrugate_graph *graph;
  double *floor, *ceiling;  /* of each vertex, at t = 0 */
  double narrowest, length; /* the least width, and the t at which no wall is left */
  double log_volume;        /* at t = 0 */
} cg_walls;

corrugate_status cg_walls_init(cg_walls *walls, const corrugate_graph *graph,
                               corrugate_error *error);
void cg_walls_release(cg_walls *walls);

/* Eight independent replicas, one to a generator. */
typedef struct {
  cg_generators random;
  double *x; /* room for eight heights a vertex */
} cg_replicas;

/* Moves the walls from t = `from` to `to` in equal steps, and gives each replica's gain in ln
 * weight. */
typedef void cg_recede(const cg_walls *walls, cg_replicas *replicas, double from, double to,
                       uint64_t sweeps, double gain[CG_GENERATORS]);
cg_recede cg_recede_portable, cg_recede_avx2, cg_recede_avx512;

/* corrugate_count_estimate, with a function that hears of its progress and may be NULL. */
corrugate_status cg_count_estimate(const corrugate_graph *graph, double sigma, uint64_t seed,
                                   void (*progress)(double fraction), corrugate_count *count,
                                   corrugate_error *error);

#endif
