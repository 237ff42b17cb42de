#include "anneal/weights.h"

#include <math.h>

cg_weights cg_weights_mean(const double *log_weight, size_t count) {
  double top = -INFINITY, sum = 0, squares = 0;
  for (size_t k = 0; k < count; k++) top = fmax(top, log_weight[k]);
  if (isinf(top)) return (cg_weights){top, INFINITY, 0};
  for (size_t k = 0; k < count; k++) {
    const double w = exp(log_weight[k] - top);
    sum += w;
    squares += w * w;
  }
  const double n = (double)count, effective = sum * sum / squares;
  return (cg_weights){top + log(sum / n), sqrt(fmax(n / effective - 1, 0) / (n - 1)), effective};
}
