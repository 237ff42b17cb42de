/* Unit cells as Systre (Delgado-Friedrichs and O'Keeffe) and the RCSR write them:
 *
 *   PERIODIC_GRAPH          or a key, alone or as an entry of an archive:
 *   ID diamond
 *   EDGES                   3 1 2 0 0 0 1 2 1 0 0 1 2 0 1 0 1 2 0 0 1
 *     1 2  0 0 0
 *     ...
 *   END
 */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/grow.h"
#include "lattice/cell.h"

typedef struct {
  const char *end[2];
  cg_bond bond;
} named_bond;

typedef struct {
  size_t line, words, word_capacity;
  char **word; /* of the present line */
  enum { BEFORE, IN_BLOCK, AFTER } place;
  uint32_t axes;
  size_t bonds, bond_capacity;
  named_bond *bond;
  corrugate_error *error;
} parser;

#define REFUSE(p, format, ...)                                                                     \
  CG_FAIL((p)->error, CORRUGATE_INVALID, "line %zu: " format, (p)->line, __VA_ARGS__)

static bool is_one_of(const char *word, const char *list) {
  for (; *list; list += strcspn(list, " ") + 1)
    if (strcspn(list, " ") == strlen(word) && !strncasecmp(list, word, strlen(word))) return true;
  return false;
}

/* A whole number, perhaps with a typographer's minus or a spreadsheet's ".0". */
static bool is_whole(const char *word, long *value) {
  const bool typeset_minus = !strncmp(word, "\xe2\x88\x92", 3) || !strncmp(word, "\xe2\x80\x93", 3);
  const char *digits = typeset_minus ? word + 3 : word;
  char *end;
  *value = strtol(digits, &end, 10);
  if (end == digits || (typeset_minus && *value < 0)) return false;
  if (typeset_minus) *value = -*value;
  if (*end == '.') end += 1 + strspn(end + 1, "0");
  return *end == '\0';
}

static corrugate_status set_axes(parser *p, size_t axes) {
  if (p->axes && axes != p->axes)
    return REFUSE(p, "this bond has %zu offsets, where the first had %" PRIu32, axes, p->axes);
  if (axes >= CG_MAX_AXES) return REFUSE(p, "a cell has at most %d dimensions", CG_MAX_AXES - 1);
  p->axes = (uint32_t)axes;
  return CORRUGATE_OK;
}

/* Two sites, and the offset of the second one's cell. */
static corrugate_status take_bond(parser *p, char **word) {
  named_bond next = {.end = {word[0], word[1]}};
  bool moves = false;
  for (uint32_t axis = 0; axis < p->axes; axis++) {
    long offset;
    if (!is_whole(word[2 + axis], &offset) || offset < -CG_MAX_OFFSET || offset > CG_MAX_OFFSET)
      return REFUSE(p, "the offset '%.20s' is not a whole number from -%d to %d", word[2 + axis],
                    CG_MAX_OFFSET, CG_MAX_OFFSET);
    next.bond.offset[axis] = (int8_t)offset;
    moves |= offset != 0;
  }
  if (!moves && !strcmp(word[0], word[1]))
    return REFUSE(p, "site %.20s is bound to itself", word[0]);
  if (p->bonds == CG_MAX_CELL_BONDS)
    return CG_FAIL(p->error, CORRUGATE_TOO_LARGE, "a cell has at most %d bonds", CG_MAX_CELL_BONDS);
  if (!cg_grow(&p->bond, p->bonds, &p->bond_capacity, sizeof next)) return CG_NO_MEMORY(p->error);
  p->bond[p->bonds++] = next;
  return CORRUGATE_OK;
}

static corrugate_status take_key(parser *p, char **word, size_t words) {
  long axes;
  if (words == 0 || !is_whole(word[0], &axes) || axes < 1 || axes >= CG_MAX_AXES)
    return REFUSE(p, "a key begins with its dimension, from 1 to %d", CG_MAX_AXES - 1);
  p->axes = (uint32_t)axes;
  const size_t width = 2 + p->axes;
  if (words == 1 || (words - 1) % width)
    return REFUSE(p,
                  "a key of dimension %ld has %zu numbers for each bond, and this one has %zu in "
                  "all; a list of bonds goes between PERIODIC_GRAPH and END",
                  axes, width, words - 1);
  corrugate_status status = CORRUGATE_OK;
  for (size_t k = 1; !status && k < words; k += width) status = take_bond(p, word + k);
  p->place = AFTER;
  return status;
}

static corrugate_status take_line_of_block(parser *p) {
  const char *first = p->word[0];
  if (is_one_of(first, "end ")) p->place = AFTER;
  if (is_one_of(first, "end id name coordination_sequence coordination_sequences "))
    return CORRUGATE_OK;
  const size_t keyword = is_one_of(first, "edges edge bonds bond "), words = p->words - keyword;
  if (words == 0) return CORRUGATE_OK;
  if (words < 3 ||
      is_one_of(first, "periodic_graph group cell node nodes atom atoms vertex vertices "))
    return REFUSE(p, "expected two sites and an offset, as in '1 2  0 0 1', and found '%.20s%s'",
                  first, p->words > 1 ? " ..." : "");
  const corrugate_status status = set_axes(p, words - 2);
  return status ? status : take_bond(p, p->word + keyword);
}

