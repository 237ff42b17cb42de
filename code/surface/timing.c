/* Moves are drawn and made in batches, with no branch that depends on them. The processor can then
 * work on many at once. */
#include "surface/timing.h"

#include <stdlib.h>

enum { BATCH = 128, MOST_QUADS = 4 };

static uint32_t quads_of(const corrugate_graph *graph) {
  uint32_t most = 1;
  for (uint32_t v = 0; v < graph->n; v++) {
    const uint32_t degree = cg_degree(&graph->below, v) + cg_degree(&graph->above, v);
    if (degree > most) most = degree;
  }
  return (most + 3) / 4;
}

bool cg_timing_suits(const corrugate_graph *graph) {
  return cg_graph_is_corrugated(graph) && quads_of(graph) <= MOST_QUADS;
}

corrugate_status cg_timing_init(cg_timing *timing, const corrugate_graph *graph,
                                corrugate_error *error) {
  const size_t n = graph->n, quads = quads_of(graph);
  *timing = (cg_timing){graph->n, (uint32_t)quads, calloc(4 * quads * n, sizeof(uint32_t)),
                        calloc(n + 1, sizeof(cg_both))};
  if (!timing->neighbour || !timing->u) return CG_NO_MEMORY(error);
  for (uint32_t v = 0; v < n; v++) {
    const cg_adjacency *list = cg_is_minimum(graph, v) ? &graph->above : &graph->below;
    for (uint32_t k = 0; k < 4 * quads; k++)
      timing->neighbour[4 * quads * v + k] =
          k < cg_degree(list, v) ? list->vertex[list->start[v] + k] : graph->n;
  }
  timing->u[n] = (cg_both){INT32_MIN, INT32_MIN};
  return CORRUGATE_OK;
}

void cg_timing_release(cg_timing *timing) {
  free(timing->neighbour);
  free(timing->u);
}

/* A move is blocked by a neighbour with u_j > 1 - z. Returns what the site held before. */
__attribute__((always_inline)) static inline cg_both make_move(cg_timing t, uint32_t quads,
                                                               const uint8_t *kind, cg_move move) {
  const uint32_t mirror = -(uint32_t)kind[move.site],
                 *j = t.neighbour + (size_t)4 * quads * move.site;
  const int32_t level = (int32_t)(move.z ^ mirror ^ 0x80000000U);
  const cg_both z = {level, level}, cap = ~z, before = t.u[move.site];
  cg_both blocked = {0};
  for (uint32_t quad = 0; quad < quads; quad++, j += 4)
    blocked |= (t.u[j[0]] > cap) | (t.u[j[1]] > cap) | (t.u[j[2]] > cap) | (t.u[j[3]] > cap);
  t.u[move.site] = (before & blocked) | (z & ~blocked);
  return before;
}

/* Makes a batch of moves, and meanwhile draws the next in their place: Philox waits for the
 * multiplier, and the moves for memory. */
__attribute__((always_inline)) static inline void make_batch(cg_timing t, uint32_t quads,
                                                             cg_moves moves, uint64_t next,
                                                             cg_move *restrict move,
                                                             cg_both *restrict before) {
  for (uint64_t k = 0; k < BATCH; k += 2) {
    before[k] = make_move(t, quads, moves.kind, move[k]);
    before[k + 1] = make_move(t, quads, moves.kind, move[k + 1]);
    cg_two_moves(&moves, (next + k) / 2, move + k);
  }
}

static bool differ(cg_both u) { return u[0] != u[1]; }

/* Looks for a site at which the chains differ, beginning where it last found one. */
static bool still_apart(const cg_timing *timing, uint32_t *witness) {
  for (uint32_t looked = 0; looked < timing->n; looked++) {
    if (differ(timing->u[*witness])) return true;
    *witness = *witness ? *witness - 1 : timing->n - 1;
  }
  return false;
}

uint64_t cg_timing_run(cg_timing *timing, cg_moves moves, uint64_t most) {
  for (uint32_t v = 0; v < timing->n; v++)
    timing->u[v] = (cg_both){INT32_MIN, INT32_MAX} ^ -(int32_t)moves.kind[v];
  uint32_t witness = 0;
  cg_move move[BATCH];
  for (uint64_t k = 0; k < BATCH; k += 2) cg_two_moves(&moves, k / 2, move + k);
  for (uint64_t done = 0; done < most; done += BATCH) {
    cg_both before[BATCH];
    if (timing->quads == 1) /* a constant drops the inner loop */
      make_batch(*timing, 1, moves, done + BATCH, move, before);
    else
      make_batch(*timing, timing->quads, moves, done + BATCH, move, before);
    if (still_apart(timing, &witness)) continue;
    /* They met at the last move that found them different. */
    uint64_t needed = BATCH;
    while (needed > 1 && !differ(before[needed - 1])) needed--;
    return done + needed <= most ? done + needed : 0;
  }
  return 0;
}
