#include <math.h>

#include "cli/data.h"

/* In a single phase, both of these level off as the lattice grows. */
typedef struct {
  cg_estimate order; /* <|m_minima - m_maxima|> / sqrt(N) */
  cg_estimate time;  /* sweeps to coalescence / ln N */
} signs;

typedef struct {
  const cli_dataset *sweep, *coalesce;
  size_t sizes;
} analysis;

static bool measure(analysis a, size_t s, double eps, signs *found) {
  const size_t i = cli_series(&a.sweep[s], eps), j = cli_series(&a.coalesce[s], eps);
  if (i == SIZE_MAX || j == SIZE_MAX) return false;
  const double n = a.sweep[s].sites;
  *found = (signs){cg_over(cg_histogram_means(&a.sweep[s].raw.histogram, i).staggered, sqrt(n)),
                   cg_over(cg_times_mean(cli_times(&a.coalesce[s], j)), n * log(n))};
  return true;
}

static cg_estimate exponent(cg_estimate small, cg_estimate large, double log_ratio) {
  return cg_over((cg_estimate){log(large.value / small.value),
                               hypot(small.error / small.value, large.error / large.value)},
                 log_ratio);
}

/* The powers of L at which they grow, between the two largest sides that have this eps. */
static signs growth(analysis a, double eps, double *side) {
  signs found[2];
  double sides[2];
  size_t count = 0;
  for (size_t s = a.sizes; s-- > 0 && count < 2;)
    if (measure(a, s, eps, &found[count])) sides[count++] = a.sweep[s].side;
  if (count < 2) cli_fail("eps = %g needs two sizes", eps);
  *side = sides[0];
  const double log_ratio = log(sides[0] / sides[1]);
  return (signs){exponent(found[1].order, found[0].order, log_ratio),
                 exponent(found[1].time, found[0].time, log_ratio)};
}

static void print_growth(analysis a, double eps, const char *name, const char *suffix) {
  double side;
  const signs power = growth(a, eps, &side);
  cli_result(eps, 0, "order_eps_%s%s", name, suffix);
  cli_result(side, 0, "order_side_%s%s", name, suffix);
  cli_result(power.order.value, power.order.error, "order_power_%s%s", name, suffix);
  cli_result(power.time.value, power.time.error, "time_power_%s%s", name, suffix);
}

/* At eps = 1, at the largest eps that every size reaches, and at the largest of all. */
static void print_results(analysis a, const char *suffix) {
  double common = 0, last = 0;
  for (size_t k = 0; k < a.sweep->raw.series; k++) {
    const double eps = a.sweep->raw.eps[k];
    last = fmax(last, eps);
    if (cli_series(&a.sweep[a.sizes - 1], eps) != SIZE_MAX) common = fmax(common, eps);
  }
  cli_results();
  print_growth(a, 1, "one", suffix);
  print_growth(a, common, "beyond", suffix);
  print_growth(a, last, "last", suffix);
}

static void print_signs(analysis a) {
  cli_table("order");
  cli_columns(
      (const cli_column[]){{"point", "which eps, from 1"},
                           {"eps", "the weight of a defect"},
                           {"side", "L"},
                           {"order", "<|defects among minima - defects among maxima|> / sqrt(N)"},
                           {"order_err", "its standard error"},
                           {"time", "mean sweeps to coalescence / ln N"},
                           {"time_err", "its standard error"},
                           {0}});
  for (size_t k = 0; k < a.sweep->raw.series; k++)
    for (size_t s = 0; s < a.sizes; s++) {
      signs x;
      const double eps = a.sweep->raw.eps[k];
      if (measure(a, s, eps, &x))
        CLI_ROW(NULL, (double)k + 1, eps, a.sweep[s].side, x.order.value, x.order.error,
                x.time.value, x.time.error);
    }
}

int main(int argc, char **argv) {
  const char *table = "results", *suffix = "";
  const cli_option options[] = {{"table", "results|signs", "what to print", &table},
                                {"suffix", "TEXT", "ends the name of each result", &suffix},
                                {0}};
  const cli_program program = {
      "corrugate-fit-order",
      "SWEEP... COALESCE...",
      "Look for a transition in the staggered order and the time to coalescence.",
      {options}};
  const cli_files files = cli_parse(&program, argc, argv, SIZE_MAX);
  const bool each = cli_choice("table", table, "results|signs");
  analysis a;
  size_t timed;
  a.sweep = cli_datasets(files, "sweep", &a.sizes);
  a.coalesce = cli_datasets(files, "coalesce", &timed);
  for (size_t s = 0; s < a.sizes; s++)
    if (timed != a.sizes || a.coalesce[s].sites != a.sweep[s].sites)
      cli_fail("each lattice needs both a sweep and its times");
  if (each)
    print_signs(a);
  else
    print_results(a, suffix);
  cli_finish();
}
