/* The inner loops of the fast sampler, written once. Include an instruction set first.
 * A block of 32 cells is PARTS vectors of levels, and every cell has random bits of its own. */
#include "surface/fast.h"
#include "vector/xoshiro.h"

/* A test redefines this to leave so few levels that ties become the rule. */
#ifndef COARSEN
#define COARSEN(z) (z)
#endif

enum { COINS = 16 };

/* 16 coins in each lane, each 1 with probability p 2^-64. A coin compares p with a uniform number
 * whose bits are drawn only until the two differ: 12 words mostly settle all 512 coins. */
INLINE void toss_coins(u16v coins[PARTS], uint64_t p, xoshiro state[PARTS]) {
  u16v tied[PARTS], still_tied = {0};
  EACH (part, PARTS) tied[part] = ~(coins[part] = (u16v){0});
  for (int words = 0; p && (words < 12 || any(still_tied)); words++, p <<= 1) {
    const uint16_t bit = p >> 63 ? UINT16_MAX : 0;
    still_tied = (u16v){0};
    EACH (part, PARTS) {
      const u16v differs = (u16v)xoshiro_next(&state[part]);
      coins[part] |= tied[part] & differs & bit;
      still_tied |= tied[part] &= ~differs;
    }
  }
}

/* A level from p_eps: a coin picks the half of [0, 1], and fresh bits the place in it. */
INLINE u16v propose(xoshiro *state, u16v *coins) {
  const u16v z = choose((u16v){0} + 0x8000, *coins, (u16v)xoshiro_next(state));
  *coins += *coins;
  return COARSEN(z);
}

/* 1 - max u_j over the neighbours j: the highest level that each cell may take, in each chain. */
INLINE void find_caps(u16v cap[2], int chains, uint16_t *const level[2], const cg_layout *layout,
                      uint32_t block, uint32_t lane) {
  const cg_window *w = layout->window + layout->start[block],
                  *end = layout->window + layout->start[block + 1];
  u16v top[2] = {{0}, {0}};
  /* Whole windows come first and need no mask. Most blocks of a large box have nothing else. */
  for (; w + 1 < end && w[1].lanes == CG_WHOLE; w += 2) {
    const uint32_t a = w[0].cell + lane, b = w[1].cell + lane;
    EACH (c, chains) top[c] = max16(top[c], max16(load(level[c] + a), load(level[c] + b)));
  }
  for (; w < end; w++)
    EACH (c, chains)
      top[c] = max16(top[c], only(w->lanes >> lane, load(level[c] + w->cell + lane)));
  EACH (c, chains) cap[c] = ~top[c];
}

/* A vector in which some new level equals its cap: one site in 30000 or so. It waits until the end
 * of the tile, because a call would cost the inner loop its registers. */
typedef struct {
  u16v tied, old[2], z[2];
  uint32_t cell;
} tie;

static TARGET bool settle_ties(cg_fast *chain, const tie *ties, const tie *end, uint32_t time,
                               int chains) {
  bool differ = false;
  for (const tie *t = ties; t < end; t++)
    for (uint32_t lane = 0; lane < LANES16; lane++)
      if (t->tied[lane]) {
        const cg_tie site = {
            t->cell + lane, {t->old[0][lane], t->old[1][lane]}, {t->z[0][lane], t->z[1][lane]}};
        differ |= cg_fast_settle(chain, site, time, chains);
      }
  return differ;
}

/* The article's move on a vector of sites, no two of them neighbours: take z where it fits. */
INLINE u16v move(u16v u, u16v cap, const u16v z[2], int proposals) {
  EACH (k, proposals) u = if_at_most(z[k], cap, z[k], u);
  return u;
}

