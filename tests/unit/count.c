/* Exact counts and polynomials, against brute force, each other, and values computed elsewhere. */
#include <stdlib.h>
#include <string.h>

#include "count/count.h"
#include "orientations/orientations.h"
#include "support/fillings.h"

static void assert_count(corrugate_graph *graph, const char *method, const char *digits) {
  corrugate_count count;
  assert_ok(corrugate_count_exact(graph, 1 << 26, &count, NULL));
  assert_string_equal(count.digits, digits);
  assert_near(count.log_count, log(strtod(digits, NULL)), 1e-12);
  if (method) assert_string_equal(count.method, method);
  free(count.digits);
  corrugate_graph_free(graph);
}

TEST(known_counts) {
  assert_count(make_lattice("1", false), "series-parallel", "1");
  assert_count(make_lattice("2x2", false), "series-parallel", "4");
  assert_count(make_lattice("3x3", false), "dynamic-programming", "4800");
  assert_count(make_lattice("4x4", false), NULL, "7200024160");
  assert_count(make_lattice("2x2x2", false), NULL, "720");
  assert_count(make_lattice("10", false), NULL, "50521");
  assert_count(make_skew("6,4,4,3/3,2"), "aitken", "45672");
  assert_count(make_skew("10,10"), "hook-lengths", "16796");
  assert_count(make_skew("3,2,1/2,1"), "aitken", "6");
}

TEST(random_graphs_match_brute_force) {
  for (uint64_t seed = 0; seed < 300; seed++) {
    corrugate_graph *graph = make_random_dag(1 + seed % 9, 0.15 + 0.1 * (double)(seed % 7), seed);
    const fillings all = list_fillings(graph);
    char digits[32];
    snprintf(digits, sizeof digits, "%zu", all.count);
    if (seed % 2) assert_ok(cg_graph_reduce(&graph, NULL));
    assert_count(graph, NULL, digits);
    free(all.code);
  }
}

TEST(the_formulas_match_the_search) {
  const char *shapes[] = {"9,9,9,9,9,9,9,9", "7,5,5,2,1,0", "12,11,9,9,6,4/5,3,1", "5,3,3,3/3,3,1",
                          "4,4/4"};
  for (size_t k = 0; k < COUNT(shapes); k++) {
    corrugate_graph *graph = make_skew(shapes[k]);
    corrugate_count formula;
    assert_ok(corrugate_count_exact(graph, 0, &formula, NULL));
    graph->geometry.rows = 0;
    assert_count(graph, NULL, formula.digits);
    free(formula.digits);
  }
}

TEST(the_search_respects_its_memory) {
  corrugate_graph *graph = make_lattice("12x12", false);
  corrugate_count count;
  assert_int_equal(corrugate_count_exact(graph, 1 << 20, &count, NULL), CORRUGATE_TOO_LARGE);
  assert_null(count.digits);
  corrugate_graph_free(graph);
}

static void assert_polynomial(const char *sides, const char *expected, double mean_m) {
  corrugate_graph *graph = make_lattice(sides, false);
  mpz_t coefficient[CG_MAX_POLYNOMIAL + 1];
  for (uint32_t m = 0; m <= graph->n; m++) mpz_init(coefficient[m]);
  assert_ok(cg_polynomial(graph, coefficient, NULL));
  char text[512] = "";
  double z = 0, sum = 0;
  for (uint32_t m = 0; m <= graph->n; m++) {
    if (mpz_sgn(coefficient[m]))
      gmp_snprintf(text + strlen(text), 32, "%s%Zd", m ? " " : "", coefficient[m]);
    z += mpz_get_d(coefficient[m]);
    sum += m * mpz_get_d(coefficient[m]);
    mpz_clear(coefficient[m]);
  }
  if (expected) assert_string_equal(text, expected);
  assert_near(sum / z, mean_m, 1e-10);
  corrugate_graph_free(graph);
}

TEST(known_polynomials) {
  assert_polynomial("2x2", "24 32 8", 0.75);
  assert_polynomial("3x3", "362880 919296 817920 304704 48000 4800", 1.49953125);
  assert_polynomial("2x2x2", "40320 80640 50400 11520 1440", 1.203125);
  assert_polynomial("4x4", NULL, 2.4341329523);
  assert_polynomial("10", NULL, 1.9985649532);
}

/* A tree has 2^edges acyclic orientations, a ring 2 fewer, and a complete graph N!. */
TEST(the_mean_of_one_over_z_counts_orientations_exactly) {
  corrugate_graph *graphs[] = {make_lattice("2x2", false), make_lattice("3x3", false),
                               make_lattice("7", false), make_lattice("8", true),
                               make_random_dag(6, 1, 0)};
  const uint64_t expected[] = {14, 2398, 64, 254, 720};
  for (size_t k = 0; k < COUNT(graphs); k++) {
    uint64_t count;
    assert_ok(cg_orientations_exact(graphs[k], &count, NULL));
    assert_int_equal(count, expected[k]);
    corrugate_graph_free(graphs[k]);
  }
}

int main(void) {
  const struct CMUnitTest count_tests[] = {
      cmocka_unit_test(known_counts),
      cmocka_unit_test(random_graphs_match_brute_force),
      cmocka_unit_test(the_formulas_match_the_search),
      cmocka_unit_test(the_search_respects_its_memory),
      cmocka_unit_test(known_polynomials),
      cmocka_unit_test(the_mean_of_one_over_z_counts_orientations_exactly)};
  return cmocka_run_group_tests(count_tests, NULL, NULL);
}
