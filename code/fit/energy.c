#include "fit/energy.h"

#include <gsl/gsl_integration.h>
#include <math.h>

cg_basis cg_energy_basis(cg_model model, double eps) {
  return cg_powers(model.in_fraction ? eps / (1 + eps) : eps);
}

/* slope(L) = slope + A / L + B / L^2 + ... at one eps. */
static corrugate_status extrapolate(const cg_slopes *data, cg_model model, size_t k, cg_fit *fit,
                                    corrugate_error *error) {
  cg_point points[CG_MAX_SIZES];
  for (size_t s = model.first; s < model.end; s++)
    points[s] = (cg_point){cg_powers(1 / data->side[s]), data->slope[s][k]};
  return cg_fit_linear(points + model.first, model.end - model.first, model.corrections + 1, fit,
                       error);
}

/* The integral of each basis function over [0, 1], by a Gauss rule good to rounding. */
static cg_basis integrals(cg_model model) {
  enum { NODES = 20 };
  gsl_integration_glfixed_table *rule = gsl_integration_glfixed_table_alloc(NODES);
  cg_basis sum = {{0}};
  for (size_t node = 0; node < NODES; node++) {
    double eps, weight;
    gsl_integration_glfixed_point(0, 1, node, &eps, &weight, rule);
    const cg_basis basis = cg_energy_basis(model, eps);
    for (int k = 0; k < CG_MAX_TERMS; k++) sum.term[k] += weight * basis.term[k];
  }
  gsl_integration_glfixed_table_free(rule);
  return sum;
}

/* f = -ln 2 + the integral of the polynomial. It is linear in the coefficients, so their
 * covariance gives its error with no approximation. */
static void integrate(cg_model model, cg_energy *energy) {
  energy->f = cg_fit_value(&energy->curve, integrals(model));
  energy->f.value -= M_LN2;
  const double gamma = exp(-energy->f.value);
  energy->gamma = (cg_estimate){gamma, gamma * energy->f.error};
}

corrugate_status cg_energy_fit(const cg_slopes *data, cg_model model, cg_energy *energy,
                               corrugate_error *error) {
  cg_point limits[CG_MAX_EPS];
  energy->sizes = (cg_goodness){0};
  for (size_t k = 0; k < data->points; k++) {
    const corrugate_status status = extrapolate(data, model, k, &energy->size[k], error);
    if (status) return status;
    energy->sizes.chi2 += energy->size[k].goodness.chi2;
    energy->sizes.dof += energy->size[k].goodness.dof;
    limits[k] =
        (cg_point){cg_energy_basis(model, data->eps[k]), cg_fit_coefficient(&energy->size[k], 0)};
  }
  const corrugate_status status =
      cg_fit_linear(limits, data->points, model.degree + 1, &energy->curve, error);
  if (!status) integrate(model, energy);
  return status;
}
