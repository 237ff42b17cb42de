#include "fit/report.h"

#include <math.h>
#include <stdlib.h>

/* The first two coefficients of f, beside those of the cluster expansion. */
static void add_coefficients(const cg_analysis *a, cg_results *results) {
  /* Half the slope of P_8 at the end of the first panel. */
  const double steepness = 72 * (double)cg_panels(a->model);
  const cg_estimate c1 = cg_fit_coefficient(a->energy.curve, 0);
  const cg_estimate c2 = cg_energy_second_order(&a->energy, a->model, a->cluster.first);
  cg_result(results, "c1", (cg_estimate){c1.value, hypot(c1.error, a->truncation)});
  cg_result(results, "c2", (cg_estimate){c2.value, hypot(c2.error, steepness * a->truncation)});
  cg_result(results, "c1_exact", cg_exactly(a->cluster.first));
  cg_result(results, "c2_exact", cg_exactly(a->cluster.second));
}

static void add_goodness(cg_results *results, cg_goodness goodness, const char *const name[3]) {
  cg_result(results, name[0], cg_exactly(goodness.dof > 0 ? goodness.chi2 : 0));
  cg_result(results, name[1], cg_exactly(fmax(goodness.dof, 0)));
  cg_result(results, name[2], cg_exactly(cg_p_value(goodness)));
}

corrugate_status cg_energy_results(const cg_analysis *a, cg_results *results,
                                   corrugate_error *error) {
  const cg_fit *curve = a->energy.curve;
  const size_t last = a->data.sizes - 1;
  results->count = 0;
  cg_result(results, "f", a->energy.f);
  cg_result(results, "gamma", a->energy.gamma);
  cg_result(results, "slope_at_one", cg_energy_slope(&a->energy, a->model, 1));
  add_goodness(results, a->energy.sizes, (const char *[]){"chi2_sizes", "dof_sizes", "p_sizes"});
  add_goodness(results, curve->goodness, (const char *[]){"chi2_curve", "dof_curve", "p_curve"});
  cg_result(results, "shift_degree", a->by_degree);
  cg_result(results, "shift_size", a->by_size);
  add_coefficients(a, results);
  if (a->model.corrections > 0) {
    cg_estimate boundary;
    const corrugate_status status =
        cg_energy_boundary(&a->data, a->model, &a->energy, &boundary, error);
    if (status) return status;
    cg_result(results, "c1_boundary", boundary);
  }
  cg_result(results, "degree", cg_exactly((double)a->model.degree));
  cg_result(results, "points", cg_exactly((double)a->data.points));
  cg_result(results, "sizes", cg_exactly((double)a->data.sizes));
  cg_result(results, "smallest", cg_exactly(a->data.side[0]));
  cg_result(results, "largest", cg_exactly(a->data.side[last]));
  cg_result(results, "samples", cg_exactly((double)a->sweeps.size[last].raw.samples));
  return CORRUGATE_OK;
}

static const cg_estimate unmeasured = {NAN, NAN};

cg_plot cg_energy_slope_plot(const cg_analysis *a) {
  static const cg_column columns[] = {{"kind", "data, or a point on the curves"},
                                      {"eps", "the weight of a defect"},
                                      {"slope", "df/deps on the infinite lattice"},
                                      {"error", "its standard error"},
                                      {"fit", "the polynomial"},
                                      {"cluster", "the cluster expansion to second order in f"},
                                      {0}};
  const size_t points = a->data.points, rows = points + 101;
  const cg_plot plot = {"slope", columns, rows, calloc(rows, sizeof(cg_plotted))};
  for (size_t k = 0; plot.row && k < rows; k++) {
    const bool measured = k < points;
    const double eps = measured ? a->data.eps[k] : (double)(k - points) / 100;
    const cg_estimate slope = measured ? cg_fit_coefficient(&a->energy.size[k], 0) : unmeasured;
    const double fit = cg_energy_slope(&a->energy, a->model, eps).value;
    const double cluster = a->cluster.first + 2 * a->cluster.second * eps;
    plot.row[k] = (cg_plotted){measured, {eps, slope.value, slope.error, fit, cluster}};
  }
  return plot;
}

cg_plot cg_energy_sizes_plot(const cg_analysis *a) {
  static const cg_column columns[] = {{"kind", "data, or a point on the curve"},
                                      {"point", "which eps, from 1"},
                                      {"eps", "the weight of a defect"},
                                      {"inverse", "1/L"},
                                      {"excess", "df/deps less its limit"},
                                      {"error", "the standard error of df/deps"},
                                      {"fit", "the fitted excess"},
                                      {0}};
  const size_t sizes = a->data.sizes, each = sizes + 21, rows = a->data.points * each;
  const cg_plot plot = {"sizes", columns, rows, calloc(rows, sizeof(cg_plotted))};
  for (size_t row = 0; plot.row && row < rows; row++) {
    const size_t k = row / each, s = row % each;
    const bool measured = s < sizes;
    const double inverse =
        measured ? 1 / a->data.side[s] : (double)(s - sizes) / 19 / a->data.side[0];
    const cg_estimate slope = measured ? a->data.slope[s][k] : unmeasured;
    const double limit = a->energy.size[k].coefficient[0];
    const double fit = cg_fit_value(&a->energy.size[k], cg_powers(inverse)).value;
    plot.row[row] = (cg_plotted){
        measured,
        {(double)k + 1, a->data.eps[k], inverse, slope.value - limit, slope.error, fit - limit}};
  }
  return plot;
}
