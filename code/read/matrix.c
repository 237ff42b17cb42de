/* Adjacency matrices: a 1 in row i and column j puts i below j. A title, a row of names and a
 * column of names may stand round the numbers. */
#include <string.h>
#include <strings.h>

#include "read/reader.h"

static int entry(const cg_rows *rows, size_t row, size_t column) {
  const char *field = cg_field(rows, row, column);
  int bit;
  if (!cg_is_number(field, &bit))
    bit = !strcasecmp(field, "true") ? 1 : !strcasecmp(field, "false") ? 0 : -1;
  return bit;
}

static bool has_only_bits(const cg_rows *rows, size_t row, size_t column) {
  for (; column < rows->row[row].fields; column++)
    if (entry(rows, row, column) < 0) return false;
  return true;
}

typedef struct {
  size_t row, column; /* of the first entry */
  size_t n;
  bool named; /* the row before the entries ends in the n names */
} frame;

static const char *name_of(const cg_rows *rows, frame f, size_t v) {
  return cg_field(rows, f.row - 1, rows->row[f.row - 1].fields - f.n + v);
}

static frame find_frame(const cg_rows *rows) {
  /* With names on both sides, the last row begins with the last name. */
  const size_t last = rows->count - 1, width = rows->row[last].fields;
  if (width >= 3 && width <= rows->count && rows->row[rows->count - width].fields + 1 >= width) {
    const frame f = {rows->count - width + 1, 1, width - 1, true};
    size_t v = 0;
    while (v < f.n && !strcmp(name_of(rows, f, v), cg_field(rows, f.row + v, 0))) v++;
    if (v == f.n && !has_only_bits(rows, f.row - 1, 0)) return f;
  }
  frame f = {0};
  while (f.row < last && f.row + width < rows->count && !has_only_bits(rows, f.row, 0)) f.row++;
  f.n = rows->row[f.row].fields;
  f.named = f.row > 0 && rows->row[f.row - 1].fields == f.n;
  return f;
}

bool cg_looks_like_matrix(const cg_rows *rows) {
  const frame f = find_frame(rows);
  size_t sound = 0;
  for (size_t row = f.row; row < rows->count; row++) sound += has_only_bits(rows, row, f.column);
  const size_t height = rows->count - f.row;
  /* A narrow table with other entries is an edge list; a wide one is a matrix with a mistake. */
  if (f.n <= 3) return f.row <= 4 && f.n > 1 && sound == height && (f.n == 3 || height == 2);
  return f.row <= 4 && 2 * sound > height;
}

static corrugate_status read_names(const cg_rows *rows, frame f, cg_draft *draft) {
  for (uint32_t v = 0, found; v < f.n; v++) {
    const corrugate_status status = cg_draft_vertex(draft, name_of(rows, f, v), &found);
    if (status) return status;
    if (found != v)
      return CG_FAIL(draft->error, CORRUGATE_INVALID, "line %u: the name '%.40s' comes twice",
                     rows->row[f.row - 1].line, name_of(rows, f, v));
  }
  return CORRUGATE_OK;
}

static corrugate_status read_row(const cg_rows *rows, frame f, uint32_t i, cg_draft *draft) {
  const cg_row row = rows->row[f.row + i];
  if (row.fields != f.column + f.n)
    return CG_FAIL(draft->error, CORRUGATE_INVALID,
                   "line %u: a matrix row has %zu entries where %zu were expected", row.line,
                   row.fields - f.column, f.n);
  if (i >= f.n)
    return CG_FAIL(draft->error, CORRUGATE_INVALID,
                   "line %u: the matrix has more rows than its %zu columns", row.line, f.n);
  corrugate_status status = CORRUGATE_OK;
  for (uint32_t j = 0; !status && j < f.n; j++) {
    const int bit = entry(rows, f.row + i, f.column + j);
    if (bit < 0)
      return CG_FAIL(draft->error, CORRUGATE_INVALID,
                     "line %u: the matrix entry '%.40s' is neither 0 nor 1", row.line,
                     cg_field(rows, f.row + i, f.column + j));
    if (bit) status = cg_draft_edge(draft, i, j);
  }
  return status;
}

corrugate_status cg_matrix_read(const cg_rows *rows, cg_format format, cg_draft *draft) {
  const frame f = find_frame(rows);
  const size_t height = rows->count - f.row;
  if (format == CG_DETECT && f.n == 2 && f.column == 0)
    return CG_FAIL(draft->error, CORRUGATE_INVALID,
                   "the file is ambiguous: it could be a 2x2 matrix or two edges; say which with "
                   "--format matrix or --format edges");
  if (f.row > f.named) cg_draft_notice(draft, "line %u is read as a title", rows->row[0].line);
  corrugate_status status = f.named ? read_names(rows, f, draft) : CORRUGATE_OK;
  draft->vertices = (uint32_t)f.n;
  for (uint32_t i = 0; !status && i < height; i++) status = read_row(rows, f, i, draft);
  if (status || height == f.n) return status;
  return CG_FAIL(draft->error, CORRUGATE_INVALID,
                 "line %u: the matrix ends after %zu rows, but has %zu columns",
                 rows->row[rows->count - 1].line, height, f.n);
}
