#include "base/table.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

static corrugate_status load(cg_table *table, corrugate_error *error) {
  FILE *file = fopen(table->path, "rb");
  if (!file) return CG_FAIL(error, CORRUGATE_IO, "%s: %s", table->path, strerror(errno));
  size_t capacity = 0;
  const ssize_t length = getdelim(&table->text, &capacity, '\0', file);
  fclose(file);
  if (length <= 0 || table->text[length - 1] != '\n')
    return CG_FAIL(error, CORRUGATE_INVALID, "%s: truncated, or not a table", table->path);
  return CORRUGATE_OK;
}

static size_t occurrences(const char *text, char c) {
  size_t count = 0;
  for (; *text; text++) count += *text == c;
  return count;
}

static void take_fact(cg_table *table, char *line) {
  char *colon = strstr(line, ": ");
  if (!colon || line[1] != ' ') return;
  *colon = '\0';
  table->key[table->facts] = line + 2;
  table->fact[table->facts++] = colon + 2;
}

static size_t split(char *line, char **fields) {
  size_t count = 1;
  fields[0] = line;
  for (char *tab = strchr(line, '\t'); tab; tab = strchr(tab + 1, '\t')) {
    *tab = '\0';
    fields[count++] = tab + 1;
  }
  return count;
}

static corrugate_status parse(cg_table *table, corrugate_error *error) {
  const size_t lines = occurrences(table->text, '\n');
  table->key = calloc(lines + 1, sizeof(char *));
  table->fact = calloc(lines + 1, sizeof(char *));
  table->name = calloc(lines + occurrences(table->text, '\t') + 1, sizeof(char *));
  if (!table->key || !table->fact || !table->name) return CG_NO_MEMORY(error);

  char *line = table->text;
  for (size_t number = 1; number <= lines; number++) {
    char *end = line + strcspn(line, "\n");
    *end = '\0';
    if (*line == '#') {
      take_fact(table, line);
    } else if (!table->cell) {
      table->columns = split(line, table->name);
      table->cell = table->name + table->columns;
    } else if (split(line, table->cell + table->rows++ * table->columns) != table->columns) {
      return CG_FAIL(error, CORRUGATE_INVALID, "%s: line %zu does not have %zu columns",
                     table->path, number, table->columns);
    }
    line = end + 1;
  }
  const char *format = cg_table_fact(table, "format");
  if (!format || strcmp(format, "corrugate 1") != 0)
    return CG_FAIL(error, CORRUGATE_INVALID, "%s: not a table in the format 'corrugate 1'",
                   table->path);
  if (!table->cell)
    return CG_FAIL(error, CORRUGATE_INVALID, "%s: truncated before its columns", table->path);
  return CORRUGATE_OK;
}

corrugate_status cg_table_read(const char *path, cg_table *table, corrugate_error *error) {
  *table = (cg_table){.path = path};
  corrugate_status status = load(table, error);
  if (!status) status = parse(table, error);
  if (status) cg_table_free(table);
  return status;
}

void cg_table_free(cg_table *table) {
  free(table->key);
  free(table->fact);
  free(table->name);
  free(table->text);
  *table = (cg_table){0};
}

const char *cg_table_fact(const cg_table *table, const char *key) {
  for (size_t k = 0; k < table->facts; k++)
    if (table->key[k] && !strcmp(table->key[k], key)) return table->fact[k];
  return NULL;
}

corrugate_status cg_table_count(const cg_table *table, const char *key, double *count,
                                corrugate_error *error) {
  const char *fact = cg_table_fact(table, key);
  *count = fact ? strtod(fact, NULL) : 0;
  if (*count >= 1) return CORRUGATE_OK;
  return CG_FAIL(error, CORRUGATE_INVALID, "%s: the head of the table gives no %s", table->path,
                 key);
}

corrugate_status cg_table_numbers(const cg_table *table, const char *name, double **numbers,
                                  corrugate_error *error) {
  *numbers = NULL;
  size_t column = 0;
  while (column < table->columns && strcmp(table->name[column], name) != 0) column++;
  if (column == table->columns)
    return CG_FAIL(error, CORRUGATE_INVALID, "%s: no column '%s'", table->path, name);
  double *values = calloc(table->rows + 1, sizeof *values);
  if (!values) return CG_NO_MEMORY(error);
  for (size_t row = 0; row < table->rows; row++) {
    const char *cell = table->cell[row * table->columns + column];
    char *end;
    values[row] = strtod(cell, &end);
    if (end == cell || *end) {
      free(values);
      return CG_FAIL(error, CORRUGATE_INVALID, "%s: '%.40s' in column '%s' is not a number",
                     table->path, cell, name);
    }
  }
  *numbers = values;
  return CORRUGATE_OK;
}
