/* From text to rows of fields, for edge lists and matrices alike. */
#include <stdlib.h>
#include <string.h>

#include "read/reader.h"

static bool is_blank(char c) { return c == ' ' || c == '\t'; }
static bool ends_line(char c) { return c == '\n' || c == '\0'; }

static char *next_line(char *at) {
  at += strcspn(at, "\n");
  return *at ? at + 1 : at;
}

static bool is_comment(const char *line) {
  line += strspn(line, " \t");
  return *line == '#' || *line == '%' || !strncmp(line, "//", 2) || !strncmp(line, "sep=", 4) ||
         !strncmp(line, "```", 3);
}

/* Where the quotes or brackets that open a field close, or NULL if they do not on this line.
 * networkx writes (0, 1) for a label and {'weight': 2} for an edge's data. */
static char *closing(char *at) {
  static const char opens[] = "\"'({", closes[] = "\"')}";
  const char *kind = *at ? strchr(opens, *at) : NULL;
  if (!kind) return NULL;
  const char open = *at, close = closes[kind - opens];
  /* Only a double quote is looked for far ahead, or many stray brackets would take quadratic time.
   */
  const size_t most = open == '"' ? SIZE_MAX : 1024;
  for (size_t k = 1, depth = 1; k < most && !ends_line(at[k]); k++)
    if (at[k] == close && open == close && at[k + 1] == close)
      k++;
    else if (at[k] == close && --depth == 0)
      return at + k;
    else if (at[k] == open)
      depth++;
  return NULL;
}

enum { TAB, SEMICOLON, COMMA, SPACE, KINDS };

/* Notes which separators stand on a line outside quotes, brackets and comments. A space counts only
 * between two words. */
static void scan_line(char *at, bool found[KINDS]) {
  for (char before = '\n', word = '\n'; !ends_line(*at); before = *at++) {
    const bool starts = strchr("\n\t;, ", before) != NULL;
    if (*at == '#' && is_blank(before)) return;
    found[TAB] |= *at == '\t' && word != '\n';
    found[SEMICOLON] |= *at == ';';
    found[COMMA] |= *at == ',';
    found[SPACE] |= before == ' ' && !strchr("\t;, ", *at) && !strchr("\n\t;,", word);
    char *close = starts ? closing(at) : NULL;
    if (close) at = close;
    if (*at != ' ' && (*at != '\t' || word != '\n')) word = *at;
  }
}

/* The separator that most lines have. The first line counts half: it may be a title. */
static char find_separator(char *text) {
  size_t lines[KINDS] = {0}, spaced_tabs = 0;
  for (char *at = text; *at; at = next_line(at)) {
    bool found[KINDS] = {false};
    if (!is_comment(at)) scan_line(at, found);
    const bool first = !(lines[TAB] | lines[SEMICOLON] | lines[COMMA] | lines[SPACE]);
    const bool separated = found[TAB] || found[SEMICOLON] || found[COMMA];
    for (int k = 0; k < KINDS; k++)
      if (found[k] && (k != SPACE || !separated)) lines[k] += first ? 1 : 2;
    spaced_tabs += found[TAB] && found[SPACE];
  }
  int best = TAB;
  for (int k = SEMICOLON; k < KINDS; k++)
    if (lines[k] > lines[best]) best = k;
  /* Tabs among spaces are just white space, as they are to tsort. */
  if (!lines[best] || (best == TAB && lines[SPACE] > 1 && !spaced_tabs)) best = SPACE;
  return "\t;, "[best];
}

static bool separates(char c, char separator) {
  return separator == ' ' ? is_blank(c) : c == separator;
}

static char *skip_blanks(char *at, char separator) {
  while (*at == ' ' || (*at == '\t' && separator != '\t')) at++;
  return at;
}

/* Reads the field at *cursor, and leaves the cursor on what ends it. Returns the end of the field's
 * text, which quotes have been taken out of, or NULL if they do not match. */
