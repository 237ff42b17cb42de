/* A raw table: the histogram of a range of samples, as corrugate-sweep and corrugate-coalesce
 * write it. */
#ifndef CG_RAW_H
#define CG_RAW_H

#include "table/histogram.h"
#include "table/table.h"

typedef struct {
  cg_table table;
  uint64_t first, samples;
  size_t series;
  double *eps; /* of each series */
  cg_histogram histogram;
} cg_raw;

/* Refuses a table that does not hold every sample that its head announces. */
corrugate_status cg_raw_read(const char *path, cg_raw *raw, corrugate_error *error);
void cg_raw_free(cg_raw *raw);

#endif
