#include <string.h>

#include "orders/ranks.h"

corrugate_status cg_ranks_size(const corrugate_graph *graph, corrugate_rank_table table,
                               size_t *size, corrugate_error *error) {
  *size = graph->n;
  if (table == CORRUGATE_MEAN_RANKS) return CORRUGATE_OK;
  if (table != CORRUGATE_RANK_PROBABILITIES && table != CORRUGATE_PRECEDENCES)
    return CG_FAIL(error, CORRUGATE_INVALID, "there is no table of ranks with the number %d",
                   (int)table);
  if (graph->n > CG_MAX_RANKED)
    return CG_FAIL(error, CORRUGATE_TOO_LARGE,
                   "a table of N x N probabilities is limited to %d vertices; mean ranks are not",
                   CG_MAX_RANKED);
  *size *= graph->n;
  return CORRUGATE_OK;
}

corrugate_status cg_ranks_exact(const corrugate_graph *graph, corrugate_rank_table table,
                                size_t memory, cg_progress *progress, double *values,
                                const char **method, corrugate_error *error) {
  size_t size;
  corrugate_status status = cg_ranks_size(graph, table, &size, error);
  if (status) return status;
  memset(values, 0, size * sizeof *values);
  cg_report(progress, "listing the down-sets", CG_UNTOLD);
  *method = "down-sets";
  status = cg_ranks_by_down_sets(graph, table, memory, values);
  if (status == CORRUGATE_TOO_LARGE && table != CORRUGATE_RANK_PROBABILITIES) {
    *method = "ratios-of-counts";
    status = cg_ranks_by_ratios(graph, table, memory, progress, values);
  }
  if (status == CORRUGATE_TOO_LARGE)
    return CG_FAIL(error, status,
                   "exact ranks need more than %zu MB, or than the time that goes with it",
                   memory >> 20);
  return status ? CG_NO_MEMORY(error) : CORRUGATE_OK;
}

corrugate_status corrugate_ranks_exact(const corrugate_graph *graph, corrugate_rank_table table,
                                       size_t memory, double *values, corrugate_error *error) {
  const char *method;
  return cg_ranks_exact(graph, table, memory, NULL, values, &method, error);
}
