/* Which reader gets a file. A format must show positive evidence, and the first in the table that
 * does so either reads the whole file or refuses it. Nothing is taken for an edge list by default.
 */
#include <stdlib.h>

#include "graph/reader.h"

typedef struct {
  const char *name;
  cg_text_test *is_text;
  cg_text_reader *read_text;
  cg_rows_test *is_rows;
  cg_rows_reader *read_rows;
  const char *manner; /* for advice */
} format;

static const format formats[] = {
    /* These announce themselves. */
    {"market", cg_is_market, cg_read_market, NULL, NULL, NULL},
    {"graphml", cg_is_graphml, cg_read_graphml, NULL, NULL, NULL},
    {"pajek", cg_is_pajek, cg_read_pajek, NULL, NULL, NULL},
    {"mermaid", cg_is_mermaid, cg_read_mermaid, NULL, NULL, NULL},
    {"gml", cg_is_gml, cg_read_gml, NULL, NULL, NULL},
    {"dot", cg_is_dot, cg_read_dot, NULL, NULL, NULL},
    {"json", cg_is_json, cg_read_json, NULL, NULL, NULL},
    {"adjacency", cg_is_networkx, NULL, NULL, cg_read_adjacency,
     "a vertex and those after it on each line"},
    /* These have a notation. */
    {"relations", cg_is_relations, cg_read_relations, NULL, NULL, NULL},
    {"brackets", cg_is_brackets, cg_read_brackets, NULL, NULL, NULL},
    {"make", cg_is_make, cg_read_make, NULL, NULL, NULL},
    /* These are rows of fields, known by their shape. */
    {"matrix", NULL, NULL, cg_is_matrix, cg_read_matrix, "a square of 0 and 1"},
    {"git", NULL, NULL, cg_is_git, cg_read_git, NULL},
    {"adjacency", NULL, NULL, cg_is_adjacency, cg_read_adjacency, NULL},
    {"sized", NULL, NULL, cg_is_sized, cg_read_sized, "the first line gives the size"},
    /* cg_read_list weighs the evidence for these. */
    {"header", NULL, NULL, NULL, cg_read_header, "the first line names the columns"},
    {"edges", NULL, NULL, NULL, cg_read_edges, "the first two labels of every line"},
    {"tsort", NULL, NULL, NULL, cg_read_tsort, "labels in pairs, wherever lines break"}};

enum { FORMATS = sizeof formats / sizeof *formats };

static const format *named(cg_span name) {
  for (const format *f = formats; f < formats + FORMATS; f++)
    if (strlen(f->name) == name.length && !strncmp(f->name, name.at, name.length)) return f;
  return NULL;
}

/* With `f` NULL, by the shape of the rows. */
static corrugate_status read_rows(const char *text, const format *f, cg_draft *draft) {
  cg_rows rows;
  corrugate_status status = cg_rows_split(text, &rows, draft->error);
  for (const format *g = formats; !status && !f && rows.count > 0 && g < formats + FORMATS; g++)
    if (g->is_rows && g->is_rows(&rows)) f = g;
  if (f) draft->format = f->name;
  if (!status && rows.count > 0)
    status = f ? f->read_rows(&rows, draft) : cg_read_list(&rows, draft);
  cg_rows_release(&rows);
  return status;
}

static corrugate_status read_text(const char *text, const format *f, cg_draft *draft) {
  const char *foreign = f ? NULL : cg_foreign_format(text);
  if (foreign)
    return CG_REFUSE(draft, "this is %s, which is not read; save it as an edge list", foreign);
  for (const format *g = formats; !f && g < formats + FORMATS; g++)
    if (g->is_text && g->is_text(text)) f = g;
  if (!f || !f->read_text) return read_rows(text, f, draft);
  draft->format = f->name;
  return f->read_text(text, draft);
}

/* Adds to a refusal each of the candidates that does read the file, with what it finds. */
static void advise(const char *text, cg_reading how, const char *candidates,
                   corrugate_error *error) {
  cg_span rest = cg_span_of(candidates);
  for (cg_span name; (name = cg_take_word(&rest, " ")).length > 0;) {
    const format *f = named(name);
    how.format = f->name;
    cg_draft trial = {.how = how};
    corrugate_graph *graph = NULL;
    const size_t used = strlen(error->message);
    if (!read_text(text, f, &trial) && !cg_draft_finish(&trial, &graph))
      snprintf(error->message + used, sizeof error->message - used,
               "; --format %s (%s) finds %u vertices and %zu edges", f->name, f->manner, graph->n,
               graph->notes->edges);
    corrugate_graph_free(graph);
    cg_draft_release(&trial);
  }
}

/* A cycle in a file that was detected may be a misreading, so the message says how it was read. */
static void name_the_format(const cg_draft *draft, corrugate_error *error) {
  const size_t used = strlen(error->message);
  snprintf(error->message + used, sizeof error->message - used, " (read as %s)", draft->format);
}

corrugate_status cg_graph_read(FILE *file, cg_reading how, corrugate_graph **graph,
                               corrugate_error *error) {
  *graph = NULL;
  const format *f = how.format ? named(cg_span_of(how.format)) : NULL;
  if (how.format && !f)
    return CG_FAIL(error, CORRUGATE_INVALID, "the format '%.40s' is not one of " CG_READ_FORMATS,
                   how.format);
  cg_draft draft = {.how = how, .error = error};
  char *text = NULL;
  corrugate_status status = cg_text_read(file, &text, error);
  if (!status) status = read_text(text, f, &draft);
  if (!status) status = cg_draft_finish(&draft, graph);
  cg_draft_release(&draft);
  if (status == CORRUGATE_INVALID && error && !f) {
    if (draft.candidates)
      advise(text, how, draft.candidates, error);
    else if (draft.format)
      name_the_format(&draft, error);
  }
  free(text);
  return status;
}

corrugate_status corrugate_graph_read(FILE *file, const char *format_name, corrugate_graph **graph,
                                      corrugate_error *error) {
  return cg_graph_read(file, (cg_reading){.format = format_name}, graph, error);
}
