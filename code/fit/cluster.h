/* The cluster expansion f = -ln 2 + first eps + second eps^2 + ... of any corrugated graph. */
#ifndef CG_CLUSTER_H
#define CG_CLUSTER_H

#include "fit/dataset.h"
#include "graph/graph.h"

typedef struct {
  double first, second;
} cg_cluster;

corrugate_status cg_cluster_expand(const corrugate_graph *graph, cg_cluster *cluster,
                                   corrugate_error *error);

/* The same for the infinite lattice of which the table is a finite piece. */
corrugate_status cg_cluster_of_lattice(const cg_dataset *data, cg_cluster *cluster,
                                       corrugate_error *error);

#endif
