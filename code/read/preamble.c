/* Is the first row of an edge list a title, a header or data? A label that comes again, or that is
 * built like the others, is data. What stays in doubt is announced or refused, never guessed in
 * silence. */
#include <string.h>
#include <strings.h>

#include "read/reader.h"

enum { MOST_TITLES = 4, SHAPE = 16 };

static bool is_among(const char *word, const char *list) {
  const size_t length = strlen(word);
  for (; length && *list; list += strcspn(list, " ") + 1)
    if (strcspn(list, " ") == length && !strncasecmp(list, word, length)) return true;
  return false;
}

static const char lower_names[] = "from source src below tail before predecessor pred lower ";
static const char upper_names[] =
    "to target dst dest destination above head after successor succ upper ";
static const char other_names[] =
    "parent child node1 node2 node_1 node_2 vertex1 vertex2 first second start end left right "
    "task dependency prerequisite depends_on ";

/* Whether the row names columns, and which two hold the edges. */
static bool names_columns(const cg_rows *rows, size_t row, cg_preamble *found) {
  const size_t fields = rows->row[row].fields, first = !*cg_field(rows, row, 0); /* pandas' index */
  size_t below = fields, above = fields, others = 0;
  for (size_t k = fields; k-- > 0;) {
    if (is_among(cg_field(rows, row, k), lower_names)) below = k;
    if (is_among(cg_field(rows, row, k), upper_names)) above = k;
    others += k < first + 2 && is_among(cg_field(rows, row, k), other_names);
  }
  const bool named = below < fields && above < fields;
  *found = (cg_preamble){row + 1, named ? below : first, named ? above : first + 1, fields};
  return named ||
         (fields >= first + 2 && others + (below < first + 2) + (above < first + 2) == 2) ||
         (fields == first + 3 && is_among(cg_field(rows, row, first + 2), "weight "));
}

/* "Task 12" becomes "w 9": a run of letters is w, or a if it is one letter, and a run of digits
 * is 9. */
static void shape_of(const char *label, char shape[SHAPE]) {
  size_t used = 0;
  for (char last = '\0'; *label && used + 1 < SHAPE; label++) {
    const unsigned char c = (unsigned char)*label;
    const char kind = (char)(c >= '0' && c <= '9'                                ? '9'
                             : c >= 0x80 || ((c | 32) >= 'a' && (c | 32) <= 'z') ? 'a'
                                                                                 : c);
    if (kind != last) shape[used++] = kind;
    if (kind == 'a' && last == 'a' && (c & 0xc0) != 0x80) shape[used - 1] = 'w';
    last = kind;
  }
  shape[used] = '\0';
}

/* How the first two labels of a row stand to those of the later rows. */
typedef struct {
  bool repeated, alike, wordy, digits, numeric,
      spaced; /* digits: either label is a number; numeric: both */
  bool rest_numeric, rest_spaced;
  size_t rest_widest;
} evidence;

static evidence weigh(const cg_rows *rows, size_t row) {
  const char *label[2] = {cg_field(rows, row, 0), cg_field(rows, row, rows->row[row].fields > 1)};
  char shape[2][SHAPE], other[SHAPE];
  bool alike[2] = {false, false};
  int bit;
  for (int k = 0; k < 2; k++) shape_of(label[k], shape[k]);
  evidence e = {.wordy = strchr(shape[0], 'w') && strchr(shape[1], 'w') && !strchr(shape[0], '9'),
                .digits = cg_is_number(label[0], &bit) || cg_is_number(label[1], &bit),
                .numeric = cg_is_number(label[0], &bit) && cg_is_number(label[1], &bit),
                .spaced = strchr(label[0], ' ') != NULL,
                .rest_numeric = true};
  for (size_t r = row + 1; r < rows->count && !e.repeated; r++) {
    if (rows->row[r].fields > e.rest_widest) e.rest_widest = rows->row[r].fields;
    for (size_t column = 0; column < rows->row[r].fields; column++) {
      const char *field = cg_field(rows, r, column);
      shape_of(field, other);
      for (int k = 0; k < 2; k++) {
        e.repeated |= *field && !strcmp(field, label[k]);
        alike[k] |= !strcmp(other, shape[k]);
      }
      e.rest_numeric &= column > 1 || !*field || cg_is_number(field, &bit);
      e.rest_spaced |= strchr(field, ' ') != NULL;
    }
  }
  e.alike = alike[0] && alike[1];
  return e;
}

static corrugate_status ambiguous(const cg_rows *rows, size_t row, cg_draft *draft) {
  return CG_FAIL(draft->error, CORRUGATE_INVALID,
                 "line %u is ambiguous: '%.40s %.40s' could be data, or a header or title; "
                 "say which with --format edges or --format header",
                 rows->row[row].line, cg_field(rows, row, 0), cg_field(rows, row, 1));
}

typedef enum { DATA, LIKELY_DATA, TITLE, HEADER, UNKNOWN } role;

static role judge(const cg_rows *rows, size_t row, cg_preamble *found) {
  cg_preamble next;
  const size_t fields = rows->row[row].fields;
  const bool header = names_columns(rows, row, found), last = row + 1 == rows->count;
  const evidence e = weigh(rows, row);
  if (header && !(rows->separator == ' ' && !last && fields > e.rest_widest && fields > 3))
    return e.repeated || last ? UNKNOWN : HEADER;
  if (e.repeated || last) return DATA;
  if (names_columns(rows, row + 1, &next) && !weigh(rows, row + 1).repeated) return TITLE;
  if (e.rest_numeric && !e.digits)
    return fields != e.rest_widest ? TITLE : fields == 2 ? HEADER : UNKNOWN;
  if (fields == 1 && e.spaced && !e.rest_spaced) return TITLE;
  if (fields > 2 && fields > e.rest_widest && !e.alike) return TITLE;
  if (e.numeric && e.rest_numeric) return DATA;
  if (!e.alike) return UNKNOWN;
  if (!e.wordy) return LIKELY_DATA;
  return rows->separator == ' ' || fields == 1 ? LIKELY_DATA : UNKNOWN;
}

corrugate_status cg_preamble_find(const cg_rows *rows, cg_format format, cg_draft *draft,
                                  cg_preamble *found) {
  if (format == CG_HEADER) {
    names_columns(rows, 0, found);
    if (found->columns < 2) *found = (cg_preamble){1, 0, 1, 0};
    return CORRUGATE_OK;
  }
  size_t row = 0;
  for (; format == CG_DETECT && row < MOST_TITLES; row++) {
    const role kind = judge(rows, row, found);
    if (kind == DATA) break;
    if (kind == UNKNOWN || (kind == LIKELY_DATA && !draft->notice && weigh(rows, row).wordy))
      return ambiguous(rows, row, draft);
    cg_draft_notice(draft, "line %u is read as %s", rows->row[row].line,
                    kind == TITLE    ? "a title"
                    : kind == HEADER ? "a header"
                                     : "data (--format header would skip it)");
    if (kind == HEADER) return CORRUGATE_OK;
    if (kind == LIKELY_DATA) break;
  }
  *found = (cg_preamble){row, 0, 1, 0};
  return CORRUGATE_OK;
}
