#include <math.h>

#include "cli/data.h"
#include "fit/energy.h"
#include "fit/richardson.h"

/* A table of corrugate-transfer: runs of `count` rising levels, for rising states, for each eps. */
typedef struct {
  size_t rows, count;
  const double *eps, *states, *levels, *log_kappa, *density;
} solutions;

static solutions read_solutions(const char *path) {
  const cg_table table = cli_read_table(path);
  solutions s = {table.rows,
                 1,
                 cli_numbers(&table, "eps"),
                 cli_numbers(&table, "states"),
                 cli_numbers(&table, "levels"),
                 cli_numbers(&table, "log_kappa"),
                 cli_numbers(&table, "density")};
  while (s.count < s.rows && s.levels[s.count] > s.levels[s.count - 1]) s.count++;
  bool sound = s.count > 1 && s.count <= CG_MAX_LEVELS && s.rows % s.count == 0;
  for (size_t row = 0; row < s.rows; row++) sound &= s.levels[row] == s.levels[row % s.count];
  if (!sound)
    cli_fail("%s: expected the same rising levels, at least two, for each eps and states", path);
  return s;
}

/* The first row of the run at eps that kept the most states below `limit`. */
static size_t best_run(solutions s, double eps, double limit) {
  size_t best = SIZE_MAX;
  for (size_t row = 0; row < s.rows; row += s.count)
    if (fabs(s.eps[row] / eps - 1) < 1e-10 && s.states[row] < limit &&
        (best == SIZE_MAX || s.states[row] > s.states[best]))
      best = row;
  if (best == SIZE_MAX) cli_fail("eps = %g needs solutions with two numbers of states", eps);
  return best;
}

typedef struct {
  cg_estimate total;
  double by_levels, by_states, states;
} limit;

/* The error adds what the last level changed to what the last increase in states changed. */
static limit take_limit(solutions s, double eps, const double *column,
                        cg_estimate extrapolate(const double *, const double *, size_t)) {
  const size_t best = best_run(s, eps, INFINITY), next = best_run(s, eps, s.states[best]);
  const cg_estimate x = extrapolate(s.levels, column + best, s.count);
  const double by_states = fabs(x.value - extrapolate(s.levels, column + next, s.count).value);
  return (limit){{x.value, x.error + by_states}, x.error, by_states, s.states[best]};
}

static void print_results(solutions s) {
  const limit f = take_limit(s, 1, s.log_kappa, cg_continuum_f);
  const double gamma = exp(-f.total.value);
  cli_results();
  cli_result(f.total.value, f.total.error, "f_transfer");
  cli_result(gamma, gamma * f.total.error, "gamma_transfer");
  cli_result(gamma * f.by_levels, 0, "transfer_error_levels");
  cli_result(gamma * f.by_states, 0, "transfer_error_states");
  cli_result(s.levels[s.count - 1], 0, "transfer_levels");
  cli_result(f.states, 0, "transfer_states");
  const size_t best = best_run(s, 1, INFINITY);
  const double change = fabs(s.log_kappa[best] - s.log_kappa[best_run(s, 1, f.states)]);
  if (s.levels[0] == 2)
    cli_result(exp(s.log_kappa[best]), fmax(2 * change, 1e-14), "kappa_hard_squares");
}

static void print_convergence(solutions s) {
  const double f = take_limit(s, 1, s.log_kappa, cg_continuum_f).total.value;
  cli_table("convergence");
  cli_columns((const cli_column[]){{"run", "which number of states, from 1"},
                                   {"states", "kept for each level"},
                                   {"levels", "the largest q used"},
                                   {"plain", "|f(q) - f|"},
                                   {"extrapolated", "the same after extrapolation"},
                                   {0}});
  for (size_t row = 0, run = 1; row < s.rows; row += s.count, run++)
    for (size_t k = 0; s.eps[row] == 1 && k < s.count; k++)
      CLI_ROW(NULL, (double)run, s.states[row], s.levels[k],
              fabs(cg_continuum_f(s.levels + k, s.log_kappa + row + k, 1).value - f),
              fabs(cg_continuum_f(s.levels, s.log_kappa + row, k + 1).value - f));
}

