/* Edge lists: "a b" puts a below b. */
#include <string.h>

#include "read/reader.h"

/* As tsort reads them: labels pair up, wherever the lines break. */
static corrugate_status read_pairs(const cg_rows *rows, size_t row, cg_draft *draft) {
  const char *waiting = NULL;
  for (; row < rows->count; row++)
    for (size_t k = 0; k < rows->row[row].fields; k++) {
      const char *label = cg_field(rows, row, k);
      if (!*label) continue;
      const corrugate_status status = waiting ? cg_draft_pair(draft, waiting, label) : CORRUGATE_OK;
      if (status) return status;
      waiting = waiting ? NULL : label;
    }
  if (!waiting) return CORRUGATE_OK;
  return CG_FAIL(draft->error, CORRUGATE_INVALID, "line %u: '%.40s' has no partner",
                 rows->row[rows->count - 1].line, waiting);
}

typedef struct {
  size_t pairs, widest;
  bool even, spaced;    /* every row has an even number of fields; some label has a space */
  bool weights, labels; /* fields past the second could all be weights; could all be labels */
} survey;

static survey survey_rows(const cg_rows *rows, size_t row) {
  survey s = {.even = true, .weights = true, .labels = true};
  int bit;
  for (; row < rows->count; row++) {
    const size_t fields = rows->row[row].fields;
    s.pairs += fields == 2;
    s.even &= fields % 2 == 0;
    if (fields > s.widest) s.widest = fields;
    s.spaced |=
        fields > 1 && (strchr(cg_field(rows, row, 0), ' ') || strchr(cg_field(rows, row, 1), ' '));
    for (size_t k = 2; k < fields; k++) {
      const char *field = cg_field(rows, row, k);
      const bool number = cg_is_number(field, &bit);
      s.weights &= number;
      s.labels &= !number || (!strpbrk(field, ".,") && cg_is_number(cg_field(rows, row, 0), &bit));
    }
  }
  return s;
}

static corrugate_status read_row(const cg_rows *rows, size_t row, cg_preamble layout, survey s,
                                 cg_format format, cg_draft *draft) {
  const uint32_t line = rows->row[row].line, fields = rows->row[row].fields;
  const char *below = cg_field(rows, row, layout.below), *above = cg_field(rows, row, layout.above);
  if (fields > layout.columns)
    return CG_FAIL(draft->error, CORRUGATE_INVALID,
                   "line %u has %u fields where %zu were expected; --format edges ignores further "
                   "columns, and --format tsort reads several pairs on a line",
                   line, fields, layout.columns);
  if (!*below && (!*above || layout.below < layout.above))
    return CG_FAIL(draft->error, CORRUGATE_INVALID, "line %u: a label is missing", line);
  /* Read as one label, such a line would lose an edge. */
  if (format == CG_DETECT && fields == 1 && *below != '(' &&
      strpbrk(below, s.spaced ? ",;\t" : ",;\t "))
    return CG_FAIL(draft->error, CORRUGATE_INVALID,
                   "line %u: '%.40s' is not separated like the other lines; with --format edges it "
                   "is one label",
                   line, below);
  return cg_draft_pair(draft, below, above);
}

corrugate_status cg_edges_read(const cg_rows *rows, cg_format format, cg_draft *draft) {
  if (format == CG_TSORT) return read_pairs(rows, 0, draft);
  cg_preamble layout;
  corrugate_status status = cg_preamble_find(rows, format, draft, &layout);
  if (status) return status;

  const survey s = survey_rows(rows, layout.row);
  if (layout.columns == 0) {
    const bool detected = format == CG_DETECT && s.widest > 2, weighted = s.weights && s.pairs == 0;
    if (detected && s.even && rows->separator == ' ' && (!weighted || rows->count == 1) &&
        s.labels) {
      cg_draft_notice(draft, "labels are read in pairs, as by tsort");
      return read_pairs(rows, layout.row, draft);
    }
    if (detected && weighted && s.labels)
      return CG_FAIL(
          draft->error, CORRUGATE_INVALID,
          "line %u is ambiguous: the numbers after the second could be weights or vertices; "
          "say which with --format edges or --format tsort",
          rows->row[layout.row].line);
    if (detected && weighted) cg_draft_notice(draft, "weights are ignored");
    layout.columns = detected && !weighted ? 2 : SIZE_MAX;
  }
  for (size_t row = layout.row; !status && row < rows->count; row++)
    status = read_row(rows, row, layout, s, format, draft);
  return status;
}
