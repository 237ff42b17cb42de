#include <math.h>

#include "cli/data.h"

static cg_estimate sweeps(const cli_dataset *data, size_t series) {
  return cg_over(cg_times_mean(cli_times(data, series)), data->sites);
}

static void print_results(const cli_dataset *data) {
  size_t least = 0, most = 0, falls = 0;
  for (size_t k = 0; k < data->raw.series; k++) {
    if (data->raw.eps[k] < data->raw.eps[least]) least = k;
    if (data->raw.eps[k] > data->raw.eps[most]) most = k;
    for (size_t j = 0; j < data->raw.series; j++) {
      const cg_estimate a = sweeps(data, j), b = sweeps(data, k);
      falls +=
          data->raw.eps[j] < data->raw.eps[k] && a.value - b.value > 3 * hypot(a.error, b.error);
    }
  }
  cli_results();
  cli_result(data->side, 0, "growth_side");
  cli_result(sweeps(data, least).value, sweeps(data, least).error, "growth_first");
  cli_result(sweeps(data, most).value, sweeps(data, most).error, "growth_last");
  cli_result((double)falls, 0, "growth_falls");
}

int main(int argc, char **argv) {
  const char *table = "results";
  const cli_option options[] = {{"table", "results|means", "what to print", &table}, {0}};
  const cli_program program = {"corrugate-fit-growth",
                               "COALESCE",
                               "Follow the mean time to coalescence along eps.",
                               {options}};
  const cli_files files = cli_parse(&program, argc, argv, 1);
  const bool means = cli_choice("table", table, "results|means");
  size_t count;
  const cli_dataset *data = cli_datasets(files, "coalesce", &count);
  if (means) {
    cli_table("growth");
    cli_columns((const cli_column[]){{"eps", "the weight of a defect"},
                                     {"sweeps", "the mean updates a site"},
                                     {"error", "its standard error"},
                                     {0}});
    for (size_t k = 0; k < data->raw.series; k++)
      CLI_ROW(NULL, data->raw.eps[k], sweeps(data, k).value, sweeps(data, k).error);
  } else {
    print_results(data);
  }
  cli_finish();
}
