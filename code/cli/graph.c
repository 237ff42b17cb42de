#include "cli/graph.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>

#include "read/read.h"

static const char *lattice, *periodic, *skew, *beads, *format, *reverse, *seed = "1", *path;

const cli_option cli_graph_options[] = {
    {"lattice", "SIDES", "a box such as 16x16x16, or honeycomb:16x16", &lattice},
    {"periodic", NULL, "close the box into a torus; its sides must be even", &periodic},
    {"skew", "SHAPE", "a Young diagram such as 6,4,4,3/3,2", &skew},
    {"beads", "WxH", "W interlaced threads of H beads", &beads},
    {"format", "FORMAT", "how to read FILE: " CG_READ_FORMATS, &format},
    {"reverse", NULL, "turn every edge round: 'a b' then puts a above b", &reverse},
    {"seed", "N", "the seed of all random numbers", &seed},
    {.help = "GRAPH is --lattice, --skew, --beads, or a FILE (- for standard input): an edge list, "
             "a 0/1\nadjacency matrix or Graphviz DOT. In a file, 'a b' puts a below b."}};

static corrugate_graph *generate(void) {
  corrugate_graph *graph = NULL;
  corrugate_error error;
  if (lattice && corrugate_graph_lattice(lattice, periodic != NULL, &graph, &error))
    cli_usage("--lattice %s: %s", lattice, error.message);
  if (skew && corrugate_graph_skew(skew, &graph, &error))
    cli_usage("--skew %s: %s", skew, error.message);
  if (beads && corrugate_graph_beads(beads, &graph, &error))
    cli_usage("--beads %s: %s", beads, error.message);
  return graph;
}

static corrugate_graph *read_file(bool directed) {
  if (format) cli_choice("format", format, CG_READ_FORMATS);
  const bool standard_input = !strcmp(path, "-");
  FILE *file = standard_input ? stdin : fopen(path, "rb");
  if (!file) cli_fail("%s: %s", path, strerror(errno));
  corrugate_graph *graph;
  corrugate_error error, notice;
  const corrugate_status status = cg_graph_read(file, format, directed, &graph, &notice, &error);
  const char *name = standard_input ? "standard input" : path;
  if (!standard_input) fclose(file);
  if (status) cli_fail("%s: %s", name, error.message);
  if (*notice.message) cli_note("%s: %s", name, notice.message);
  return graph;
}

static corrugate_graph *choose(cli_files files, bool directed) {
  cli_seed();
  if (!!lattice + !!skew + !!beads + (int)files.count != 1)
    cli_usage("give exactly one graph: --lattice, --skew, --beads or a file");
  if (periodic && !lattice) cli_usage("--periodic goes with --lattice");
  if (format && !files.count) cli_usage("--format goes with a file");
  path = files.count ? files.name[0] : NULL;
  corrugate_graph *graph = path ? read_file(directed) : generate();
  if (reverse) cg_graph_reverse(graph);
  return graph;
}

corrugate_graph *cli_graph(cli_files files) { return choose(files, true); }

corrugate_graph *cli_undirected_graph(cli_files files) { return choose(files, false); }

uint64_t cli_seed(void) { return cli_whole("seed", seed, 0, UINT64_MAX); }

void cli_graph_facts(const corrugate_graph *graph) {
  if (lattice) {
    cli_fact("lattice", "%s", lattice);
    cli_fact("boundary", "%s", periodic ? "periodic" : "open");
    cli_fact("dimension", "%" PRIu32, graph->geometry.axes);
  }
  if (skew) cli_fact("skew", "%s", skew);
  if (beads) cli_fact("beads", "%s", beads);
  if (path) cli_fact("file", "%s", path);
  if (reverse) cli_fact("reverse", "yes");
  cli_fact("sites", "%" PRIu32, graph->n);
  cli_fact("fingerprint", "%016" PRIx64, graph->fingerprint);
  cli_fact("seed", "%" PRIu64, cli_seed());
}
