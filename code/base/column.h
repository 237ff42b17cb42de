#ifndef CG_COLUMN_H
#define CG_COLUMN_H

/* A column of a table that is to be written. A NULL name ends a list of them. */
typedef struct {
  const char *name, *meaning;
} cg_column;

#endif
