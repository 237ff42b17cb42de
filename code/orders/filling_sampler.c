/* The ranks 1..N are dealt out from the whole graph down to its parts: in order to parts in series,
 * at random to parts in parallel, and by a sampler within a prime part. A Young diagram
 * needs only the hook walk. Heights are N sorted
 * uniform numbers, dealt out by rank. */
#include <stdlib.h>

#include "orders/filling.h"
#include "orders/split.h"

typedef struct {
  corrugate_graph *own; /* NULL when the part is the whole graph */
  cg_prime prime;
} piece;

struct corrugate_sampler {
  cg_split split;
  uint64_t seed, budget;
  piece *piece; /* for each prime part */
  uint32_t pieces;
  uint32_t *rank; /* of each place in the split; ascending within a part until it is dealt out */
  uint32_t *order, *scratch, *next;
  uint64_t *uniform;
};

static corrugate_status prepare_pieces(corrugate_sampler *s, corrugate_error *error) {
  size_t primes = 0;
  for (uint32_t k = 0; k < s->split.parts; k++) primes += s->split.part[k].kind == CG_PRIME;
  s->piece = calloc(primes + 1, sizeof *s->piece);
  corrugate_status status = s->piece ? CORRUGATE_OK : CG_NO_MEMORY(error);
  for (uint32_t k = 0; !status && k < s->split.parts; k++) {
    if (s->split.part[k].kind != CG_PRIME) continue;
    piece *p = &s->piece[s->pieces++];
    if (k > 0) status = cg_split_primes(&s->split, k, k + 1, &p->own, error);
    if (!status) status = cg_prime_init(&p->prime, p->own ? p->own : s->split.graph, error);
  }
  return status;
}

corrugate_status corrugate_sampler_new(const corrugate_graph *graph, uint64_t seed,
                                       corrugate_sampler **sampler, corrugate_error *error) {
  corrugate_sampler *s = *sampler = calloc(1, sizeof *s);
  if (!s) return CG_NO_MEMORY(error);
  s->seed = seed;
  s->budget = 1000 + (UINT64_C(1) << 37) / graph->n;
  corrugate_status status = cg_split_init(&s->split, graph, error);
  if (!status && !cg_is_straight_shape(graph)) status = prepare_pieces(s, error);
  if (!status) {
    s->rank = calloc(graph->n, sizeof *s->rank);
    s->order = calloc(graph->n, sizeof *s->order);
    s->scratch = calloc((size_t)graph->n + 1, sizeof *s->scratch);
    s->next = calloc(graph->n, sizeof *s->next);
    s->uniform = calloc(graph->n, sizeof *s->uniform);
    if (!s->rank || !s->order || !s->scratch || !s->next || !s->uniform)
      status = CG_NO_MEMORY(error);
  }
  if (status) {
    corrugate_sampler_free(s);
    *sampler = NULL;
  }
  return status;
}

void cg_sampler_set(corrugate_sampler *sampler, uint64_t budget, cg_progress *progress) {
  if (budget) sampler->budget = budget;
  for (uint32_t k = 0; k < sampler->pieces; k++) sampler->piece[k].prime.progress = progress;
}

void corrugate_sampler_free(corrugate_sampler *sampler) {
  if (!sampler) return;
  for (uint32_t k = 0; k < sampler->pieces; k++) {
    cg_prime_release(&sampler->piece[k].prime);
    corrugate_graph_free(sampler->piece[k].own);
  }
  cg_split_release(&sampler->split);
  free(sampler->piece);
  free(sampler->rank);
  free(sampler->order);
  free(sampler->scratch);
  free(sampler->next);
  free(sampler->uniform);
  free(sampler);
}