static char *take_field(char **cursor, char separator) {
  char *const start = *cursor, *const close = closing(start), *at = close ? close + 1 : start;
  if (!close && *start == '"') return NULL;
  while (!ends_line(*at) && !separates(*at, separator) &&
         !(*at == '#' && at > start && is_blank(at[-1])))
    at++;
  *cursor = at;
  while (at > start && is_blank(at[-1])) at--;
  if (!close || *start != *close) return at;
  if (at != close + 1) return *start == '"' ? NULL : at;
  const char quote = *start;
  char *to = start;
  for (const char *from = start + 1 + strspn(start + 1, " "); from < close;
       from += *from == quote ? 2 : 1)
    *to++ = *from;
  while (to > start && to[-1] == ' ') to--;
  return to;
}

typedef struct {
  cg_rows *rows;
  size_t fields, field_capacity, row_capacity;
} splitter;

static corrugate_status split_line(splitter *s, char **cursor, uint32_t line,
                                   corrugate_error *error) {
  cg_rows *rows = s->rows;
  cg_row row = {line, (uint32_t)s->fields, 0};
  char *at = *cursor, stop;
  do {
    char *start = skip_blanks(at, rows->separator);
    if (*start == '#' && (start > at || rows->separator == ' ')) start += strcspn(start, "\n");
    const bool data = *start == '{' && s->fields >= row.first + 2;
    at = start;
    char *end = take_field(&at, rows->separator);
    if (!end) return CG_FAIL(error, CORRUGATE_INVALID, "line %u: the quotes do not match", line);
    if (*at == '#') at += strcspn(at, "\n");
    stop = *at;
    if (stop) at++;
    *end = '\0';
    if (data || !strcmp(start, "->")) continue;
    if (!cg_grow(&rows->field, s->fields, &s->field_capacity, sizeof *rows->field))
      return CG_NO_MEMORY(error);
    rows->field[s->fields++] = (uint32_t)(start - rows->text);
    if (*start) row.fields = (uint32_t)s->fields - row.first;
  } while (!ends_line(stop));

  *cursor = at;
  s->fields = row.first + row.fields;
  if (row.fields == 0) return CORRUGATE_OK;
  if (!cg_grow(&rows->row, rows->count, &s->row_capacity, sizeof row)) return CG_NO_MEMORY(error);
  rows->row[rows->count++] = row;
  return CORRUGATE_OK;
}

corrugate_status cg_rows_split(char *text, cg_rows *rows, corrugate_error *error) {
  *rows = (cg_rows){.text = text, .separator = find_separator(text)};
  splitter s = {.rows = rows};
  corrugate_status status = CORRUGATE_OK;
  for (uint32_t line = 1; !status && *text; line++)
    if (is_comment(text))
      text = next_line(text);
    else
      status = split_line(&s, &text, line, error);
  return status;
}

void cg_rows_release(cg_rows *rows) {
  free(rows->row);
  free(rows->field);
}

bool cg_is_number(const char *field, int *bit) {
  static const char digits[] = "0123456789";
  const char *whole = field + (*field == '-' || *field == '+');
  const char *point = whole + strspn(whole, digits),
             *fraction = point + (*point == '.' || *point == ',');
  const char *exponent = fraction + strspn(fraction, digits), *power = exponent;
  if (*power == 'e' || *power == 'E') power += 1 + (power[1] == '-' || power[1] == '+');
  *bit = -1;
  if ((point == whole && exponent == fraction) || power[strspn(power, digits)] ||
      (power > exponent && !*power))
    return false;
  const char *lead = whole + strspn(whole, "0");
  if (fraction + strspn(fraction, "0") < exponent) return true;
  if (lead >= point) *bit = 0;
  if (lead + 1 == point && *lead == '1' && *field != '-' && !power[strspn(power, "0")]) *bit = 1;
  return true;
}
