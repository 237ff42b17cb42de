/* Ratios of partition functions, from the logarithms of independent positive weights. */
#ifndef CG_WEIGHTS_H
#define CG_WEIGHTS_H

#include "base/error.h"

typedef struct {
  double log_mean, error; /* the standard error of log_mean */
  double effective;       /* (sum w)^2 / sum w^2: how many of the weights really count */
} cg_weights;

/* Below this many effective weights the error bar is itself unreliable. */
enum { CG_FEWEST_EFFECTIVE = 30 };

cg_weights cg_weights_mean(const double *log_weight, size_t count);

/* Fails if too few of the weights carry their variance for an error bar. Spoils them. */
corrugate_status cg_check_carriers(double *log_weight, size_t count, corrugate_error *error);

typedef struct {
  double log_ratio, error;
} cg_ratio;

/* Bennett's acceptance ratio, from the work of as many runs in each direction. No run can move it
 * by much more than 1 / count, and half of that is added to its error for a rare one that did not
 * come. */
cg_ratio cg_bennett(const double *opening, const double *closing, size_t count);

#endif
