/* Caracciolo, Rinaldi and Sportiello, arXiv:0810.2660: monotone coupling from the past (Propp and
 * Wilson) with single-site moves. This is the reference that the fast sampler is tested against. */
#include "surface/article.h"

#include <stdlib.h>

enum { MINIMUM, MAXIMUM, NEITHER };

corrugate_status cg_article_init(cg_article *chain, const corrugate_graph *graph,
                                 corrugate_error *error) {
  const uint32_t n = graph->n;
  *chain = (cg_article){graph, calloc(n, sizeof(cg_pair)), calloc(n + 1, sizeof(uint32_t)),
                        calloc(2 * (size_t)graph->above.start[n] + 1, sizeof(cg_constraint)),
                        calloc(n, 1)};
  if (!chain->x || !chain->start || !chain->constraint || !chain->kind) return CG_NO_MEMORY(error);
  uint32_t count = 0;
  for (uint32_t i = 0; i < n; i++) {
    for (uint32_t e = graph->below.start[i]; e < graph->below.start[i + 1]; e++)
      chain->constraint[count++] = (cg_constraint){graph->below.vertex[e], 0};
    for (uint32_t e = graph->above.start[i]; e < graph->above.start[i + 1]; e++)
      chain->constraint[count++] = (cg_constraint){graph->above.vertex[e], UINT32_MAX};
    chain->start[i + 1] = count;
    chain->kind[i] = cg_is_minimum(graph, i)   ? MINIMUM
                     : cg_is_maximum(graph, i) ? MAXIMUM
                                               : NEITHER;
  }
  return CORRUGATE_OK;
}

void cg_article_release(cg_article *chain) {
  free(chain->x);
  free(chain->start);
  free(chain->constraint);
  free(chain->kind);
}

/* The moves of one run. Two words make a move, so one block serves two. */
typedef struct {
  cg_key key;
  uint64_t sample, loaded;
  cg_block block;
  uint64_t upper_half[3]; /* P(z > 1/2) under p_eps for each kind of site, in units of 2^-63 */
} moves;

static moves moves_of(const cg_article *chain, cg_run run) {
  const uint64_t one = UINT64_C(1) << 63, defect = (uint64_t)(run.eps / (1 + run.eps) * 0x1p63);
  return (moves){.key = cg_key_for(run.seed, "article", chain->graph->fingerprint, run.eps),
                 .sample = run.sample,
                 .loaded = UINT64_MAX,
                 .upper_half = {[MINIMUM] = defect, [MAXIMUM] = one - defect, [NEITHER] = one / 2}};
}

/* Site i takes the height z in each chain where z fits between its neighbours.
 * Returns the change in the number of sites at which the chains differ. */
static inline int propose(cg_article *chain, uint32_t i, uint32_t z) {
  uint32_t low_blocked = 0, high_blocked = 0;
  for (uint32_t e = chain->start[i]; e < chain->start[i + 1]; e++) {
    const cg_constraint c = chain->constraint[e];
    low_blocked |= -(uint32_t)((chain->x[c.site].low ^ c.flip) > (z ^ c.flip));
    high_blocked |= -(uint32_t)((chain->x[c.site].high ^ c.flip) > (z ^ c.flip));
  }
  const cg_pair old = chain->x[i], new = {(old.low & low_blocked) | (z & ~low_blocked),
                                          (old.high & high_blocked) | (z & ~high_blocked)};
  chain->x[i] = new;
  return (new.low != new.high) - (old.low != old.high);
}

/* Move number t: a site at random, and a height z from p_eps. */
static inline int step(cg_article *chain, moves *random, uint64_t t) {
  if (random->loaded != t / 2) {
    random->loaded = t / 2;
    random->block = cg_random_block(random->key, random->sample, t / 2, 0);
  }
  const uint64_t word = random->block.word[t % 2], coin = random->block.word[2 + t % 2] >> 1;
  const uint32_t i = (uint32_t)((word >> 32) * chain->graph->n >> 32);
  const uint32_t upper = coin < random->upper_half[chain->kind[i]];
  return propose(chain, i, upper << 31 | (uint32_t)word >> 1);
}

void cg_article_evolve(cg_article *chain, cg_run run, unsigned g) {
  moves random = moves_of(chain, run);
  for (uint64_t t = UINT64_C(1) << g; t-- > 0;) step(chain, &random, t);
}

static void start_from_extremes(cg_article *chain) {
  for (uint32_t i = 0; i < chain->graph->n; i++) chain->x[i] = (cg_pair){0, UINT32_MAX};
}

static bool coalesced(const cg_article *chain) {
  for (uint32_t i = 0; i < chain->graph->n; i++)
    if (chain->x[i].low != chain->x[i].high) return false;
  return true;
}

/* Generation g starts 2^g steps before time 0, and ends with the moves of generation g - 1. */
bool cg_article_draw(cg_article *chain, cg_run run) {
  const uint64_t n = chain->graph->n;
  for (unsigned g = 0; UINT64_C(1) << g <= run.budget * n; g++) {
    if (UINT64_C(1) << g < n) continue; /* some site would never move */
    start_from_extremes(chain);
    cg_article_evolve(chain, run, g);
    if (coalesced(chain)) return true;
  }
  return false;
}

uint64_t cg_article_time(cg_article *chain, cg_run run) {
  moves random = moves_of(chain, run);
  start_from_extremes(chain);
  int64_t distance = chain->graph->n;
  for (uint64_t t = 0; t < run.budget * chain->graph->n; t++) {
    distance += step(chain, &random, t);
    if (distance == 0) return t + 1;
  }
  return 0;
}

void cg_article_heights(const cg_article *chain, uint64_t *heights) {
  for (uint32_t i = 0; i < chain->graph->n; i++) heights[i] = (uint64_t)chain->x[i].low << 32;
}

/* Seen from its own end of [0, 1], an extremum has room r/2 past 1/2, and so is a defect with
 * probability eps r / (1 + eps r). */
cg_measurement cg_article_measure(const cg_article *chain, double eps) {
  cg_measurement sum = {0};
  for (uint32_t i = 0; i < chain->graph->n; i++) {
    if (chain->kind[i] == NEITHER) continue;
    const uint32_t mirror = chain->kind[i] == MAXIMUM ? UINT32_MAX : 0;
    uint32_t cap = UINT32_MAX;
    for (uint32_t e = chain->start[i]; e < chain->start[i + 1]; e++) {
      const uint32_t neighbour = chain->x[chain->constraint[e].site].low ^ mirror;
      if (neighbour < cap) cap = neighbour;
    }
    const double odds = cap >> 31 ? eps * ((cap + 1.0) * 0x1p-31 - 1) : 0;
    sum.defects[chain->kind[i]] += (chain->x[i].low ^ mirror) >> 31;
    sum.conditional += (uint64_t)(odds / (1 + odds) * (double)CG_CHANCE_ONE + 0.5);
  }
  return sum;
}
