#include <gsl/gsl_cdf.h>
#include <math.h>

#include "cli/data.h"

enum { BINS = 41 };

/* The likeliest Gaussian has the mean and deviation of the samples. The bins, a whole number of
 * defects wide, span at least four deviations on either side; the two outer ones are open. */
typedef struct {
  cg_means means;
  double first, width, skewness, seen[BINS], expected[BINS];
} gaussian;

static gaussian fit_gaussian(const cg_histogram *histogram, size_t series) {
  gaussian g = {.means = cg_histogram_means(histogram, series)};
  const double mean = g.means.m.value, deviation = g.means.deviation, n = g.means.samples;
  if (!(deviation > 0)) cli_fail("m does not vary; take more samples");
  g.width = ceil(deviation / 5);
  g.first = round(mean - g.width * BINS / 2) - 0.5;
  const cg_series of = cg_histogram_series(histogram, series);
  for (size_t k = 0; k < of.bins; k++) {
    const cg_bin *bin = &of.bin[k];
    g.seen[(int)fmin(fmax((bin->value - g.first) / g.width, 0), BINS - 1)] +=
        (double)bin->sum[CG_COUNT];
    g.skewness += (double)bin->sum[CG_COUNT] * pow((bin->value - mean) / deviation, 3) / n;
  }
  double below = 0;
  for (int k = 0; k < BINS; k++) {
    const double up_to =
        k + 1 < BINS ? gsl_cdf_gaussian_P(g.first + (k + 1) * g.width - mean, deviation) : 1;
    g.expected[k] = n * (up_to - below);
    below = up_to;
  }
  return g;
}

static void print_results(const gaussian *g, double side) {
  const double n = g->means.samples;
  cg_goodness goodness = cg_pearson(g->seen, g->expected, BINS);
  goodness.dof -= 2;
  cli_results();
  cli_result(g->means.m.value, g->means.m.error, "gauss_mean");
  cli_result(g->means.deviation, g->means.deviation / sqrt(2 * (n - 1)), "gauss_deviation");
  cli_result(g->skewness, sqrt(6 / n), "gauss_skewness");
  cli_result(g->width, 0, "gauss_width");
  cli_result(side, 0, "gauss_side");
  cli_goodness(goodness, "gauss", "");
}

static void print_bins(const gaussian *g) {
  cli_table("gauss");
  cli_columns((const cli_column[]){{"m", "the middle of a bin"},
                                   {"count", "the samples in it"},
                                   {"gauss", "those that the Gaussian expects"},
                                   {0}});
  for (int k = 0; k < BINS; k++)
    CLI_ROW(NULL, g->first + (k + 0.5) * g->width, g->seen[k], g->expected[k]);
}

int main(int argc, char **argv) {
  const char *table = "results";
  const cli_option options[] = {{"table", "results|bins", "what to print", &table}, {0}};
  const cli_program program = {"corrugate-fit-gauss",
                               "SWEEP",
                               "Fit a Gaussian to the histogram of m at eps = 1.",
                               {options}};
  const cli_files files = cli_parse(&program, argc, argv, 1);
  const bool bins = cli_choice("table", table, "results|bins");
  size_t count;
  const cli_dataset *data = cli_datasets(files, "sweep", &count);
  if (cli_series(data, 1) == SIZE_MAX) cli_fail("%s: no samples at eps = 1", files.name[0]);
  const gaussian g = fit_gaussian(&data->raw.histogram, cli_series(data, 1));
  if (bins)
    print_bins(&g);
  else
    print_results(&g, data->side);
  cli_finish();
}
