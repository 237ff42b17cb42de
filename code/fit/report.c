#include "fit/report.h"

#include <math.h>

cg_estimate cli_energy_shift(const cli_energy *a, cg_model other) {
  cg_estimate shift;
  corrugate_error error;
  cli_check(cg_energy_shift(&a->data, &a->energy, other, &shift, &error), &error);
  return shift;
}

static void print_cluster_results(const cli_energy *a) {
  const double steepness = 72; /* half the slope of P_8 at the end of [0, 1/2] */
  const cg_estimate c1 = cg_fit_coefficient(&a->energy.curve, 0);
  const cg_estimate c2 = cg_energy_second_order(&a->energy, a->cluster.first);
  cli_result(c1.value, hypot(c1.error, a->truncation), "c1%s", a->suffix);
  cli_result(c2.value, hypot(c2.error, steepness * a->truncation), "c2%s", a->suffix);
  cli_result(a->cluster.first, 0, "c1_exact%s", a->suffix);
  cli_result(a->cluster.second, 0, "c2_exact%s", a->suffix);
  if (a->model.corrections == 0) return;
  cg_estimate boundary;
  corrugate_error error;
  cli_check(cg_energy_boundary(&a->data, a->model, &a->energy, &boundary, &error), &error);
  cli_estimate(boundary, "c1_boundary", a->suffix);
}

void cli_energy_results(const cli_energy *a, cg_estimate by_degree, cg_estimate by_size) {
  const cg_fit *curve = &a->energy.curve;
  const size_t last = a->data.sizes - 1;
  cli_results();
  cli_estimate(a->energy.f, "f", a->suffix);
  cli_estimate(a->energy.gamma, "gamma", a->suffix);
  cli_estimate(cg_fit_value(curve, cg_energy_basis(a->model, 1)), "slope_at_one", a->suffix);
  cli_goodness(a->energy.sizes, "sizes", a->suffix);
  cli_goodness(curve->goodness, "curve", a->suffix);
  cli_estimate(by_degree, "shift_degree", a->suffix);
  cli_estimate(by_size, "shift_size", a->suffix);
  print_cluster_results(a);
  cli_result((double)a->model.degree, 0, "degree%s", a->suffix);
  cli_result((double)a->data.points, 0, "points%s", a->suffix);
  cli_result((double)a->data.sizes, 0, "sizes%s", a->suffix);
  cli_result(a->data.side[0], 0, "smallest%s", a->suffix);
  cli_result(a->data.side[last], 0, "largest%s", a->suffix);
  cli_result((double)a->sweeps.size[last].raw.samples, 0, "samples%s", a->suffix);
}

void cli_energy_slope(const cli_energy *a) {
  cli_table("slope");
  cli_columns((const cli_column[]){{"kind", "data, or a point on the curves"},
                                   {"eps", "the weight of a defect"},
                                   {"slope", "df/deps on the infinite lattice"},
                                   {"error", "its standard error"},
                                   {"fit", "the polynomial"},
                                   {"cluster", "the cluster expansion to second order in f"},
                                   {0}});
  for (size_t k = 0; k <= a->data.points + 100; k++) {
    const bool measured = k < a->data.points;
    const double eps = measured ? a->data.eps[k] : (double)(k - a->data.points) / 100;
    const cg_estimate slope =
        measured ? cg_fit_coefficient(&a->energy.size[k], 0) : (cg_estimate){NAN, NAN};
    CLI_ROW(measured ? "data" : "curve", eps, slope.value, slope.error,
            cg_fit_value(&a->energy.curve, cg_energy_basis(a->model, eps)).value,
            a->cluster.first + 2 * a->cluster.second * eps);
  }
}

void cli_energy_sizes(const cli_energy *a) {
  cli_table("sizes");
  cli_columns((const cli_column[]){{"kind", "data, or a point on the curve"},
                                   {"point", "which eps, from 1"},
                                   {"eps", "the weight of a defect"},
                                   {"inverse", "1/L"},
                                   {"excess", "df/deps less its limit"},
                                   {"error", "the standard error of df/deps"},
                                   {"fit", "the fitted excess"},
                                   {0}});
  for (size_t k = 0; k < a->data.points; k++)
    for (size_t s = 0; s <= a->data.sizes + 20; s++) {
      const cg_fit *size = &a->energy.size[k];
      const bool measured = s < a->data.sizes;
      const double inverse =
          measured ? 1 / a->data.side[s] : (double)(s - a->data.sizes) / 19 / a->data.side[0];
      const cg_estimate slope = measured ? a->data.slope[s][k] : (cg_estimate){NAN, NAN};
      CLI_ROW(measured ? "data" : "curve", (double)k + 1, a->data.eps[k], inverse,
              slope.value - size->coefficient[0], slope.error,
              cg_fit_value(size, cg_powers(inverse)).value - size->coefficient[0]);
    }
}
