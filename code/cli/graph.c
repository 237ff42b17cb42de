#include "cli/graph.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "graph/read.h"

static const char *lattice, *cell_path, *periodic, *skew, *beads, *format, *reverse, *path;
static const char *seed = "1";
static corrugate_cell *cell;

const cli_option cli_graph_options[] = {
    {"lattice", "SIDES", "a box such as 16x16x16, or bcc:, diamond: or honeycomb: and sides",
     &lattice},
    {"cell", "FILE", "the lattice's unit cell, as Systre writes it; SIDES count cells", &cell_path},
    {"periodic", NULL, "close the box into a torus", &periodic},
    {"skew", "SHAPE", "a Young diagram such as 6,4,4,3/3,2", &skew},
    {"beads", "WxH", "W interlaced threads of H beads", &beads},
    {"format", "FORMAT", "how to read FILE, if that is not to be detected", &format},
    {"reverse", NULL, "turn every edge round: 'a b' then puts a above b", &reverse},
    {"seed", "N", "the seed of all random numbers", &seed},
    {.help =
         "GRAPH is --lattice, --skew, --beads, or a FILE (- for standard input), in which 'a b' "
         "puts a\nbelow b. FORMAT is edges, header, sized, tsort, adjacency, git, make, relations, "
         "mermaid,\nbrackets, matrix, market, dot, json, graphml, gml or pajek."}};

static const char *name_of(const char *file) { return strcmp(file, "-") ? file : "standard input"; }

static FILE *open_file(const char *name) {
  FILE *file = strcmp(name, "-") ? fopen(name, "rb") : stdin;
  if (!file) cli_fail("%s: %s", name, strerror(errno));
  return file;
}

/* A graph that an option describes wrongly is a fault of usage. Lack of memory is not. */
static void check_option(corrugate_status status, const char *option, const char *value,
                         const corrugate_error *error) {
  if (status == CORRUGATE_NO_MEMORY) cli_fail("--%s %s: %s", option, value, error->message);
  if (status) cli_usage("--%s %s: %s", option, value, error->message);
}

const corrugate_cell *cli_cell(const char **sides) {
  static const char *its_sides;
  corrugate_error error;
  if (!lattice && !cell_path) cli_usage("give a lattice: --lattice or --cell");
  if (!cell && cell_path) {
    if (lattice && strchr(lattice, ':')) cli_usage("with --cell, --lattice takes the sides alone");
    FILE *file = open_file(cell_path);
    if (corrugate_cell_read(file, &cell, &error))
      cli_fail("%s: %s", name_of(cell_path), error.message);
    fclose(file);
    its_sides = lattice ? lattice : "";
  }
  if (!cell)
    check_option(cg_cell_named(lattice, &its_sides, &cell, &error), "lattice", lattice, &error);
  if (sides) *sides = its_sides;
  return cell;
}

static corrugate_graph *generate(void) {
  corrugate_graph *graph = NULL;
  corrugate_error error;
  if (skew) check_option(corrugate_graph_skew(skew, &graph, &error), "skew", skew, &error);
  if (beads) check_option(corrugate_graph_beads(beads, &graph, &error), "beads", beads, &error);
  if (!lattice) return graph;

  const char *sides;
  const corrugate_cell *unit = cli_cell(&sides);
  check_option(corrugate_graph_cell(unit, sides, periodic != NULL, &graph, &error), "lattice",
               lattice, &error);
  if (graph->geometry.coincide)
    cli_note("--lattice %s: the torus is so small that bonds coincide; they count once", lattice);
  return graph;
}

static corrugate_graph *read_file(bool directed) {
  if (format) cli_choice("format", format, CG_READ_FORMATS);
  FILE *file = open_file(path);
  corrugate_graph *graph;
  corrugate_error error;
  const cg_reading how = {.format = format, .undirected = !directed, .notes_shown = true};
  const corrugate_status status = cg_graph_read(file, how, &graph, &error);
  fclose(file);
  if (status) cli_fail("%s: %s", name_of(path), error.message);
  return graph;
}

/* What was understood is for whoever watches. A doubt is told to a script too. */
static void show_notes(corrugate_graph *graph, bool directed) {
  cg_graph_describe(graph, !directed);
  for (size_t k = !isatty(STDERR_FILENO); corrugate_graph_note(graph, k); k++)
    cli_note("%s: %s%s", name_of(path), k ? "warning: " : "", corrugate_graph_note(graph, k));
}

static corrugate_graph *choose(cli_files files, bool directed) {
  cli_seed();
  if (cell_path && !lattice)
    cli_usage("--cell goes with the sides of a box, as in --lattice 8x8x8");
  if (!!lattice + !!skew + !!beads + (int)files.count != 1)
    cli_usage("give exactly one graph: --lattice, --skew, --beads or a file");
  if (periodic && !lattice) cli_usage("--periodic goes with --lattice");
  if (format && !files.count) cli_usage("--format goes with a file");
  path = files.count ? files.name[0] : NULL;
  cli_progress(path ? "reading the graph" : "building the graph", CG_UNTOLD);
  corrugate_graph *graph = path ? read_file(directed) : generate();
  if (reverse) cg_graph_reverse(graph);
  if (path) show_notes(graph, directed);
  cli_progress("computing", CG_UNTOLD);
  return graph;
}

corrugate_graph *cli_graph(cli_files files) { return choose(files, true); }

corrugate_graph *cli_undirected_graph(cli_files files) { return choose(files, false); }

uint64_t cli_seed(void) { return cli_whole("seed", seed, 0, UINT64_MAX); }

/* The cell itself, and not its file's name: the table then says what it is of. */
static void cell_fact(void) {
  char *key = cg_cell_key(cell);
  if (!key) cli_fail("out of memory");
  cli_fact("cell", "%s", key);
  free(key);
}

void cli_graph_facts(const corrugate_graph *graph) {
  if (lattice) {
    cli_fact("lattice", "%s", lattice);
    if (cell_path) cell_fact();
    cli_fact("boundary", "%s", periodic ? "periodic" : "open");
    cli_fact("dimension", "%" PRIu32, graph->geometry.axes);
  }
  if (skew) cli_fact("skew", "%s", skew);
  if (beads) cli_fact("beads", "%s", beads);
  if (path) cli_fact("file", "%s", path);
  for (size_t k = 0; corrugate_graph_note(graph, k); k++)
    cli_fact(k ? "warning" : "read", "%s", corrugate_graph_note(graph, k));
  if (reverse) cli_fact("reverse", "yes");
  cli_fact("sites", "%" PRIu32, graph->n);
  cli_fact("fingerprint", "%016" PRIx64, graph->fingerprint);
  cli_fact("seed", "%" PRIu64, cli_seed());
}
