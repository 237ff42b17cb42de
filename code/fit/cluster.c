/* A defect at u = 1 - t/2 leaves each neighbour a fraction t of its range. One with z neighbours
 * thus weighs the integral of t^z. Two defects exclude each other if they are neighbours, and
 * attract if they share neighbours, which only the stricter of the two confines. */
#include "fit/cluster.h"

#include <stdlib.h>
#include <string.h>

static const cg_adjacency *neighbours(const corrugate_graph *graph, uint32_t v) {
  return cg_is_minimum(graph, v) ? &graph->above : &graph->below;
}

static double one_defect(const corrugate_graph *graph, uint32_t v) {
  return 1 / (cg_degree(neighbours(graph, v), v) + 1.0);
}

/* The integral of t^(z - k) s^(y - k) min(t, s)^k, given a = 1 / (z + 1) and b = 1 / (y + 1). */
static double two_defects(double a, double b, double shared) {
  return (a + b) / (1 / a + 1 / b - shared);
}

/* The sum over w of weight(v and w) - weight(v) weight(w). `shared` is zero before and after. */
static double pair_excess(const corrugate_graph *graph, uint32_t v, uint32_t *shared) {
  const cg_adjacency *out = neighbours(graph, v);
  const double a = one_defect(graph, v);
  double sum = -a * a;
  for (int pass = 0; pass < 2; pass++)
    for (uint32_t e = out->start[v]; e < out->start[v + 1]; e++) {
      const uint32_t middle = out->vertex[e];
      const cg_adjacency *back = neighbours(graph, middle);
      if (pass == 0) sum -= a * one_defect(graph, middle);
      for (uint32_t f = back->start[middle]; f < back->start[middle + 1]; f++) {
        const uint32_t w = back->vertex[f];
        const double b = one_defect(graph, w);
        if (pass == 1 && w != v && shared[w]) sum += two_defects(a, b, shared[w]) - a * b;
        shared[w] = pass == 0 ? shared[w] + 1 : 0;
      }
    }
  return sum;
}

corrugate_status cg_cluster_expand(const corrugate_graph *graph, cg_cluster *cluster,
                                   corrugate_error *error) {
  uint32_t *shared = calloc(graph->n, sizeof *shared);
  if (!shared) return CG_NO_MEMORY(error);
  *cluster = (cg_cluster){0};
  for (uint32_t v = 0; v < graph->n; v++) {
    cluster->first += one_defect(graph, v);
    cluster->second += pair_excess(graph, v, shared) / 2;
  }
  *cluster = (cg_cluster){cluster->first / graph->n, cluster->second / graph->n};
  free(shared);
  return CORRUGATE_OK;
}

/* From a torus of the same kind, on which no pair of defects wraps round. */
corrugate_status cg_cluster_of_lattice(const cg_dataset *data, cg_cluster *cluster,
                                       corrugate_error *error) {
  const char *lattice = cg_table_fact(&data->raw.table, "lattice");
  const int kind = lattice && strchr(lattice, ':') ? (int)strcspn(lattice, ":") + 1 : 0;
  char sides[256];
  snprintf(sides, 64, "%.*s", kind, lattice ? lattice : "");
  for (int axis = 0; axis < data->dimension && axis < CG_MAX_AXES; axis++)
    snprintf(strchr(sides, 0), 4, "%s%d", axis ? "x" : "", data->dimension > 3 ? 6 : 12);
  corrugate_graph *torus;
  corrugate_status status = corrugate_graph_lattice(sides, true, &torus, error);
  if (!status) status = cg_cluster_expand(torus, cluster, error);
  corrugate_graph_free(torus);
  return status;
}
