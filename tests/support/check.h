/* What the unit tests share: cmocka, and assertions on numbers and distributions. */
#ifndef CHECK_H
#define CHECK_H

#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "base/random.h"
#include "graph/graph.h"

#define TEST(name) static void name(void **state __attribute__((unused)))
#define COUNT(array) (sizeof(array) / sizeof(__typeof__(*(array))))

#define assert_between(value, least, most)                                                         \
  do {                                                                                             \
    const double value_ = (value);                                                                 \
    if (!(value_ >= (least) && value_ <= (most)))                                                  \
      fail_msg("%s = %.15g is outside [%.15g, %.15g]", #value, value_, (double)(least),            \
               (double)(most));                                                                    \
  } while (0)

#define assert_ok(status) assert_int_equal(status, CORRUGATE_OK)

#define assert_near(value, expected, tolerance)                                                    \
  assert_between(value, (expected) - (tolerance), (expected) + (tolerance))

/* A correct sampler's p-value must be above the first, a biased one's below the second. */
#define P_PASS 1e-4
#define P_CAUGHT 1e-8

/* Pearson's test of counts against weights of any scale; NULL weights are uniform. Cells that
 * expect fewer than 10 are pooled. A count in a cell of weight 0 gives p = 0. */
double chi_square_p(const uint64_t *counts, const double *weights, size_t cells);

/* A tally of (estimate - truth) / error. */
typedef struct {
  double count, sum, squares, within_one, within_two;
} coverage;

void cover(coverage *tally, double deviation, double error);

/* The mean, the variance and the fractions within one and two errors are those of a standard
 * normal, to four standard errors. */
void assert_covers(coverage tally);

/* Over 400 trials: a mean pull within 0.2, and an rms under 1.15 but not idly far under 1. */
void assert_honest(coverage tally);

/* The sanitizers are slow, and look for other faults than these trials do. */
#ifdef __SANITIZE_ADDRESS__
#define TRIALS(count) ((count) / 8)
#else
#define TRIALS(count) (count)
#endif

/* Ends a test here if fewer trials would leave it no power. */
#define NEEDS_ALL_TRIALS()                                                                         \
  if (TRIALS(8) < 8) skip()

double normal(cg_stream *stream);

void *allocate(size_t count, size_t size);

corrugate_graph *make_skew(const char *shape);
corrugate_graph *make_lattice(const char *sides, bool periodic);
corrugate_cell *make_cell(const char *name);

/* Each pair of a shuffled order is an edge with the given probability. */
corrugate_graph *make_random_dag(uint32_t n, double probability, uint64_t seed);

#endif
