#include "cli/histogram.h"

#include <inttypes.h>

#include "cli/cli.h"

void cli_histogram_rows(const cg_histogram *histogram, const double *eps, size_t sums) {
  for (size_t k = 0; k < histogram->bins; k++) {
    const cg_bin *bin = &histogram->bin[k];
    printf("%s\t%s", cli_shortest(eps[bin->series]).text, cli_shortest(bin->value).text);
    for (size_t sum = 0; sum < sums; sum++) printf("\t%" PRId64, bin->sum[sum]);
    putchar('\n');
  }
}
