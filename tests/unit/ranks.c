/* The tables of ranks against brute force, and the library's sweep against an exact mean. */
#include <stdlib.h>

#include "orders/ranks.h"
#include "support/fillings.h"

static void brute_force(const corrugate_graph *graph, corrugate_rank_table table, double *values) {
  const fillings all = list_fillings(graph);
  const size_t n = graph->n;
  const double share = 1 / (double)all.count;
  for (size_t k = 0; k < all.count; k++)
    for (size_t u = 0; u < n; u++) {
      const uint64_t rank = all.code[k] >> 4 * u & 15;
      if (table == CORRUGATE_MEAN_RANKS) values[u] += share * (double)(rank + 1);
      if (table == CORRUGATE_RANK_PROBABILITIES) values[u * n + rank] += share;
      for (size_t v = 0; table == CORRUGATE_PRECEDENCES && v < n; v++)
        values[u * n + v] += share * (rank < (all.code[k] >> 4 * v & 15));
    }
  free(all.code);
}

TEST(each_method_matches_brute_force) {
  for (uint64_t seed = 0; seed < 90; seed++) {
    corrugate_graph *graph = make_random_dag(1 + seed % 8, 0.15 + 0.1 * (double)(seed % 7), seed);
    const corrugate_rank_table table = (corrugate_rank_table)(seed % 3);
    double truth[64] = {0}, walked[64] = {0}, counted[64] = {0}, sampled[64] = {0},
           errors[64] = {0};
    brute_force(graph, table, truth);
    assert_ok(corrugate_ranks_exact(graph, table, 1 << 16, walked, NULL));
    assert_ok(corrugate_ranks_estimate(graph, table, 300, seed, sampled, errors, NULL));
    if (table != CORRUGATE_RANK_PROBABILITIES)
      assert_ok(cg_ranks_by_ratios(graph, table, 1 << 24, NULL, counted));
    for (size_t k = 0; k < COUNT(truth); k++) {
      assert_near(walked[k], truth[k], 1e-10);
      assert_near(sampled[k], truth[k], 5 * errors[k] + 1e-10);
      if (table != CORRUGATE_RANK_PROBABILITIES) assert_near(counted[k], truth[k], 1e-10);
    }
    corrugate_graph_free(graph);
  }
}

TEST(the_exact_methods_agree_past_one_word_of_vertices) {
  corrugate_graph *graph = make_skew("30,28,20/4,1");
  double walked[73] = {0}, counted[73] = {0};
  assert_ok(cg_ranks_by_down_sets(graph, CORRUGATE_MEAN_RANKS, 1 << 24, walked));
  assert_ok(cg_ranks_by_ratios(graph, CORRUGATE_MEAN_RANKS, 1 << 26, NULL, counted));
  for (size_t v = 0; v < COUNT(walked); v++) assert_near(walked[v], counted[v], 1e-9);
  assert_int_equal(corrugate_ranks_exact(graph, CORRUGATE_MEAN_RANKS, 0, walked, NULL),
                   CORRUGATE_TOO_LARGE);
  corrugate_graph_free(graph);
}

TEST(sampled_errors_cover) {
  corrugate_graph *graph = make_skew("4,3,2");
  const size_t watched[] = {5, 9 * 5 + 4, 9 * 2 + 5};
  for (int k = 0; k < 3; k++) {
    double truth[81], values[81], errors[81];
    assert_ok(corrugate_ranks_exact(graph, (corrugate_rank_table)k, 1 << 16, truth, NULL));
    coverage tally = {0};
    for (uint64_t seed = 0; seed < TRIALS(400); seed++) {
      assert_ok(corrugate_ranks_estimate(graph, (corrugate_rank_table)k, 300, seed, values, errors,
                                         NULL));
      cover(&tally, values[watched[k]] - truth[watched[k]], errors[watched[k]]);
    }
    assert_covers(tally);
  }
  corrugate_graph_free(graph);
}

TEST(the_library_sweeps_a_lattice_from_its_cell) {
  corrugate_cell *cell;
  corrugate_graph *graph;
  assert_ok(corrugate_cell_parse("2 1 1 1 0 1 1 0 1", &cell, NULL));
  assert_ok(corrugate_graph_cell(cell, "3x3", false, &graph, NULL));
  corrugate_cell_free(cell);
  corrugate_defects found[2];
  assert_ok(corrugate_sweep(graph, (const double[]){0, 1}, 2, 20000, 1, found, NULL));
  assert_near(found[0].mean_m, 0, 0);
  assert_between(found[1].err_c, 1e-4, found[1].err_m);
  assert_near(found[1].mean_m, 1.49953125, 4 * found[1].err_m);
  assert_near(found[1].mean_c, 1.49953125, 4 * found[1].err_c);
  assert_int_equal(corrugate_sweep(graph, (const double[]){NAN}, 1, 100, 1, found, NULL),
                   CORRUGATE_INVALID);
  corrugate_graph_free(graph);
}

int main(void) {
  const struct CMUnitTest ranks_tests[] = {
      cmocka_unit_test(each_method_matches_brute_force),
      cmocka_unit_test(the_exact_methods_agree_past_one_word_of_vertices),
      cmocka_unit_test(sampled_errors_cover),
      cmocka_unit_test(the_library_sweeps_a_lattice_from_its_cell)};
  return cmocka_run_group_tests(ranks_tests, NULL, NULL);
}
