/* The schedule of the fast sampler: which tile is updated when, and how far back a sample starts.
 * Neither choice changes a bit of the result. */
#include "surface/fast.h"

#include <math.h>
#include <stdlib.h>

enum { MAX_DEPTH = 32, CACHE_BYTES = 768 << 10 };

/* As many half-sweeps as keep the tiles between the first and the last of them in the L2 cache. */
static uint32_t choose_depth(const cg_layout *layout) {
  const size_t bytes = layout->cells * sizeof(uint16_t) * 2 +
                       layout->start[layout->first_block[2]] * sizeof(cg_window);
  const size_t depth = CACHE_BYTES / (2 * bytes / layout->first_tile[2] * layout->reach);
  return bytes <= CACHE_BYTES || depth < 1 ? 1 : depth > MAX_DEPTH ? MAX_DEPTH : (uint32_t)depth;
}

corrugate_status cg_fast_init(cg_fast *chain, const corrugate_graph *graph,
                              corrugate_error *error) {
  static cg_update *const update[CG_ISAS] = CG_EACH_ISA(cg_update);
  static cg_measure *const measure[CG_ISAS] = CG_EACH_ISA(cg_measure);
  *chain = (cg_fast){.graph = graph, .eps = -1};
  cg_isa isa;
  corrugate_status status = cg_isa_choose(&isa, error);
  if (!status) status = cg_layout_init(&chain->layout, graph, error);
  if (status) return status;
  chain->update = update[isa];
  chain->measure = measure[isa];
  chain->depth = choose_depth(&chain->layout);
  /* The chains lie an odd number of kilobytes apart, so that loads and stores do not alias. */
  const size_t apart = (chain->layout.cells / 1024 + 1) * 1024 + 512;
  chain->level[0] = cg_vector_allocate(2 * apart, sizeof(uint16_t));
  chain->kept = calloc(chain->layout.cells, sizeof *chain->kept);
  chain->state = calloc(chain->layout.first_tile[2], 1);
  if (!chain->level[0] || !chain->kept || !chain->state) return CG_NO_MEMORY(error);
  chain->level[1] = chain->level[0] + apart;
  return CORRUGATE_OK;
}

void cg_fast_release(cg_fast *chain) {
  cg_layout_release(&chain->layout);
  free(chain->level[0]);
  free(chain->kept);
  free(chain->state);
}

void cg_fast_start(cg_fast *chain, cg_run run, uint32_t age) {
  chain->key = cg_key_for(run.seed, "fast", chain->graph->fingerprint, run.eps);
  chain->sample = run.sample;
  chain->defect = (uint64_t)(run.eps / (1 + run.eps) * 0x1p64);
  /* A second proposal costs less than a second sweep, and pays once many are refused. */
  chain->proposals = run.eps > 0.3 ? 2 : 1;
  chain->opening = chain->time = 2 * age;
  chain->runs++;
  const uint32_t *first = chain->layout.first_block;
  for (int c = 0; c < 2; c++)
    for (int half = 0; half < 2; half++)
      memset(chain->level[c] + first[half] * CG_BLOCK, c == half ? 0 : 0xff,
             (first[half + 1] - first[half]) * sizeof(uint16_t) * CG_BLOCK);
  memset(chain->state, CG_DIFFER, chain->layout.first_tile[2]);
}

static void unshare(cg_fast *chain, uint32_t t) {
  if (chain->state[t] != CG_SHARED) return;
  const cg_tile tile = chain->layout.tile[t];
  memcpy(chain->level[1] + tile.block * CG_BLOCK, chain->level[0] + tile.block * CG_BLOCK,
         (tile.end - tile.block) * sizeof(uint16_t) * CG_BLOCK);
  chain->state[t] = CG_AGREE;
}

/* Where the chains agree on a tile and all around it, one update serves both. */
static void visit(cg_fast *chain, uint32_t t, uint32_t time, cg_generators *random) {
  const cg_tile tile = chain->layout.tile[t];
  bool both = chain->state[t] == CG_DIFFER;
  for (uint32_t s = tile.nearest; s <= tile.farthest && !both; s++)
    both = chain->state[s] == CG_DIFFER;
  if (both) {
    unshare(chain, t);
    for (uint32_t s = tile.nearest; s <= tile.farthest; s++) unshare(chain, s);
  }
  const bool differ = chain->update(chain, tile, time, random, both);
  chain->state[t] = differ ? CG_DIFFER : both ? CG_AGREE : CG_SHARED;
}

/* Half-sweep k of a pass trails half-sweep k - 1 by the reach of an edge. Each tile thus sees what
 * it would see if whole half-sweeps ran one after another, while it is still in the cache. */
void cg_fast_evolve(cg_fast *chain, uint32_t sweeps) {
  const uint32_t *first = chain->layout.first_tile, reach = chain->layout.reach;
  const uint32_t tiles = first[1] > first[2] - first[1] ? first[1] : first[2] - first[1];
  for (uint32_t left = 2 * sweeps, depth; left > 0; left -= depth, chain->time -= depth) {
    depth = left < chain->depth ? left : chain->depth;
    cg_generators random[MAX_DEPTH];
    for (uint32_t k = 0; k < depth; k++)
      cg_generators_seed(&random[k], chain->key, chain->sample, chain->time - k);
    for (uint32_t front = 0; front < tiles + (depth - 1) * reach; front++)
      for (uint32_t k = 0; k < depth && k * reach <= front; k++) {
        const uint32_t time = chain->time - k, t = first[time % 2] + front - k * reach;
        if (t < first[time % 2 + 1]) visit(chain, t, time, &random[k]);
      }
  }
  chain->sweeps += sweeps;
}

static bool coalesced(const cg_fast *chain) {
  return !memchr(chain->state, CG_DIFFER, chain->layout.first_tile[2]);
}

/* Any start from which the chains meet gives the same sample. So the start may learn from earlier
 * samples: it drifts to where about one in twelve needs a restart. */
bool cg_fast_draw(cg_fast *chain, cg_run run) {
  const double n = chain->graph->n, degree = 2 * chain->graph->above.start[chain->graph->n] / n;
  if (chain->eps != run.eps)
    chain->age = 1 + (0.6 + (0.6 + 0.4 * degree) * fmin(run.eps, 1)) * log(n);
  chain->eps = run.eps;
  for (uint64_t age = (uint64_t)chain->age + 1;; age += age / 3 + 1) {
    if (age > run.budget) age = run.budget;
    cg_fast_start(chain, run, (uint32_t)age);
    cg_fast_evolve(chain, (uint32_t)age);
    if (coalesced(chain)) break;
    if (age == run.budget) return false;
    chain->age *= 1.056;
  }
  chain->age *= 0.995;
  return true;
}

uint64_t cg_fast_time(cg_fast *chain, cg_run run) {
  cg_fast_start(chain, run, CG_MAX_BUDGET);
  for (uint64_t sweeps = 1; sweeps <= run.budget; sweeps++) {
    cg_fast_evolve(chain, 1);
    if (coalesced(chain)) return sweeps * chain->graph->n;
  }
  return 0;
}