static corrugate_status take_line(parser *p) {
  if (p->place == IN_BLOCK) return take_line_of_block(p);
  const char *first = p->word[0];
  long number;
  size_t preface = is_one_of(first, "systre "); /* Systre prints: Systre key: "3 1 2 ..." */
  if (preface < p->words && is_one_of(p->word[preface], "key ")) preface++;
  const bool key = preface > 0 || is_whole(first, &number),
             block = is_one_of(first, "periodic_graph ");

  if (is_one_of(first, "version id name checksum ref desc end ")) return CORRUGATE_OK;
  if (is_one_of(first, "crystal net tiling "))
    return REFUSE(p,
                  "a %.10s block gives coordinates and symmetries; have Systre print its key, or "
                  "write its bonds as a PERIODIC_GRAPH",
                  first);
  if (!key && !block)
    return REFUSE(p, "expected PERIODIC_GRAPH or a Systre key, and found '%.20s'", first);
  if (p->place == AFTER) return REFUSE(p, "%s", "a second net begins here; give one to a file");
  if (key) return take_key(p, p->word + preface, p->words - preface);
  p->place = IN_BLOCK;
  return CORRUGATE_OK;
}

static corrugate_status take_text(parser *p, char *text) {
  static const char blanks[] = " \t,;:\"'()[]";
  corrugate_status status = CORRUGATE_OK;
  for (char *next; !status && *text; text = next) {
    next = text + strcspn(text, "\n");
    if (*next) *next++ = '\0';
    text[strcspn(text, "#`")] = '\0';
    p->line++;
    p->words = 0;
    for (char *rest, *word = strtok_r(text, blanks, &rest); word;
         word = strtok_r(NULL, blanks, &rest)) {
      if (!cg_grow(&p->word, p->words, &p->word_capacity, sizeof word))
        return CG_NO_MEMORY(p->error);
      p->word[p->words++] = word;
    }
    if (p->words > 0) status = take_line(p);
  }
  if (!status && p->place == IN_BLOCK)
    return REFUSE(p, "%s", "the block has no END; is the file cut short?");
  if (!status && p->bonds == 0)
    return CG_FAIL(p->error, CORRUGATE_INVALID, "the cell has no bonds");
  return status;
}

/* Shorter names first, so that 9 comes before 10. */
static int by_name(const void *first, const void *second) {
  const char *a = *(const char *const *)first, *b = *(const char *const *)second;
  return strlen(a) != strlen(b) ? (strlen(a) < strlen(b) ? -1 : 1) : strcmp(a, b);
}

static uint32_t number_of(const char *name, const char **names, uint32_t sites) {
  return (uint32_t)((const char **)bsearch(&name, names, sites, sizeof name, by_name) - names);
}

/* Sites are numbered in the order of their names, so that the order of the lines plays no part. */
static corrugate_status build(const parser *p, const char **names, cg_bond *bonds,
                              corrugate_cell **cell) {
  for (size_t k = 0; k < 2 * p->bonds; k++) names[k] = p->bond[k / 2].end[k % 2];
  qsort(names, 2 * p->bonds, sizeof *names, by_name);
  uint32_t sites = 1;
  for (size_t k = 1; k < 2 * p->bonds; k++)
    if (strcmp(names[k], names[sites - 1]) != 0) names[sites++] = names[k];
  for (size_t k = 0; k < p->bonds; k++) {
    bonds[k] = p->bond[k].bond;
    bonds[k].from = number_of(p->bond[k].end[0], names, sites);
    bonds[k].to = number_of(p->bond[k].end[1], names, sites);
  }
  char(*name)[CG_NAME] = calloc(sites, sizeof *name);
  for (uint32_t s = 0; name && s < sites; s++) snprintf(name[s], CG_NAME, "%s", names[s]);
  return cg_cell_build(p->axes, sites, bonds, p->bonds, name, cell, p->error);
}

corrugate_status corrugate_cell_parse(const char *text, corrugate_cell **cell,
                                      corrugate_error *error) {
  *cell = NULL;
  parser p = {.error = error};
  char *copy = strdup(text);
  corrugate_status status = copy ? take_text(&p, copy) : CG_NO_MEMORY(error);
  const char **names = calloc(2 * p.bonds + 1, sizeof *names);
  cg_bond *bonds = calloc(p.bonds + 1, sizeof *bonds);
  if (!status) status = names && bonds ? build(&p, names, bonds, cell) : CG_NO_MEMORY(error);
  free(names);
  free(bonds);
  free(p.word);
  free(p.bond);
  free(copy);
  return status;
}