/* A polynomial through noise-free slopes, weighted as the sampled ones, shows the bias of its
 * degree. The reference is one in eps / (1 + eps), which has long converged. */
static void print_bias(const cg_slopes *exact, const char *suffix) {
  static cg_energy reference, energy;
  corrugate_error error;
  cli_check(cg_energy_fit(exact, (cg_model){0, 1, 0, CG_HIGHEST_DEGREE, true}, &reference, &error),
            &error);
  for (size_t degree = CG_LOWEST_DEGREE; degree <= CG_HIGHEST_DEGREE; degree++) {
    cli_check(cg_energy_fit(exact, (cg_model){0, 1, 0, degree, false}, &energy, &error), &error);
    cli_result(energy.gamma.value - reference.gamma.value, 0, "transfer_bias_degree_%zu%s", degree,
               suffix);
  }
}

static void compare(solutions s, const char *path, bool each, const char *suffix) {
  const cg_table table = cli_read_table(path);
  const double *eps = cli_numbers(&table, "eps"), *slope = cli_numbers(&table, "slope"),
               *error = cli_numbers(&table, "error");
  if (each) {
    cli_table("residuals");
    cli_columns((const cli_column[]){{"eps", "the weight of a defect"},
                                     {"transfer", "df/deps by transfer matrices"},
                                     {"transfer_err", "its error, from convergence"},
                                     {"residual", "the sampled df/deps less that"},
                                     {"error", "its standard error"},
                                     {0}});
  }
  cg_goodness goodness = {0};
  double worst = 0;
  cg_slopes solved = {.sizes = 1, .side = {INFINITY}};
  for (size_t k = 0; k < table.rows; k++) {
    if (isnan(slope[k])) continue;
    const cg_estimate density = take_limit(s, eps[k], s.density, cg_continuum_density).total;
    const double exact = density.value / eps[k], doubt = density.error / eps[k],
                 sigma = hypot(error[k], doubt);
    goodness = (cg_goodness){goodness.chi2 + pow((slope[k] - exact) / sigma, 2), goodness.dof + 1};
    worst = fmax(worst, doubt);
    if (solved.points == CG_MAX_EPS) cli_fail("%s: more than %d values of eps", path, CG_MAX_EPS);
    solved.eps[solved.points] = eps[k];
    solved.slope[0][solved.points++] = (cg_estimate){exact, error[k]};
    if (each) CLI_ROW(NULL, eps[k], exact, doubt, slope[k] - exact, sigma);
  }
  if (each) return;
  const cg_estimate at_one = take_limit(s, 1, s.density, cg_continuum_density).total;
  cli_results();
  cli_goodness(goodness, "residuals", suffix);
  cli_result(at_one.value, at_one.error, "slope_at_one_transfer%s", suffix);
  cli_result(worst, 0, "transfer_slope_error%s", suffix);
  print_bias(&solved, suffix);
}

int main(int argc, char **argv) {
  const char *table = "results", *suffix = "";
  const cli_option options[] = {{"table", "results|rows", "what to print", &table},
                                {"suffix", "TEXT", "ends the name of each result", &suffix},
                                {0}};
  const cli_program program = {
      "corrugate-fit-transfer",
      "TRANSFER [SLOPE]",
      "Extrapolate transfer matrices to continuous heights, or test sampled slopes against them.",
      {options}};
  const cli_files files = cli_parse(&program, argc, argv, 2);
  const bool each = cli_choice("table", table, "results|rows");
  if (files.count == 0) cli_usage("give a table of corrugate-transfer");
  const solutions s = read_solutions(files.name[0]);
  if (files.count == 2)
    compare(s, files.name[1], each, suffix);
  else
    (each ? print_convergence : print_results)(s);
  cli_finish();
}
