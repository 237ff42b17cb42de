#include "fit/design.h"
#include "cli/data.h"
#include "cli/graph.h"

int main(int argc, char **argv) {
  const char *eps = NULL, *wanted = NULL, *check = NULL;
  const cli_option options[] = {
      {"eps", "E,E...", "the eight nodes of the quadrature", &eps},
      {"error", "SIGMA", "the wanted error of gamma", &wanted},
      {"check", NULL, "only say whether the lattice can be studied", &check},
      {0}};
  const cli_program program = {"corrugate-design",
                               "(--cell FILE | --lattice NAME) --eps E,E... --error SIGMA",
                               "Choose the tori and the runs that give gamma to that error.",
                               {options, cli_graph_options}};
  cli_parse(&program, argc, argv, 0);
  const char *sides;
  const corrugate_cell *cell = cli_cell(&sides);
  uint32_t axes = *sides != '\0';
  for (; *sides; sides++) axes += *sides == 'x';
  if (axes && axes != cell->axes) cli_usage("--lattice: this lattice takes %u sides", cell->axes);
  if (check) cli_finish();

  cg_wish wish = {.cell = cell, .seed = cli_seed(), .error = cli_real("error", wanted, 1e-7, 1)};
  wish.eps = cli_reals("eps", eps, 1e-6, 1, &wish.series);
  cg_design design;
  corrugate_error error;
  cli_check(cg_design_study(wish, &design, &error), &error);

  cli_table("design");
  cli_fact("dimension", "%u", wish.cell->axes);
  cli_fact("work", "%.2g times the pilot's", design.work / design.pilot_work);
  cli_columns((const cli_column[]){{"side", "of a torus"},
                                   {"sites", "on it"},
                                   {"runs", "at each eps"},
                                   {"sweeps", "of each run"},
                                   {0}});
  for (int k = 0; k < CG_TORI; k++)
    CLI_ROW(NULL, design.side[k], design.sites[k], (double)design.runs, (double)design.sweeps);
  cli_finish();
}
