#include <inttypes.h>
#include <stdlib.h>

#include "cli/graph.h"
#include "cli/labels.h"
#include "filling/filling.h"

typedef struct {
  const corrugate_graph *graph;
  uint64_t seed, samples, budget;
  bool heights, by_vertex;
  char **name; /* of each vertex */
} request;

static void print_head(request r) {
  cli_table("fillings");
  cli_graph_facts(r.graph);
  if (r.by_vertex) {
    cli_fact("rows", "one for each vertex of each sample, with its coordinates if it has any");
    fputs("sample\tvertex", stdout);
    for (uint32_t axis = 0; axis < cg_graph_axes(r.graph); axis++) printf("\tx%" PRIu32, axis);
    puts(r.heights ? "\theight" : "\trank");
    return;
  }
  cli_fact("rows", "one for each sample, with the %s of each vertex",
           r.heights ? "height" : "rank");
  for (uint32_t v = 0; v < r.graph->n; v++)
    printf("%s%c", r.name[v], v + 1 < r.graph->n ? '\t' : '\n');
}

static void print_sample(request r, uint64_t index, const uint32_t *ranks, const double *heights) {
  uint32_t x[CG_MAX_AXES];
  cg_graph_first_place(r.graph, x);
  for (uint32_t v = 0; v < r.graph->n; v++) {
    if (r.by_vertex) {
      printf("%" PRIu64 "\t%s", index, r.name[v]);
      for (uint32_t axis = 0; axis < cg_graph_axes(r.graph); axis++) printf("\t%" PRIu32, x[axis]);
      putchar('\t');
      cg_graph_next_place(r.graph, x);
    }
    const char end = r.by_vertex || v + 1 == r.graph->n ? '\n' : '\t';
    if (heights) printf("%.17g%c", heights[v], end);
    if (ranks) printf("%" PRIu32 "%c", ranks[v], end);
  }
}

/* One thread's share. It draws a batch, waits for its turn, and prints it. */
static void work(request r, uint64_t batch, uint64_t batches) {
  const size_t n = r.graph->n;
  uint32_t *ranks = r.heights ? NULL : cli_allocate(batch * n, sizeof *ranks);
  double *heights = r.heights ? cli_allocate(batch * n, sizeof *heights) : NULL;
  corrugate_sampler *sampler = NULL;
#pragma omp for ordered schedule(static, 1)
  for (uint64_t b = 0; b < batches; b++) {
    const uint64_t first = b * batch, count = r.samples - first < batch ? r.samples - first : batch;
    corrugate_error error;
    corrugate_status status =
        sampler ? CORRUGATE_OK : corrugate_sampler_new(r.graph, r.seed, &sampler, &error);
    if (!status && r.budget) cg_sampler_set_budget(sampler, r.budget);
    for (uint64_t k = 0; !status && k < count; k++)
      status = corrugate_sampler_draw(sampler, first + k, ranks ? ranks + k * n : NULL,
                                      heights ? heights + k * n : NULL, &error);
#pragma omp ordered
    {
      if (status == CORRUGATE_UNFINISHED) cli_fail("%s; raise --budget", error.message);
      cli_check(status, &error);
      if (b == 0) print_head(r);
      for (uint64_t k = 0; k < count; k++)
        print_sample(r, first + k, ranks ? ranks + k * n : NULL, heights ? heights + k * n : NULL);
      if (ferror(stdout)) cli_finish();
      cli_progress((double)(b + 1) / (double)batches);
    }
  }
  corrugate_sampler_free(sampler);
  free(ranks);
  free(heights);
}

int main(int argc, char **argv) {
  const char *samples = "1", *heights = NULL, *by_vertex = NULL, *budget = NULL;
  const cli_option options[] = {
      {"samples", "N", "how many", &samples},
      {"heights", NULL, "print heights in (0, 1), not the ranks 1..N", &heights},
      {"long", NULL, "print one row for each vertex, with its coordinates", &by_vertex},
      {"budget", "SWEEPS", "fail if a sample needs more (default 1000 + 2^33 / N)", &budget},
      {0}};
  const cli_program program = {
      "corrugate-sample",
      "GRAPH [--samples N] [--heights]",
      "Draw exactly uniform fillings (linear extensions) of a directed acyclic graph.",
      {options, cli_graph_options}};
  const cli_files files = cli_parse(&program, argc, argv, 1);
  request r = {.samples = cli_whole("samples", samples, 1, 1000000000000),
               .budget = budget ? cli_whole("budget", budget, 1, CG_MAX_BUDGET) : 0,
               .heights = heights,
               .by_vertex = by_vertex};
  r.seed = cli_seed();
  r.graph = cli_graph(files);
  r.name = cli_vertex_names(r.graph);
  const uint64_t batch = 1 + 512 / r.graph->n;
#pragma omp parallel
  work(r, batch, (r.samples + batch - 1) / batch);
  cli_finish();
}
