#include "cli/data.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static double number_fact(const cg_table *table, const char *key) {
  const char *fact = cg_table_fact(table, key);
  const double value = fact ? strtod(fact, NULL) : 0;
  if (!(value >= 1)) cli_fail("%s: the head of the table gives no %s", table->path, key);
  return value;
}

static int by_side(const void *a, const void *b) {
  const double x = ((const cli_dataset *)a)->side, y = ((const cli_dataset *)b)->side;
  return (x > y) - (x < y);
}

cli_dataset *cli_datasets(cli_files files, const char *kind, size_t *count) {
  cli_dataset *data = cli_allocate(files.count, sizeof *data);
  *count = 0;
  for (size_t k = 0; k < files.count; k++) {
    cli_dataset *d = &data[*count];
    corrugate_error error;
    cli_check(cg_raw_read(files.name[k], &d->raw, &error), &error);
    const char *found = cg_table_fact(&d->raw.table, "table");
    if (!found || strcmp(found, kind) != 0) {
      cg_raw_free(&d->raw);
      continue;
    }
    d->sites = number_fact(&d->raw.table, "sites");
    d->dimension = number_fact(&d->raw.table, "dimension");
    d->side = round(pow(d->sites, 1 / d->dimension) * 1e6) / 1e6;
    ++*count;
  }
  if (*count == 0) cli_usage("give at least one table of the kind '%s'", kind);
  qsort(data, *count, sizeof *data, by_side);
  for (size_t k = 1; k < *count; k++)
    if (data[k].side == data[k - 1].side || data[k].dimension != data[0].dimension)
      cli_fail("%s and %s are not two sizes of one lattice", data[k - 1].raw.table.path,
               data[k].raw.table.path);
  return data;
}

size_t cli_series(const cli_dataset *data, double eps) {
  for (size_t k = 0; k < data->raw.series; k++)
    if (data->raw.eps[k] == eps) return k;
  return SIZE_MAX;
}

cg_times cli_times(const cli_dataset *data, size_t series) {
  return (cg_times){cg_histogram_series(&data->raw.histogram, series),
                    number_fact(&data->raw.table, "resolution"), (double)data->raw.samples};
}

cg_table cli_read_table(const char *path) {
  cg_table table;
  corrugate_error error;
  cli_check(cg_table_read(path, &table, &error), &error);
  if (table.rows == 0) cli_fail("%s: the table has no rows", path);
  return table;
}

double *cli_numbers(const cg_table *table, const char *column) {
  double *numbers;
  corrugate_error error;
  cli_check(cg_table_numbers(table, column, &numbers, &error), &error);
  return numbers;
}

void cli_goodness(cg_goodness goodness, const char *name, const char *suffix) {
  cli_result(goodness.dof > 0 ? goodness.chi2 : 0, 0, "chi2_%s%s", name, suffix);
  cli_result(fmax(goodness.dof, 0), 0, "dof_%s%s", name, suffix);
  cli_result(cg_p_value(goodness), 0, "p_%s%s", name, suffix);
}

void cli_row(const char *label, size_t count, const double *numbers) {
  if (label) printf("%s\t", label);
  for (size_t k = 0; k < count; k++) {
    const char end = k + 1 < count ? '\t' : '\n';
    if (isfinite(numbers[k]))
      printf("%.12g%c", numbers[k], end);
    else
      printf("NaN%c", end);
  }
}