/* Visits each site of a tile, and returns whether the chains then differ on it. */
INLINE bool update_tile(cg_fast *chain, cg_tile tile, uint32_t time, cg_generators *random,
                        const int chains, const int proposals) {
  const cg_layout layout = chain->layout;
  uint16_t *const level[2] = {chain->level[0], chain->level[1]};
  const int last = chains - 1;
  tie ties[CG_TILE * PARTS], *next = ties;
  u16v differ = {0}, tossed[2][PARTS];
  xoshiro state[PARTS];
  EACH (part, PARTS) state[part] = xoshiro_load(random, (uint32_t)part);

  for (uint32_t first = tile.block; first < tile.end; first += COINS) {
    const uint32_t end = first + COINS < tile.end ? first + COINS : tile.end;
    EACH (k, proposals) toss_coins(tossed[k], chain->defect, state);
    for (uint32_t part = 0; part < PARTS; part++) {
      xoshiro generator = state[part];
      u16v coins[2] = {tossed[0][part], tossed[proposals - 1][part]};
      for (uint32_t block = first; block < end; block++) {
        const uint32_t cell = block * CG_BLOCK + part * LANES16;
        u16v cap[2], old[2], u[2], z[2];
        find_caps(cap, chains, level, &layout, block, part * LANES16);
        EACH (k, proposals) z[k] = propose(&generator, &coins[k]);
        EACH (c, chains) old[c] = load(level[c] + cell);
        EACH (c, chains) u[c] = move(old[c], cap[c], z, proposals);
        EACH (c, chains) store(level[c] + cell, u[c]);
        differ |= u[0] ^ u[last];
        if (__builtin_expect(any_equal(u[0], cap[0], u[last], cap[last]), 0))
          *next++ = (tie){(u16v)((u[0] == cap[0]) | (u[last] == cap[last])),
                          {old[0], old[last]},
                          {z[0], z[proposals - 1]},
                          cell};
      }
      state[part] = generator;
    }
  }
  EACH (part, PARTS) xoshiro_store(random, (uint32_t)part, state[part]);
  if (time == chain->opening) return true; /* its fine bits are only bounded; see ties.c */
  const bool levels_differ = any(differ);
  return (next > ties && settle_ties(chain, ties, next, time, chains)) || levels_differ;
}

/* Constant counts let the compiler keep everything in registers. */
TARGET bool COMPILED(cg_update)(cg_fast *chain, cg_tile tile, uint32_t time, cg_generators *random,
                                bool both) {
  if (chain->proposals == 2)
    return both ? update_tile(chain, tile, time, random, 2, 2)
                : update_tile(chain, tile, time, random, 1, 2);
  return both ? update_tile(chain, tile, time, random, 2, 1)
              : update_tile(chain, tile, time, random, 1, 1);
}

/* eps r / (1 + eps r), as in cg_article_measure. The cap is taken at the middle of its level, which
 * moves the mean by a relative 2^-32 or so. */
INLINE i32v chance_of_defect(i32v cap, float eps) {
  const f32v odds =
      __builtin_convertvector((2 * cap - 0xffff) & (cap > 0x7fff), f32v) * (eps * 0x1p-16F);
  return __builtin_convertvector(odds / (1 + odds) * (float)CG_CHANCE_ONE + 0.5F, i32v);
}

TARGET cg_measurement COMPILED(cg_measure)(const cg_fast *chain, float eps) {
  const cg_layout *layout = &chain->layout;
  cg_measurement sum = {0};
  for (int half = 0; half < 2; half++) {
    uint32_t cell = layout->first_block[half] * CG_BLOCK;
    for (const uint32_t end = cell + layout->sites[half]; cell < end;) {
      u16v defects = {0};
      i32v chances = {0};
      /* 126 chances cannot overflow a lane. */
      for (int k = 0; k < 63 && cell < end; k++, cell += LANES16) {
        const uint32_t live = end - cell < LANES16 ? (1U << (end - cell)) - 1 : CG_WHOLE;
        u16v cap[2];
        find_caps(cap, 1, chain->level, layout, cell / CG_BLOCK, cell % CG_BLOCK);
        const i32v pairs = (i32v)only(live, cap[0]);
        chances +=
            chance_of_defect(pairs & 0xffff, eps) + chance_of_defect(pairs >> 16 & 0xffff, eps);
        defects += only(live, load(chain->level[0] + cell)) >> 15;
      }
      for (int lane = 0; lane < LANES16; lane++) sum.defects[half] += defects[lane];
      for (int lane = 0; lane < LANES32; lane++) sum.conditional += (uint64_t)chances[lane];
    }
  }
  return sum;
}
