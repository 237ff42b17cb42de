/* An order tau of the vertices orients each edge upwards, and the orientation G[tau] arises from
 * exactly e(G[tau]) = N! Z orders. So the number of acyclic orientations is the mean of 1 / Z over
 * all orders: the article's equation (2) at k = -1. The directions of the graph's edges are
 * ignored. */
#ifndef CG_ORIENTATIONS_H
#define CG_ORIENTATIONS_H

#include "anneal/weights.h"
#include "graph/graph.h"

enum { CG_MAX_ORIENTED = 20 /* 20! fits in 64 bits */, CG_MAX_ALL_ORDERS = 10 };

corrugate_status cg_orientations_estimate(const corrugate_graph *graph, uint64_t seed,
                                          size_t samples, cg_weights *mean, corrugate_error *error);

/* The sum of 1 / e over all N! orders, in integers. */
corrugate_status cg_orientations_exact(const corrugate_graph *graph, uint64_t *count,
                                       corrugate_error *error);

#endif
