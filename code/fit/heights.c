#include "fit/heights.h"

#include <math.h>

cg_estimate cg_column_mean(cg_runs_column c) {
  double sum = 0, squares = 0;
  for (size_t r = 0; r < c.runs; r++) {
    sum += c.value[r * c.stride] - *c.value;
    squares += pow(c.value[r * c.stride] - *c.value, 2);
  }
  return cg_mean_of(*c.value, sum, squares, (double)c.runs);
}

/* To first order, the error of b / a is that of the mean of (b - ratio a) / <a>. */
cg_estimate cg_column_ratio(cg_runs_column c, size_t places) {
  const double a = cg_column_mean(c).value,
               ratio =
                   cg_column_mean((cg_runs_column){c.value + places, c.runs, c.stride}).value / a;
  double squares = 0;
  for (size_t r = 0; r < c.runs; r++)
    squares += pow((c.value[r * c.stride + places] - ratio * c.value[r * c.stride]) / a, 2);
  return cg_mean_of(ratio, 0, squares, (double)c.runs);
}

/* Odd and even distances have amplitudes of their own, so the two are two bonds apart. */
cg_decay cg_decay_of(cg_runs_column variance, size_t reach) {
  for (size_t to = reach < 4 ? reach : 4;; to--) {
    const size_t from = to < 2 ? 0 : to - 2;
    const cg_runs_column nearer = {variance.value + from, variance.runs, variance.stride};
    const cg_estimate fall = cg_column_ratio(nearer, to - from);
    if (to > 1 && !(fall.value > 5 * fall.error)) continue;
    const double rate = -log(fall.value), length = (double)(to - from) / rate;
    return (cg_decay){{length, length / rate * fall.error / fall.value}, from, to};
  }
}
