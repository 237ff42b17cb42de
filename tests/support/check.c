#include "support/check.h"

#include <gsl/gsl_cdf.h>
#include <stdlib.h>

#include "base/random.h"

double chi_square_p(const uint64_t *counts, const double *weights, size_t cells) {
  double samples = 0, weight = 0, chi2 = 0, used = 0, rare_seen = 0, rare_expected = 0;
  for (size_t k = 0; k < cells; k++) {
    samples += (double)counts[k];
    weight += weights ? weights[k] : 1;
  }
  for (size_t k = 0; k < cells; k++) {
    const double seen = (double)counts[k], expected = samples * (weights ? weights[k] : 1) / weight;
    if (expected == 0 && seen > 0) return 0;
    if (expected < 10) {
      rare_seen += seen;
      rare_expected += expected;
    } else {
      chi2 += pow(seen - expected, 2) / expected;
      used++;
    }
  }
  if (rare_expected > 0) {
    chi2 += pow(rare_seen - rare_expected, 2) / fmax(rare_expected, 5);
    used++;
  }
  assert_true(used >= 2);
  return gsl_cdf_chisq_Q(chi2, used - 1);
}

void cover(coverage *tally, double deviation, double error) {
  const double pull = deviation / error;
  *tally = (coverage){tally->count + 1, tally->sum + pull, tally->squares + pull * pull,
                      tally->within_one + (fabs(pull) < 1), tally->within_two + (fabs(pull) < 2)};
}

void assert_covers(coverage tally) {
  const double n = tally.count, four = 4 / sqrt(n);
  assert_near(tally.sum / n, 0, four);
  assert_near(log(tally.squares / n), 0, four * M_SQRT2);
  assert_near(tally.within_one / n, 0.683, four * 0.465);
  assert_near(tally.within_two / n, 0.954, four * 0.208);
}

void assert_honest(coverage tally) {
  const double scale = sqrt(400 / tally.count);
  assert_near(tally.sum / tally.count, 0, 0.2 * scale);
  assert_between(sqrt(tally.squares / tally.count), 1 - 0.3 * scale, 1 + 0.15 * scale);
}

double normal(cg_stream *stream) { return gsl_cdf_ugaussian_Pinv(cg_stream_open01(stream)); }

void *allocate(size_t count, size_t size) {
  void *memory = calloc(count + 1, size);
  if (!memory) abort();
  return memory;
}

corrugate_graph *make_skew(const char *shape) {
  corrugate_graph *graph;
  assert_ok(corrugate_graph_skew(shape, &graph, NULL));
  return graph;
}

corrugate_cell *make_cell(const char *name) {
  corrugate_cell *cell;
  assert_ok(corrugate_cell_lattice(name, &cell, NULL));
  return cell;
}

corrugate_graph *make_lattice(const char *sides, bool periodic) {
  corrugate_graph *graph;
  assert_ok(corrugate_graph_lattice(sides, periodic, &graph, NULL));
  return graph;
}

corrugate_graph *make_random_dag(uint32_t n, double probability, uint64_t seed) {
  cg_stream stream = cg_stream_open(cg_key_for(seed, "random dag", n, probability), 0, 0);
  uint32_t *order = allocate(n, sizeof *order);
  corrugate_edge *edges = allocate((size_t)n * n, sizeof *edges);
  for (uint32_t i = 0; i < n; i++) {
    const uint64_t j = cg_stream_below(&stream, i + 1);
    order[i] = order[j];
    order[j] = i;
  }
  size_t count = 0;
  for (uint32_t i = 0; i < n; i++)
    for (uint32_t j = i + 1; j < n; j++)
      if (cg_stream_open01(&stream) < probability)
        edges[count++] = (corrugate_edge){order[i], order[j]};
  corrugate_graph *graph;
  assert_ok(corrugate_graph_from_edges(n, edges, count, &graph, NULL));
  free(order);
  free(edges);
  return graph;
}
