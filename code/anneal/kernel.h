/* The inner loop of annealing, written once. Include an instruction set first.
 * Each lane is a replica of its own, so the width of a vector changes no result. */
#include <math.h>

#include "anneal/anneal.h"
#include "vector/xoshiro.h"

#define ONE_BITS 0x3ff0000000000000U

/* On [0, 1), with 52 bits. */
INLINE f64v uniform(xoshiro *state) { return (f64v)(xoshiro_next(state) >> 12 | ONE_BITS) - 1; }

INLINE f64v all(double value) { return value - (f64v){0}; }

/* Steps the walls of v from t to `next`, and draws its height between them and its neighbours. */
INLINE void recede_site(const cg_walls *walls, f64v *x, uint32_t v, double t, double next,
                        xoshiro *state, f64v *old_room, f64v *new_room) {
  const cg_adjacency *below = &walls->graph->below, *above = &walls->graph->above;
  f64v low = all(0), high = all(1);
  for (uint32_t e = below->start[v]; e < below->start[v + 1]; e++)
    low = max64(low, x[below->vertex[e]]);
  for (uint32_t e = above->start[v]; e < above->start[v + 1]; e++)
    high = min64(high, x[above->vertex[e]]);
  const f64v a = all(walls->floor[v]), b = all(walls->ceiling[v]);
  const f64v before = min64(high, b + t) - max64(low, a - t);
  low = max64(low, a - next);
  const f64v after = min64(high, b + next) - low;
  x[v] = low + uniform(state) * after;
  /* Neighbours that coincide leave no room at all; the ratio is then 1. */
  *old_room *= max64(before, all(0x1p-60));
  *new_room *= max64(after, all(0x1p-60));
}

TARGET void COMPILED(cg_recede)(const cg_walls *walls, cg_replicas *replicas, double from,
                                double to, uint64_t sweeps, double gain[CG_GENERATORS]) {
  const uint32_t n = walls->graph->n, *order = walls->graph->order;
  for (uint32_t part = 0; part < PARTS; part++) {
    f64v *x = (f64v *)replicas->x + (size_t)part * n, mantissa = all(1);
    i64v exponent = {0};
    xoshiro state = xoshiro_load(&replicas->random, part);
    for (uint32_t v = 0; from == 0 && v < n; v++)
      x[v] = walls->floor[v] + uniform(&state) * (walls->ceiling[v] - walls->floor[v]);

    double t = from;
    for (uint64_t left = sweeps; left-- > 0;) {
      const double next = to - (to - from) * (double)left / (double)sweeps;
      /* One division for 16 sites, whose product cannot underflow. */
      for (uint32_t k = 0; k < n;) {
        f64v old_room = all(1), new_room = all(1);
        for (const uint32_t end = k + 16 < n ? k + 16 : n; k < end; k++)
          recede_site(walls, x, order[k], t, next, &state, &old_room, &new_room);
        const u64v weight = (u64v)(mantissa * (new_room / old_room));
        exponent += (i64v)(weight >> 52) - 1023;
        mantissa = (f64v)(weight << 12 >> 12 | ONE_BITS);
      }
      t = next;
    }
    xoshiro_store(&replicas->random, part, state);
    for (uint32_t lane = 0; lane < LANES64; lane++)
      gain[part * LANES64 + lane] = log(mantissa[lane]) + (double)exponent[lane] * M_LN2;
  }
}
