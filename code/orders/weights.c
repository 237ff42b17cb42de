#include "orders/weights.h"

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

corrugate_status cg_check_carriers(double *log_weight, size_t count, corrugate_error *error) {
  for (size_t k = 0; k < count; k++) log_weight[k] *= 2;
  const double carriers = cg_weights_mean(log_weight, count).effective;
  if (carriers >= (double)CG_FEWEST_EFFECTIVE) return CORRUGATE_OK;
  return CG_FAIL(error, CORRUGATE_UNFINISHED,
                 "the variance rests on about %.0f samples, too few to vouch for an error bar",
                 carriers);
}

static double logistic(double x) { return 1 / (1 + exp(-x)); }

/* The mean of logistic(sign (work - log_ratio)), and its relative variance. */
static double acceptance(const double *work, size_t count, double sign, double log_ratio,
                         double *variance) {
  double sum = 0, squares = 0;
  for (size_t k = 0; k < count; k++) {
    const double term = logistic(sign * (work[k] - log_ratio));
    sum += term;
    squares += term * term;
  }
  const double n = (double)count;
  *variance = fmax(n * squares / (sum * sum) - 1, 0) / (n - 1);
  return sum / n;
}

/* By Crooks's relation the two acceptances are equal at the true ratio. */
cg_ratio cg_bennett(const double *opening, const double *closing, size_t count) {
  double low = INFINITY, high = -INFINITY, variance[2] = {0};
  for (size_t k = 0; k < count; k++) {
    low = fmin(low, fmin(opening[k], closing[k]));
    high = fmax(high, fmax(opening[k], closing[k]));
  }
  for (int halving = 0; halving < 40; halving++) {
    const double middle = (low + high) / 2;
    if (acceptance(opening, count, 1, middle, &variance[0]) >
        acceptance(closing, count, -1, middle, &variance[1]))
      low = middle;
    else
      high = middle;
  }
  const double unseen = 0.5 / (double)count;
  return (cg_ratio){low, sqrt(variance[0] + variance[1] + unseen * unseen)};
}
