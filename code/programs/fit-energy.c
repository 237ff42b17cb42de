#include <math.h>
#include <string.h>

#include "cli/data.h"
#include "fit/cluster.h"
#include "fit/energy.h"

typedef struct {
  const cli_dataset *tables;
  cg_slopes data;
  cg_model model;
  cg_energy energy;
  cg_cluster cluster;
  const char *suffix;
} analysis;

static void gather(analysis *a, size_t sizes, bool conditional) {
  const cg_raw *first = &a->tables[0].raw;
  if (sizes > CG_MAX_SIZES || first->series > CG_MAX_EPS)
    cli_fail("the fit takes at most %d sizes and %d values of eps", CG_MAX_SIZES, CG_MAX_EPS);
  a->data.sizes = sizes;
  a->data.points = first->series;
  for (size_t s = 0; s < sizes; s++) {
    const cli_dataset *table = &a->tables[s];
    a->data.side[s] = table->side;
    for (size_t k = 0; k < first->series; k++) {
      const double eps = a->data.eps[k] = first->eps[k], scale = table->sites * eps;
      if (eps == 0 || cli_series(table, eps) == SIZE_MAX)
        cli_fail("%s: no slope at eps = %g", table->raw.table.path, eps);
      const cg_means means = cg_histogram_means(&table->raw.histogram, cli_series(table, eps));
      a->data.slope[s][k] = cg_over(conditional ? means.conditional : means.m, scale);
    }
  }
}

/* Of the infinite lattice, from a torus of the same kind on which no pair of defects wraps round.
 */
static cg_cluster bulk_cluster(const cli_dataset *table) {
  const char *lattice = cg_table_fact(&table->raw.table, "lattice"),
             *colon = lattice ? strchr(lattice, ':') : NULL;
  char sides[256];
  size_t used = (size_t)snprintf(sides, 64, "%.*s",
                                 colon && colon < lattice + 62 ? (int)(colon - lattice) + 1 : 0,
                                 colon ? lattice : "");
  for (int axis = 0; axis < (int)fmin(table->dimension, CG_MAX_AXES); axis++)
    used +=
        (size_t)snprintf(sides + used, 4, "%s%d", axis ? "x" : "", table->dimension > 3 ? 6 : 12);
  corrugate_graph *torus;
  corrugate_error error;
  cg_cluster cluster;
  cli_check(corrugate_graph_lattice(sides, true, &torus, &error), &error);
  cli_check(cg_cluster_expand(torus, &cluster, &error), &error);
  corrugate_graph_free(torus);
  return cluster;
}

static cg_energy fit(const analysis *a, cg_model model) {
  cg_energy energy;
  corrugate_error error;
  cli_check(cg_energy_fit(&a->data, model, &energy, &error), &error);
  return energy;
}

/* Nested fits share their data, so the variances of their results subtract. */
static void print_shift(const analysis *a, cg_model model, const char *name) {
  const cg_estimate base = a->energy.gamma, other = fit(a, model).gamma;
  cli_result(other.value - base.value, sqrt(fabs(pow(other.error, 2) - pow(base.error, 2))), "%s%s",
             name, a->suffix);
}

static void print_estimate(const analysis *a, cg_estimate estimate, const char *name) {
  cli_result(estimate.value, estimate.error, "%s%s", name, a->suffix);
}

static void print_cluster_results(const analysis *a) {
  /* The intercept tests the first order. Held at its exact value, it sharpens the test of the
   * second. */
  const cg_fit *curve = &a->energy.curve;
  const double lever = curve->covariance[0][1] / curve->covariance[0][0];
  cg_estimate second = cg_fit_value(curve, (cg_basis){{-lever / 2, 0.5}});
  second.value += lever / 2 * a->cluster.first;
  print_estimate(a, cg_fit_coefficient(curve, 0), "c1");
  print_estimate(a, second, "c2");
  print_estimate(a, (cg_estimate){a->cluster.first, 0}, "c1_exact");
  print_estimate(a, (cg_estimate){a->cluster.second, 0}, "c2_exact");
  if (a->model.corrections == 0) return;
  cg_point edge[CG_MAX_EPS];
  for (size_t k = 0; k < a->data.points; k++)
    edge[k] = (cg_point){cg_energy_basis(a->model, a->data.eps[k]),
                         cg_fit_coefficient(&a->energy.size[k], 1)};
  cg_fit boundary;
  corrugate_error error;
  cli_check(cg_fit_linear(edge, a->data.points, a->model.degree + 1, &boundary, &error), &error);
  print_estimate(a, cg_fit_coefficient(&boundary, 0), "c1_boundary");
}

static void print_results(const analysis *a) {
  cli_results();
  print_estimate(a, a->energy.f, "f");
  print_estimate(a, a->energy.gamma, "gamma");
  print_estimate(a, cg_fit_value(&a->energy.curve, cg_energy_basis(a->model, 1)), "slope_at_one");
  cli_goodness(a->energy.sizes, "sizes", a->suffix);
  cli_goodness(a->energy.curve.goodness, "curve", a->suffix);
  cg_model other = a->model;
  other.degree++;
  print_shift(a, other, "shift_degree");
  other = a->model;
  other.first++;
  print_shift(a, other, "shift_size");
  print_cluster_results(a);
  cli_result((double)a->model.degree, 0, "degree%s", a->suffix);
  cli_result((double)a->data.points, 0, "points%s", a->suffix);
  cli_result((double)a->data.sizes, 0, "sizes%s", a->suffix);
  cli_result(a->data.side[0], 0, "smallest%s", a->suffix);
  cli_result(a->data.side[a->data.sizes - 1], 0, "largest%s", a->suffix);
  cli_result((double)a->tables[a->data.sizes - 1].raw.samples, 0, "samples%s", a->suffix);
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
  a.tables = cli_datasets(files, "sweep", &a.model.end);
  if (a.model.end < a.model.corrections + 2)
    cli_fail("--corrections %zu needs %zu sizes, so that one can be left out as a check",
             a.model.corrections, a.model.corrections + 2);
  gather(&a, a.model.end, refined);
  a.cluster = bulk_cluster(a.tables);
  a.energy = fit(&a, a.model);
  print[choice](&a);
  cli_finish();
}
