#include <math.h>
#include <string.h>

#include "cli/data.h"

enum { MOST_DEFECTS = 64 };

/* The chance of each m at eps; returns the mean. */
static double distribution(const double *m, const double *coefficient, size_t terms, double eps,
                           double chance[MOST_DEFECTS]) {
  double z = 0, mean = 0;
  for (size_t k = 0; k < terms; k++) z += coefficient[k] * pow(eps, m[k]);
  for (size_t k = 0; k < terms; k++) {
    if (!(m[k] >= 0 && m[k] < MOST_DEFECTS))
      cli_fail("the polynomial has a term of degree %g", m[k]);
    mean += m[k] * (chance[(size_t)m[k]] = coefficient[k] * pow(eps, m[k]) / z);
  }
  return mean;
}

int main(int argc, char **argv) {
  const char *suffix = "";
  const cli_option options[] = {{"suffix", "TEXT", "ends the name of each result", &suffix}, {0}};
  const cli_program program = {"corrugate-fit-exact",
                               "POLYNOMIAL SWEEP",
                               "Test the histograms of a sweep against the exact polynomial.",
                               {options}};
  const cli_files files = cli_parse(&program, argc, argv, 2);
  if (files.count < 2) cli_usage("give a polynomial and a sweep");
  const cg_table polynomial = cli_read_table(files.name[0]);
  const double *m = cli_numbers(&polynomial, "m"),
               *coefficient = cli_numbers(&polynomial, "coefficient");
  size_t count;
  const cg_raw *raw = &cli_datasets((cli_files){1, files.name + 1}, "sweep", &count)->raw;
  const char *ours = cg_table_fact(&polynomial, "fingerprint"),
             *theirs = cg_table_fact(&raw->table, "fingerprint");
  if (!ours || !theirs || strcmp(ours, theirs) != 0)
    cli_fail("the two tables are of different graphs");

  cli_results();
  cg_goodness total = {0};
  for (size_t series = 0; series < raw->series; series++) {
    double seen[MOST_DEFECTS] = {0}, expected[MOST_DEFECTS] = {0};
    const double mean = distribution(m, coefficient, polynomial.rows, raw->eps[series], expected);
    for (int k = 0; k < MOST_DEFECTS; k++) expected[k] *= (double)raw->samples;
    const cg_series of = cg_histogram_series(&raw->histogram, series);
    for (size_t k = 0; k < of.bins; k++)
      seen[(size_t)fmin(of.bin[k].value, MOST_DEFECTS - 1)] += (double)of.bin[k].sum[CG_COUNT];
    const cg_goodness goodness = cg_pearson(seen, expected, MOST_DEFECTS);
    total = (cg_goodness){total.chi2 + goodness.chi2, total.dof + goodness.dof};
    if (raw->eps[series] != 1) continue;
    const cg_estimate found = cg_histogram_means(&raw->histogram, series).m;
    cli_result(found.value, found.error, "mean_m%s", suffix);
    cli_result(mean, 0, "mean_m_exact%s", suffix);
  }
  cli_goodness(total, "exact", suffix);
  cli_result((double)raw->samples, 0, "samples%s", suffix);
  for (size_t k = 0; k < polynomial.rows; k++)
    cli_result(coefficient[k], 0, "coefficient_%g%s", m[k], suffix);
  cli_finish();
}
