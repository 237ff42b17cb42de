/* The article's temperature parametrisation: heights are free, and each of the h edges that they
 * break costs a factor 1 - eps. So Z(0) = 1, and Z(1) is the volume of the fillings.
 *
 * No monotone coupling exists for 0 < eps < 1: on a single edge, x_i given x_j is uniform at
 * x_j = 0, leans upwards at 1/2, and is uniform again at 1. Two-chain coupling from the past would
 * be biased. Annealed importance sampling from eps = 0 gives no exact samples, but an unbiased Z.
 */
#ifndef CG_TEMPERATURE_H
#define CG_TEMPERATURE_H

#include "graph/graph.h"
#include "orders/weights.h"

typedef struct {
  const corrugate_graph *graph;
  size_t points;
  const double *eps;               /* ascending, from 0 to 1 */
  uint64_t seed, replicas, sweeps; /* sweeps from eps = 0 to 1 */
} cg_cooling;

typedef struct {
  cg_weights z;
  double mean_h, err_h, deviation_h, deviation_err;
} cg_temperature;

corrugate_status cg_cool(const cg_cooling *cooling, cg_temperature *found, corrugate_error *error);

#endif
