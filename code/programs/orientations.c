#include <inttypes.h>
#include <math.h>

#include "cli/graph.h"
#include "orientations/orientations.h"

int main(int argc, char **argv) {
  const char *exact = NULL, *wanted = "1000000";
  const cli_option options[] = {{"samples", "N", "random orders", &wanted},
                                {"exact", NULL, "sum over all orders instead", &exact},
                                {0}};
  const cli_program program = {"corrugate-orientations",
                               "GRAPH [--samples N | --exact]",
                               "Count the acyclic orientations of a small undirected graph.\n"
                               "The count is the mean of 1/Z over the orders of its vertices.",
                               {options, cli_graph_options}};
  const cli_files files = cli_parse(&program, argc, argv, 1);
  const uint64_t samples = cli_whole("samples", wanted, 100, 100000000);
  const corrugate_graph *graph = cli_undirected_graph(files);

  corrugate_error error;
  uint64_t count = 0;
  cg_weights mean = {0};
  cli_check(exact ? cg_orientations_exact(graph, &count, &error)
                  : cg_orientations_estimate(graph, cli_seed(), samples, &mean, &error),
            &error);

  cli_table("orientations");
  cli_graph_facts(graph);
  if (!exact) cli_fact("samples", "%" PRIu64, samples);
  cli_columns((const cli_column[]){{"n", "the number of vertices"},
                                   {"method", "all-orders is exact; random-orders is an estimate"},
                                   {"count", "the number of acyclic orientations"},
                                   {"count_err", "its standard error"},
                                   {0}});
  if (exact)
    printf("%" PRIu32 "\tall-orders\t%" PRIu64 "\t0\n", graph->n, count);
  else
    printf("%" PRIu32 "\trandom-orders\t%.8g\t%.3g\n", graph->n, exp(mean.log_mean),
           exp(mean.log_mean) * mean.error);
  cli_finish();
}
