/* cg_article_time again, move for move, but fast. For corrugated graphs of low degree. */
#ifndef CG_TIMING_H
#define CG_TIMING_H

#include "surface/moves.h"

/* A site's u = x on a minimum and 1 - x on a maximum, in both chains. It is held less 1/2, because
 * every processor can compare signed vectors. */
typedef int32_t cg_both __attribute__((vector_size(8)));

typedef struct {
  uint32_t n,
      quads; /* each site has 4 quads neighbours; the site n pads them, and blocks nothing */
  uint32_t *neighbour;
  cg_both *u;
} cg_timing;

bool cg_timing_suits(const corrugate_graph *graph);
corrugate_status cg_timing_init(cg_timing *timing, const corrugate_graph *graph,
                                corrugate_error *error);
void cg_timing_release(cg_timing *timing);

/* 0 if the chains have not met after `most` moves. */
uint64_t cg_timing_run(cg_timing *timing, cg_moves moves, uint64_t most);

#endif
