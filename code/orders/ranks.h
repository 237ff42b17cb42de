/* What a uniform filling says of the ranks: the tables of corrugate_rank_table. */
#ifndef CG_RANKS_H
#define CG_RANKS_H

#include "base/progress.h"
#include "graph/graph.h"

enum { CG_MAX_RANKED = 4096 /* vertices, in a table of N rows and N columns */ };

/* ranks_exact.c: the number of values in the table. Fails if it is unknown or too large. */
corrugate_status cg_ranks_size(const corrugate_graph *graph, corrugate_rank_table table,
                               size_t *size, corrugate_error *error);

/* ranks_exact.c: by either of the next two. Sets the name of the one that served. */
corrugate_status cg_ranks_exact(const corrugate_graph *graph, corrugate_rank_table table,
                                size_t memory, cg_progress *progress, double *values,
                                const char **method, corrugate_error *error);

/* These fail with CORRUGATE_TOO_LARGE and no message. */
corrugate_status cg_ranks_by_down_sets(const corrugate_graph *graph, corrugate_rank_table table,
                                       size_t memory, double *values);
corrugate_status cg_ranks_by_ratios(const corrugate_graph *graph, corrugate_rank_table table,
                                    size_t memory, cg_progress *progress, double *values);

/* ranks_sampled.c */
corrugate_status cg_ranks_estimate(const corrugate_graph *graph, corrugate_rank_table table,
                                   uint64_t samples, uint64_t seed, cg_progress *progress,
                                   double *values, double *errors, corrugate_error *error);

#endif
