#include <math.h>

#include "cli/data.h"

/* Generation g of the article's text runs 2^g steps. Its figure and table call that one g - 1. */
enum { SHIFT = 1, FIRST_CURVE = 8, LAST_CURVE = 19, FIRST_CROSSING = 9, LAST_CROSSING = 18 };

typedef struct {
  const cli_dataset *data;
  size_t sizes;
  cg_point *point;
  cg_fit pure, offset, full; /* L^2 ln L alone; with L^2; with all terms */
} analysis;

static cg_times times_at_one(const cli_dataset *data) {
  if (cli_series(data, 1) == SIZE_MAX) cli_fail("%s: no times at eps = 1", data->raw.table.path);
  return cli_times(data, cli_series(data, 1));
}

static void fit_scaling(analysis *a) {
  a->point = cli_allocate(a->sizes, sizeof *a->point);
  for (size_t s = 0; s < a->sizes; s++)
    a->point[s] = cg_scaling_point(a->data[s].side, cg_times_balance(times_at_one(&a->data[s])));
  /* The asymptotic forms are tried on the larger half of the sizes. */
  const size_t half = a->sizes / 2;
  corrugate_error error;
  cli_check(cg_fit_linear(a->point, a->sizes, CG_SCALING_TERMS, &a->full, &error), &error);
  cli_check(cg_fit_linear(a->point + half, a->sizes - half, 1, &a->pure, &error), &error);
  cli_check(cg_fit_linear(a->point + half, a->sizes - half, 2, &a->offset, &error), &error);
}

static void print_results(const analysis *a) {
  const double least = a->data[0].side, most = a->data[a->sizes - 1].side;
  cli_results();
  double worst = 0;
  for (int g = FIRST_CROSSING; g <= LAST_CROSSING; g++) {
    const cg_estimate side = cg_scaling_side(&a->full, g + SHIFT, least, most),
                      unshifted = cg_scaling_side(&a->full, g, least, most);
    if (isnan(side.value) || isnan(unshifted.value))
      cli_fail("the sides %g to %g do not bracket L(%d)", least, most, g);
    cli_result(side.value, side.error, "L_of_g_%d", g);
    cli_result(unshifted.value, unshifted.error, "L_unshifted_%d", g);
    worst = fmax(worst, 100 * side.error / side.value);
  }
  cli_result(worst, 0, "L_of_g_worst_percent");
  const cg_estimate pure = cg_fit_coefficient(&a->pure, 0),
                    slope = cg_fit_coefficient(&a->offset, 0),
                    offset = cg_fit_coefficient(&a->offset, 1);
  cli_result(pure.value, pure.error, "scaling_pure");
  cli_result(slope.value, slope.error, "scaling_slope");
  cli_result(offset.value, offset.error, "scaling_offset");
  cli_goodness(a->pure.goodness, "scaling_pure", "");
  cli_goodness(a->offset.goodness, "scaling_offset", "");
  cli_goodness(a->full.goodness, "scaling_full", "");
  cli_result(a->data[a->sizes / 2].side, 0, "scaling_from");
  cli_result((double)a->sizes, 0, "time_sizes");
  cli_result(least, 0, "time_smallest");
  cli_result(most, 0, "time_largest");
}

static void print_bells(const analysis *a) {
  cli_table("bells");
  cli_columns((const cli_column[]){{"g", "in the article's numbering: 2^(g+1) updates"},
                                   {"side", "L"},
                                   {"p", "p_L(g)"},
                                   {"error", "its standard error"},
                                   {0}});
  for (int g = FIRST_CURVE; g <= LAST_CURVE; g++)
    for (size_t s = 0; s < a->sizes; s++) {
      const cg_estimate p = cg_times_chance(times_at_one(&a->data[s]), g + SHIFT);
      CLI_ROW(NULL, g, a->data[s].side, p.value, p.error);
    }
}

static void print_scaling(const analysis *a) {
  cli_table("scaling");
  cli_columns((const cli_column[]){{"side", "L"},
                                   {"sweeps", "2^g / L^2 at the real g where p_L(g) = p_L(g + 1)"},
                                   {"error", "its standard error"},
                                   {"pure", "the fit a ln L"},
                                   {"full", "the fit a ln L + b + c/L + d/L^2"},
                                   {0}});
  for (size_t s = 0; s < a->sizes; s++) {
    const cg_point p = a->point[s];
    CLI_ROW(NULL, a->data[s].side, p.y.value, p.y.error, cg_fit_value(&a->pure, p.x).value,
            cg_fit_value(&a->full, p.x).value);
  }
}

int main(int argc, char **argv) {
  static void (*const print[])(const analysis *) = {print_results, print_bells, print_scaling};
  static const char tables[] = "results|bells|scaling";
  const char *table = "results";
  const cli_option options[] = {{"table", tables, "what to print", &table}, {0}};
  const cli_program program = {"corrugate-fit-times",
                               "COALESCE...",
                               "Find p_L(g), the crossings L(g) and their scaling, at eps = 1.",
                               {options}};
  const cli_files files = cli_parse(&program, argc, argv, SIZE_MAX);
  const size_t choice = cli_choice("table", table, tables);
  analysis a;
  a.data = cli_datasets(files, "coalesce", &a.sizes);
  fit_scaling(&a);
  print[choice](&a);
  cli_finish();
}
