/* What the fitting programs share: their input tables, and the ways they report. */
#ifndef CLI_DATA_H
#define CLI_DATA_H

#include "cli/cli.h"
#include "fit/linear.h"
#include "fit/times.h"
#include "table/raw.h"

/* The raw table of a lattice. */
typedef struct {
  cg_raw raw;
  double sites, dimension, side; /* side^dimension = sites */
} cli_dataset;

/* The files whose kind is `kind`, by ascending side. There must be at least one. */
cli_dataset *cli_datasets(cli_files files, const char *kind, size_t *count);

/* The series that has this eps, or SIZE_MAX. */
size_t cli_series(const cli_dataset *data, double eps);
cg_times cli_times(const cli_dataset *data, size_t series);

cg_table cli_read_table(const char *path);
double *cli_numbers(const cg_table *table, const char *column);

/* Results named chi2_NAME, dof_NAME and p_NAME, with a suffix. */
void cli_goodness(cg_goodness goodness, const char *name, const char *suffix);

/* A row of numbers, after a label unless that is NULL. */
void cli_row(const char *label, size_t count, const double *numbers);
#define CLI_ROW(label, ...)                                                                        \
  cli_row(label, sizeof((double[]){__VA_ARGS__}) / sizeof(double), (double[]){__VA_ARGS__})

#endif
