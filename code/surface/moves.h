/* The random moves of the article's chain. Two words make a move, so one block serves two. */
#ifndef CG_MOVES_H
#define CG_MOVES_H

#include "surface/surface.h"

enum { CG_MINIMUM, CG_MAXIMUM, CG_NEITHER };

typedef struct {
  uint32_t site, z;
} cg_move;

typedef struct {
  cg_key key;
  uint64_t sample, sites;
  const uint8_t *kind;    /* of each site */
  uint64_t upper_half[3]; /* P(z > 1/2) under p_eps for each kind, in units of 2^-63 */
} cg_moves;

static inline cg_moves cg_moves_of(const corrugate_graph *graph, const uint8_t *kind, cg_run run) {
  const uint64_t one = UINT64_C(1) << 63, defect = (uint64_t)(run.eps / (1 + run.eps) * 0x1p63);
  return (cg_moves){cg_key_for(run.seed, "article", graph->fingerprint, run.eps),
                    run.sample,
                    graph->n,
                    kind,
                    {[CG_MINIMUM] = defect, [CG_MAXIMUM] = one - defect, [CG_NEITHER] = one / 2}};
}

/* The moves 2 k and 2 k + 1: each a site at random, and a height z from p_eps. */
__attribute__((always_inline)) static inline void cg_two_moves(const cg_moves *moves, uint64_t k,
                                                               cg_move two[2]) {
  const cg_block block = cg_random_block(moves->key, moves->sample, k, 0);
#pragma GCC unroll 2
  for (int half = 0; half < 2; half++) {
    const uint64_t word = block.word[half], coin = block.word[2 + half] >> 1;
    const uint32_t site = (uint32_t)((word >> 32) * moves->sites >> 32);
    const uint32_t upper = coin < moves->upper_half[moves->kind[site]];
    two[half] = (cg_move){site, upper << 31 | (uint32_t)word >> 1};
  }
}

#endif
