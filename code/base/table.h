/* Reading the tables that the programs write. */
#ifndef CG_TABLE_H
#define CG_TABLE_H

#include "base/error.h"

typedef struct {
  const char *path;
  size_t facts, columns, rows;
  char **key, **fact; /* the "# key: fact" lines, in order */
  char **name;        /* of each column */
  char **cell;        /* row by row */
  char *text;         /* the file, which all of the above point into */
} cg_table;

/* Refuses a file that is cut short in a line, has ragged rows, or is in a later format. */
corrugate_status cg_table_read(const char *path, cg_table *table, corrugate_error *error);
void cg_table_free(cg_table *table);

/* NULL if the table has no such fact. */
const char *cg_table_fact(const cg_table *table, const char *key);

/* A fact that is a number from 1 up, such as the number of sites. */
corrugate_status cg_table_count(const cg_table *table, const char *key, double *count,
                                corrugate_error *error);

/* The numbers in a column, one for each row; free() them. */
corrugate_status cg_table_numbers(const cg_table *table, const char *name, double **numbers,
                                  corrugate_error *error);

#endif
