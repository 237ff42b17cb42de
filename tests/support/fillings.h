/* Every filling of a small graph, by brute force: the oracle of the samplers' and counters' tests.
 */
#ifndef FILLINGS_H
#define FILLINGS_H

#include "support/check.h"

/* A filling is coded by four bits for each vertex, which hold its rank - 1. */
typedef struct {
  size_t count;
  uint64_t *code; /* ascending; free() it */
} fillings;

fillings list_fillings(const corrugate_graph *graph);

/* Which filling has these ranks. Fails the test if none has. */
size_t find_filling(fillings all, uint32_t n, const uint32_t *ranks);

#endif
