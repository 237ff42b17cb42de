#include "theory/richardson.h"

#include <gsl/gsl_poly.h>
#include <math.h>

static double at_zero(const double *x, const double *y, size_t count) {
  double differences[CG_MAX_LEVELS];
  gsl_poly_dd_init(differences, x, y, count);
  return gsl_poly_dd_eval(differences, x, count, 0);
}

/* x falls towards 0. The error is the change that the last point made; infinite for one point. */
static cg_estimate richardson(const double *x, const double *y, size_t count) {
  const double value = at_zero(x, y, count);
  return (cg_estimate){value, count > 1 ? fabs(value - at_zero(x, y, count - 1)) : INFINITY};
}

/* By the reciprocity of order polynomials, ln kappa - ln(q + 1/2) is even in 1 / (q + 1/2). */
cg_estimate cg_continuum_f(const double *levels, const double *log_kappa, size_t count) {
  double x[CG_MAX_LEVELS] = {0}, y[CG_MAX_LEVELS] = {0};
  for (size_t k = 0; k < count; k++) {
    x[k] = pow(levels[k] + 0.5, -2);
    y[k] = log_kappa[k] - log(levels[k] + 0.5);
  }
  cg_estimate f = richardson(x, y, count);
  /* Extrapolation magnifies rounding, and most of all when its signs alternate. */
  for (size_t k = 0; k < count; k++) y[k] = k % 2 ? 2e-15 : -2e-15;
  f.error += fabs(at_zero(x, y, count));
  return f;
}

cg_estimate cg_continuum_density(const double *levels, const double *density, size_t count) {
  double x[CG_MAX_LEVELS] = {0};
  for (size_t k = 0; k < count; k++) x[k] = 1 / (levels[k] + 0.5);
  return richardson(x, density, count);
}
