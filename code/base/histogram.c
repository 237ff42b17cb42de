#include "base/histogram.h"

#include <math.h>
#include <string.h>

#include "base/grow.h"

static bool precedes(const cg_bin *a, const cg_bin *b) {
  return a->series != b->series ? a->series < b->series : a->value < b->value;
}

corrugate_status cg_histogram_add(cg_histogram *histogram, cg_bin bin, corrugate_error *error) {
  size_t at = 0;
  for (size_t end = histogram->bins; at < end;) {
    const size_t middle = (at + end) / 2;
    if (precedes(&histogram->bin[middle], &bin))
      at = middle + 1;
    else
      end = middle;
  }
  if (at < histogram->bins && !precedes(&bin, &histogram->bin[at])) {
    int64_t *sum = histogram->bin[at].sum;
    for (int k = 0; k < CG_SUMS; k++)
      if (__builtin_add_overflow(sum[k], bin.sum[k], &sum[k]))
        return CG_FAIL(error, CORRUGATE_TOO_LARGE, "a sum of the histogram is past 2^63");
    return CORRUGATE_OK;
  }
  if (!cg_grow(&histogram->bin, histogram->bins, &histogram->capacity, sizeof bin))
    return CG_NO_MEMORY(error);
  memmove(histogram->bin + at + 1, histogram->bin + at, (histogram->bins++ - at) * sizeof bin);
  histogram->bin[at] = bin;
  return CORRUGATE_OK;
}

cg_series cg_histogram_series(const cg_histogram *histogram, size_t series) {
  size_t first = 0;
  while (first < histogram->bins && histogram->bin[first].series < series) first++;
  size_t end = first;
  while (end < histogram->bins && histogram->bin[end].series == series) end++;
  return end > first ? (cg_series){histogram->bin + first, end - first} : (cg_series){0};
}

cg_estimate cg_mean_of(double origin, double sum, double squares, double n) {
  const double variance = n > 1 ? fmax(squares - sum * sum / n, 0) / (n - 1) : NAN;
  return (cg_estimate){origin + sum / n, sqrt(variance / n)};
}

cg_means cg_histogram_means(const cg_histogram *histogram, size_t series) {
  /* Sums are taken from the lowest m, so that the squares lose no digits. */
  double origin = NAN, n = 0, m = 0, m2 = 0, c = 0, c2 = 0, s = 0, s2 = 0;
  const cg_series of = cg_histogram_series(histogram, series);
  for (size_t k = 0; k < of.bins; k++) {
    const cg_bin *bin = &of.bin[k];
    if (n == 0) origin = bin->value;
    const double count = (double)bin->sum[CG_COUNT], d = bin->value - origin;
    const double r = (double)bin->sum[CG_R] / (double)CG_R_ONE;
    n += count;
    m += count * d;
    m2 += count * d * d;
    c += count * d + r;
    c2 += count * d * d + 2 * d * r + (double)bin->sum[CG_R2] / (double)CG_R_ONE / (double)CG_R_ONE;
    s += (double)bin->sum[CG_ABS_S];
    s2 += (double)bin->sum[CG_S2];
  }
  const cg_estimate plain = cg_mean_of(origin, m, m2, n);
  return (cg_means){n, plain.error * sqrt(n), plain, cg_mean_of(origin, c, c2, n),
                    cg_mean_of(0, s, s2, n)};
}
