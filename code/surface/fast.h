/* The fast sampler: the article's move, applied to all minima and then to all maxima.
 *
 * It stores u = x on minima and u = 1 - x on maxima. Every edge then reads u_i + u_j <= 1, a defect
 * is u > 1/2, and one update serves both halves. Each u has 64 bits: a level of 16, which the
 * vectors of kernel.h handle, and 48 fine bits, which ties.c draws when two levels tie.
 *
 * Time counts half-sweeps down to 1. The minima move at even times and the maxima at odd ones. */
#ifndef CG_FAST_H
#define CG_FAST_H

#include "surface/layout.h"
#include "surface/surface.h"
#include "vector/isa.h"
#include "vector/seeds.h"

typedef struct cg_fast cg_fast;

/* The chains differ on a tile, or agree on it, or agree but only chain 0 is written down. */
enum { CG_DIFFER, CG_AGREE, CG_SHARED };

/* What kernel.h compiles for each instruction set. An update moves a tile in chain 0, or in `both`,
 * and returns whether they then differ on it. */
typedef bool cg_update(cg_fast *chain, cg_tile tile, uint32_t time, cg_generators *random,
                       bool both);
typedef cg_measurement cg_measure(const cg_fast *chain, float eps);
cg_update cg_update_portable, cg_update_avx2, cg_update_avx512;
cg_measure cg_measure_portable, cg_measure_avx2, cg_measure_avx512;

/* Fine bits that a tie made a cell keep, and the visit at which it kept them. */
typedef struct {
  uint64_t visit, bits[2];
} cg_kept;

struct cg_fast {
  const corrugate_graph *graph;
  cg_layout layout;
  cg_update *update;
  cg_measure *measure;
  uint32_t depth; /* how many half-sweeps share one pass through memory */

  uint16_t *level[2]; /* in the chains that started from x = 0 and from x = 1 */
  cg_kept *kept;      /* of each cell */
  uint8_t *state;     /* of each tile */

  cg_key key;
  uint64_t sample;
  uint64_t defect;        /* eps / (1 + eps), in units of 2^-64 */
  int proposals;          /* at each visit: 1 or 2 */
  uint32_t opening, time; /* of the first half-sweep, and of the next */

  uint64_t runs, sweeps; /* so far, restarts included */
  double eps, age;       /* how many sweeps back the next sample starts, if it is at this eps */
};

corrugate_status cg_fast_init(cg_fast *chain, const corrugate_graph *graph, corrugate_error *error);
void cg_fast_release(cg_fast *chain);

/* Sets the chains to x = 0 and x = 1, `age` sweeps before time 0. */
void cg_fast_start(cg_fast *chain, cg_run run, uint32_t age);
/* Where the chains have met, this keeps only level[0] up to date. */
void cg_fast_evolve(cg_fast *chain, uint32_t sweeps);

/* As in surface.h; past the budget they return false and 0. */
bool cg_fast_draw(cg_fast *chain, cg_run run);
uint64_t cg_fast_time(cg_fast *chain, cg_run run);
void cg_fast_heights(const cg_fast *chain, uint64_t *heights);

/* A visit to redo in full precision: the cell's old level in each chain, and those proposed. */
typedef struct {
  uint32_t cell;
  uint16_t old[2], z[2];
} cg_tie;

/* Returns whether the chains then differ at the cell. */
bool cg_fast_settle(cg_fast *chain, cg_tie tie, uint32_t time, int chains);

#endif
