/* The stages of reading: bytes, to text, to rows of fields, to named vertices and edges. */
#ifndef CG_READER_H
#define CG_READER_H

#include "base/grow.h"
#include "read/read.h"

/* In the order of CG_READ_FORMATS. */
typedef enum { CG_EDGES, CG_HEADER, CG_TSORT, CG_MATRIX, CG_DOT, CG_DETECT } cg_format;

/* text.c: the whole file in UTF-8, with plain newlines, spaces and quotes; free() it. */
corrugate_status cg_text_read(FILE *file, char **text, corrugate_error *error);

/* rows.c */

typedef struct {
  uint32_t line, first, fields;
} cg_row;

typedef struct {
  char *text;
  char separator; /* ' ' for any white space */
  size_t count;
  cg_row *row;
  uint32_t *field; /* offsets into the text */
} cg_rows;

/* Cuts the text up in place. Comments, blank rows and empty fields at a row's end are dropped. */
corrugate_status cg_rows_split(char *text, cg_rows *rows, corrugate_error *error);
void cg_rows_release(cg_rows *rows);

static inline const char *cg_field(const cg_rows *rows, size_t row, size_t column) {
  return column < rows->row[row].fields ? rows->text + rows->field[rows->row[row].first + column]
                                        : "";
}

/* A decimal number, with a point or a comma, whatever the locale. `bit` gets 0 or 1 if that is its
 * value, and -1 otherwise. */
bool cg_is_number(const char *field, int *bit);

/* draft.c: the graph as it grows. Start from all zeros. */

typedef struct {
  bool directed;
  uint32_t vertices, *slot; /* a hash table of 1 + vertex */
  const char **label;
  corrugate_edge *edge;
  size_t slots, label_capacity, edges, edge_capacity;
  corrugate_error *notice, *error;
} cg_draft;

/* The label's vertex, which is added if it is new. The label must outlive the draft. */
corrugate_status cg_draft_vertex(cg_draft *draft, const char *label, uint32_t *vertex);
corrugate_status cg_draft_edge(cg_draft *draft, uint32_t below, uint32_t above);
corrugate_status cg_draft_pair(cg_draft *draft, const char *below, const char *above);
void cg_draft_notice(cg_draft *draft, const char *format, ...) CG_PRINTF(2, 3);
corrugate_status cg_draft_finish(const cg_draft *draft, corrugate_graph **graph);
void cg_draft_release(cg_draft *draft);

/* preamble.c: where an edge list's data begin, and which columns hold the edges. */

typedef struct {
  size_t row, below, above;
  size_t columns; /* that a header announced, or 0 */
} cg_preamble;

corrugate_status cg_preamble_find(const cg_rows *rows, cg_format format, cg_draft *draft,
                                  cg_preamble *found);

/* One file for each format. */

corrugate_status cg_edges_read(const cg_rows *rows, cg_format format, cg_draft *draft);
bool cg_looks_like_matrix(const cg_rows *rows);
corrugate_status cg_matrix_read(const cg_rows *rows, cg_format format, cg_draft *draft);
bool cg_looks_like_dot(const char *text);
corrugate_status cg_dot_read(char *text, cg_draft *draft, corrugate_graph **graph);

#endif
