#include <stdlib.h>
#include <string.h>

#include "read/reader.h"

static corrugate_status find_format(const char *name, cg_format *format, corrugate_error *error) {
  static const char *const names[] = {"edges", "header", "tsort", "matrix", "dot"};
  for (*format = 0; *format < CG_DETECT; ++*format)
    if (name && !strcmp(name, names[*format])) return CORRUGATE_OK;
  if (!name) return CORRUGATE_OK;
  return CG_FAIL(error, CORRUGATE_INVALID, "the format '%.40s' is not one of " CG_READ_FORMATS,
                 name);
}

static corrugate_status read_rows(char *text, cg_format format, cg_draft *draft,
                                  corrugate_graph **graph) {
  cg_rows rows;
  corrugate_status status = cg_rows_split(text, &rows, draft->error);
  if (!status && rows.count > 0)
    status = format == CG_MATRIX || (format == CG_DETECT && cg_looks_like_matrix(&rows))
                 ? cg_matrix_read(&rows, format, draft)
                 : cg_edges_read(&rows, format, draft);
  cg_rows_release(&rows);
  return status ? status : cg_draft_finish(draft, graph);
}

corrugate_status cg_graph_read(FILE *file, const char *format, bool directed,
                               corrugate_graph **graph, corrugate_error *notice,
                               corrugate_error *error) {
  *graph = NULL;
  if (notice) notice->message[0] = '\0';
  cg_draft draft = {.directed = directed, .notice = notice, .error = error};
  cg_format wanted;
  char *text = NULL;
  corrugate_status status = find_format(format, &wanted, error);
  if (!status) status = cg_text_read(file, &text, error);
  if (!status)
    status = wanted == CG_DOT || (wanted == CG_DETECT && cg_looks_like_dot(text))
                 ? cg_dot_read(text, &draft, graph)
                 : read_rows(text, wanted, &draft, graph);
  cg_draft_release(&draft);
  free(text);
  return status || !directed ? status : cg_graph_reduce(graph, error);
}

corrugate_status corrugate_graph_read(FILE *file, const char *format, corrugate_graph **graph,
                                      corrugate_error *error) {
  return cg_graph_read(file, format, true, graph, NULL, error);
}
