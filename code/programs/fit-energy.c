#include <math.h>

#include "cli/data.h"
#include "fit/cluster.h"
#include "fit/energy.h"

typedef struct {
  cg_datasets sweeps;
  cg_slopes data;
  cg_model model;
  cg_energy energy;
  cg_cluster cluster;
  const char *suffix;
} analysis;

static cg_energy fit(const analysis *a, cg_model model) {
  cg_energy energy;
  corrugate_error error;
  cli_check(cg_energy_fit(&a->data, model, &energy, &error), &error);
  return energy;
}

static void print_shift(const analysis *a, cg_model other, const char *name) {
  cg_estimate shift;
  corrugate_error error;
  cli_check(cg_energy_shift(&a->data, &a->energy, other, &shift, &error), &error);
  cli_estimate(shift, name, a->suffix);
}

static void print_cluster_results(const analysis *a) {
  cli_estimate(cg_fit_coefficient(&a->energy.curve, 0), "c1", a->suffix);
  cli_estimate(cg_energy_second_order(&a->energy, a->cluster.first), "c2", a->suffix);
  cli_result(a->cluster.first, 0, "c1_exact%s", a->suffix);
  cli_result(a->cluster.second, 0, "c2_exact%s", a->suffix);
  if (a->model.corrections == 0) return;
  cg_estimate boundary;
  corrugate_error error;
  cli_check(cg_energy_boundary(&a->data, a->model, &a->energy, &boundary, &error), &error);
  cli_estimate(boundary, "c1_boundary", a->suffix);
}

static void print_results(const analysis *a) {
  const cg_fit *curve = &a->energy.curve;
  const size_t last = a->data.sizes - 1;
  cg_model higher_degree = a->model, without_smallest = a->model;
  higher_degree.degree++;
  without_smallest.first++;

  cli_results();
  cli_estimate(a->energy.f, "f", a->suffix);
  cli_estimate(a->energy.gamma, "gamma", a->suffix);
  cli_estimate(cg_fit_value(curve, cg_energy_basis(a->model, 1)), "slope_at_one", a->suffix);
  cli_goodness(a->energy.sizes, "sizes", a->suffix);
  cli_goodness(curve->goodness, "curve", a->suffix);
  print_shift(a, higher_degree, "shift_degree");
  print_shift(a, without_smallest, "shift_size");
  print_cluster_results(a);
  cli_result((double)a->model.degree, 0, "degree%s", a->suffix);
  cli_result((double)a->data.points, 0, "points%s", a->suffix);
  cli_result((double)a->data.sizes, 0, "sizes%s", a->suffix);
  cli_result(a->data.side[0], 0, "smallest%s", a->suffix);
  cli_result(a->data.side[last], 0, "largest%s", a->suffix);
  cli_result((double)a->sweeps.size[last].raw.samples, 0, "samples%s", a->suffix);
}

static void print_degrees(const analysis *a) {
  cg_model model = a->model;
  cli_results();
  for (model.degree = CG_LOWEST_DEGREE; model.degree <= CG_HIGHEST_DEGREE; model.degree++) {
    const cg_energy energy = fit(a, model);
    char name[32];
    snprintf(name, sizeof name, "degree_%zu", model.degree);
    cli_goodness(energy.curve.goodness, name, a->suffix);
    cli_result(energy.gamma.value, energy.gamma.error, "gamma_%s%s", name, a->suffix);
  }
}

static void print_slope(const analysis *a) {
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

static void print_sizes(const analysis *a) {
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

int main(int argc, char **argv) {
  static void (*const print[])(const analysis *) = {print_results, print_degrees, print_slope,
                                                    print_sizes};
  static const char tables[] = "results|degrees|slope|sizes";
  static analysis a;
  const char *corrections = "2", *degree = "5", *refined = NULL, *table = "results";
  const cli_option options[] = {
      {"corrections", "K", "fit powers of 1/L up to K", &corrections},
      {"degree", "D", "of the polynomial", &degree},
      {"refined", NULL, "use the conditional mean of m, and a polynomial in eps/(1+eps)", &refined},
      {"suffix", "TEXT", "ends the name of each result", &a.suffix},
      {"table", tables, "what to print", &table},
      {0}};
  const cli_program program = {
      "corrugate-fit-energy",
      "SWEEP...",
      "Extrapolate sweeps to the infinite lattice, and integrate to f and gamma.",
      {options}};
  const cli_files files = cli_parse(&program, argc, argv, SIZE_MAX);
  const size_t choice = cli_choice("table", table, tables);
  if (!a.suffix) a.suffix = "";
  a.model = (cg_model){.corrections = cli_whole("corrections", corrections, 0, CG_MAX_TERMS - 1),
                       .degree = cli_whole("degree", degree, 1, CG_MAX_TERMS - 2),
                       .in_fraction = refined};
  a.sweeps = cli_datasets(files, "sweep");
  a.model.end = a.sweeps.sizes;
  if (a.model.end < a.model.corrections + 2)
    cli_fail("--corrections %zu needs %zu sizes, so that one can be left out as a check",
             a.model.corrections, a.model.corrections + 2);
  corrugate_error error;
  cli_check(cg_slopes_of(a.sweeps, refined, &a.data, &error), &error);
  cli_check(cg_cluster_of_lattice(a.sweeps.size, &a.cluster, &error), &error);
  a.energy = fit(&a, a.model);
  print[choice](&a);
  cli_finish();
}
