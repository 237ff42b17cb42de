/* In a deep graph a site has little room, and the article's move is seldom accepted. The heat bath
 * x = lo + z (hi - lo) always moves and is monotone. Its two chains do not meet soon, but they
 * close in, and once they agree on the order of the sites, that order is an exact sample. */
#include <inttypes.h>
#include <stdlib.h>

#include "filling/filling.h"

/* Above this degree a corrugated graph, too, leaves its sites little room. */
enum { MOST_NEIGHBOURS = 24 };

static bool suits_fast_sampler(const corrugate_graph *graph) {
  for (uint32_t v = 0; v < graph->n; v++)
    if (cg_degree(&graph->below, v) + cg_degree(&graph->above, v) > MOST_NEIGHBOURS) return false;
  return cg_graph_is_corrugated(graph);
}

corrugate_status cg_prime_init(cg_prime *prime, const corrugate_graph *graph,
                               corrugate_error *error) {
  *prime = (cg_prime){.graph = graph, .low = calloc(graph->n, sizeof(uint64_t)), .age = 8};
  if (!prime->low) return CG_NO_MEMORY(error);
  if (suits_fast_sampler(graph)) return cg_surface_new(graph, CG_FAST, &prime->surface, error);
  prime->high = calloc(graph->n, sizeof *prime->high);
  return prime->high ? CORRUGATE_OK : CG_NO_MEMORY(error);
}

void cg_prime_release(cg_prime *prime) {
  cg_surface_free(prime->surface);
  free(prime->low);
  free(prime->high);
}

/* In fixed point, where rounding down keeps it monotone in lo and in hi. */
static inline void heat_bath(const corrugate_graph *graph, uint64_t *x, uint32_t v, uint64_t z) {
  uint64_t lo = 0, hi = UINT64_MAX;
  for (uint32_t e = graph->below.start[v]; e < graph->below.start[v + 1]; e++)
    lo = x[graph->below.vertex[e]] > lo ? x[graph->below.vertex[e]] : lo;
  for (uint32_t e = graph->above.start[v]; e < graph->above.start[v + 1]; e++)
    hi = x[graph->above.vertex[e]] < hi ? x[graph->above.vertex[e]] : hi;
  x[v] = lo + (uint64_t)((__uint128_t)z * (hi - lo) >> 64);
}

void cg_prime_bound(cg_prime *prime, cg_run run, uint64_t age) {
  const corrugate_graph *graph = prime->graph;
  const cg_key key = cg_key_for(run.seed, "heat bath", graph->fingerprint, 0);
  memset(prime->low, 0, graph->n * sizeof *prime->low);
  memset(prime->high, 0xff, graph->n * sizeof *prime->high);
  for (uint64_t time = age; time > 0; time--) {
    cg_stream stream = cg_stream_open(key, run.sample, time);
    for (uint32_t k = 0; k < graph->n; k++) {
      const uint64_t z = cg_stream_word(&stream);
      heat_bath(graph, prime->low, graph->order[k], z);
      heat_bath(graph, prime->high, graph->order[k], z);
    }
  }
}

/* Whether all heights between `low` and `high` come in one order, which it lists. */
static bool order_is_fixed(const uint64_t *low, const uint64_t *high, uint32_t n, uint32_t *order,
                           uint32_t *scratch) {
  __uint128_t width = 0;
  for (uint32_t v = 0; v < n; v++) width += high[v] - low[v];
  if (width >> 64) return false; /* some must overlap, and sorting them could be slow */
  cg_sort_uniform(low, n, order, scratch);
  for (uint32_t k = 1; k < n; k++)
    if (high[order[k - 1]] >= low[order[k]]) return false;
  return true;
}

static corrugate_status draw_deep(cg_prime *prime, cg_run run, uint32_t *order, uint32_t *scratch,
                                  corrugate_error *error) {
  /* The start is free, so it begins near where the last sample succeeded. */
  for (uint64_t age = prime->age;; age *= 2) {
    if (age > run.budget) age = run.budget;
    cg_prime_bound(prime, run, age);
    if (order_is_fixed(prime->low, prime->high, prime->graph->n, order, scratch)) {
      prime->age = age - age / 16;
      return CORRUGATE_OK;
    }
    if (age == run.budget)
      return CG_FAIL(error, CORRUGATE_UNFINISHED,
                     "sample %" PRIu64 " did not coalesce within the budget of %" PRIu64 " sweeps",
                     run.sample, run.budget);
  }
}

corrugate_status cg_prime_draw(cg_prime *prime, cg_run run, uint32_t *order, uint32_t *scratch,
                               corrugate_error *error) {
  if (!prime->surface) return draw_deep(prime, run, order, scratch, error);
  /* Every order has the same number of tie-free heights. So rejecting a sample with a tie, which
   * has probability N^2 2^-65, leaves the orders exactly uniform. */
  for (;; run.seed = cg_hash(run.seed, 0)) {
    const corrugate_status status = cg_surface_draw(prime->surface, run, error);
    if (status) return status;
    cg_surface_heights(prime->surface, prime->low);
    if (order_is_fixed(prime->low, prime->low, prime->graph->n, order, scratch))
      return CORRUGATE_OK;
  }
}
