#include "fit/design.h"
#include "cli/data.h"
#include "cli/graph.h"

static _Noreturn void describe(corrugate_cell *cell) {
  corrugate_error error;
  if (!cli_given.cell) cli_check(cg_cell_describe(cell, &error), &error);
  cli_table("results");
  if (*cell->title) cli_fact("net", "%s", cell->title);
  for (size_t k = 0; k < cell->notes; k++) cli_fact(k ? "warning" : "read", "%s", cell->note[k]);
  cli_columns(
      (const cli_column[]){{"name", "of a number"}, {"value", "the number"}, {"error", "0"}, {0}});
  cli_result(cell->sites, 0, "cell_sites");
  cli_finish();
}

int main(int argc, char **argv) {
  const char *eps = NULL, *wanted = NULL, *check = NULL;
  const cli_option options[] = {{"eps", "E,E...", "the eight nodes of the quadrature", &eps},
                                {"error", "SIGMA", "the wanted error of gamma", &wanted},
                                {"check", NULL, "only say what the lattice is", &check},
                                {0}};
  const cli_program program = {"corrugate-design",
                               "(--cell FILE | --lattice NAME) --eps E,E... --error SIGMA",
                               "Choose the tori and the runs that give gamma to that error.",
                               {options, cli_graph_options}};
  cli_parse(&program, argc, argv, 0);
  corrugate_cell *cell = cli_cell(NULL);
  if (check) describe(cell);

  cg_wish wish = {.cell = cell, .seed = cli_seed(), .error = cli_real("error", wanted, 1e-7, 1)};
  wish.eps = cli_reals("eps", eps, 1e-6, 1, &wish.series);
  cg_design design;
  corrugate_error error;
  cli_check(cg_design_study(wish, &design, &error), &error);

  cli_table("design");
  cli_fact("dimension", "%u", cg_cell_dimension(cell));
  cli_fact("pattern", "%s", cg_torus_sides(cell, 0).text);
  cli_fact("panels", "%d", 1 << design.halvings);
  cli_list_fact("eps", design.eps, design.series);
  cli_fact("work", "%.2g times the pilot's", design.work / design.pilot_work);
  cli_columns((const cli_column[]){{"side", "of a torus"},
                                   {"sites", "on it"},
                                   {"runs", "at each eps"},
                                   {"sweeps", "of each run"},
                                   {0}});
  for (size_t k = 0; k < design.tori; k++)
    CLI_ROW(NULL, design.side[k], design.sites[k], (double)design.runs[k], (double)design.sweeps);
  cli_finish();
}