static void interleave(corrugate_sampler *s, cg_part part, cg_stream *stream) {
  uint32_t *owner = s->order, count = 0;
  for (uint32_t c = 0; c < part.children; c++) {
    const cg_part child = s->split.part[part.child + c];
    s->next[c] = child.first;
    for (uint32_t k = 0; k < child.size; k++, count++) { /* Fisher and Yates */
      const uint64_t other = cg_stream_below(stream, count + 1);
      owner[count] = owner[other];
      owner[other] = c;
    }
  }
  memcpy(s->scratch, s->rank + part.first, part.size * sizeof *s->rank);
  for (uint32_t k = 0; k < part.size; k++) s->rank[s->next[owner[k]]++] = s->scratch[k];
}

static corrugate_status deal_prime(corrugate_sampler *s, cg_part part, uint32_t number,
                                   uint64_t index, corrugate_error *error) {
  piece *p = &s->piece[number];
  /* Parts of the same shape must not share their random numbers. */
  const cg_run run = {1, cg_hash(cg_hash(s->split.graph->fingerprint, s->seed), number), index,
                      s->budget < CG_MAX_BUDGET ? s->budget : CG_MAX_BUDGET};
  const corrugate_status status = cg_prime_draw(&p->prime, run, s->order, s->scratch, error);
  if (status) return status;
  memcpy(s->scratch, s->rank + part.first, part.size * sizeof *s->rank);
  for (uint32_t k = 0; k < part.size; k++)
    s->rank[p->own ? part.first + s->order[k] : s->split.place[s->order[k]]] = s->scratch[k];
  return CORRUGATE_OK;
}

static void deal_heights(corrugate_sampler *s, cg_stream *stream, double *heights) {
  const uint32_t n = s->split.graph->n;
  for (bool tied = true; tied;) {
    for (uint32_t k = 0; k < n; k++) s->uniform[k] = cg_stream_word(stream) | 0xfff;
    cg_sort_uniform(s->uniform, n, s->order, s->scratch);
    tied = false;
    for (uint32_t k = 1; k < n; k++) tied |= s->uniform[s->order[k - 1]] == s->uniform[s->order[k]];
  }
  for (uint32_t k = 0; k < n; k++)
    heights[s->split.vertex[k]] = cg_open01(s->uniform[s->order[s->rank[k] - 1]]);
}

static corrugate_status deal_parts(corrugate_sampler *s, uint64_t index, cg_stream *stream,
                                   corrugate_error *error) {
  const cg_split *split = &s->split;
  corrugate_status status = CORRUGATE_OK;
  for (uint32_t k = 0; k < split->graph->n; k++) s->rank[k] = k + 1;
  for (uint32_t k = 0, number = 0; !status && k < split->parts; k++) {
    if (split->part[k].kind == CG_PARALLEL) interleave(s, split->part[k], stream);
    if (split->part[k].kind == CG_PRIME)
      status = deal_prime(s, split->part[k], number++, index, error);
  }
  return status;
}

static corrugate_status deal_tableau(corrugate_sampler *s, cg_stream *stream,
                                     corrugate_error *error) {
  const corrugate_status status = cg_hook_walk(s->split.graph, stream, s->scratch, error);
  for (uint32_t k = 0; k < s->split.graph->n; k++) s->rank[k] = s->scratch[s->split.vertex[k]];
  return status;
}

corrugate_status corrugate_sampler_draw(corrugate_sampler *sampler, uint64_t index, uint32_t *ranks,
                                        double *heights, corrugate_error *error) {
  const cg_split *split = &sampler->split;
  cg_stream stream =
      cg_stream_open(cg_key_for(sampler->seed, "deal", split->graph->fingerprint, 0), index, 0);
  const corrugate_status status = cg_is_straight_shape(split->graph)
                                      ? deal_tableau(sampler, &stream, error)
                                      : deal_parts(sampler, index, &stream, error);
  if (status) return status;
  for (uint32_t k = 0; ranks && k < split->graph->n; k++)
    ranks[split->vertex[k]] = sampler->rank[k];
  if (heights) deal_heights(sampler, &stream, heights);
  return CORRUGATE_OK;
}
