/* The mean of independent positive weights, given by their logarithms. */
#ifndef CG_WEIGHTS_H
#define CG_WEIGHTS_H

#include <stddef.h>

typedef struct {
  double log_mean, error; /* the standard error of log_mean */
  double effective;       /* (sum w)^2 / sum w^2: how many of the weights really count */
} cg_weights;

/* Below this many effective weights the error bar is itself unreliable. */
enum { CG_FEWEST_EFFECTIVE = 30 };

cg_weights cg_weights_mean(const double *log_weight, size_t count);

#endif
