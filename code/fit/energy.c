#include "fit/energy.h"

#include <gsl/gsl_integration.h>
#include <math.h>

/* df/deps = <m> / (N eps). */
corrugate_status cg_slopes_of(cg_datasets sweeps, bool conditional, cg_slopes *data,
                              corrugate_error *error) {
  const cg_raw *smallest = &sweeps.size[0].raw;
  if (sweeps.sizes > CG_MAX_SIZES || smallest->series > CG_MAX_EPS)
    return CG_FAIL(error, CORRUGATE_TOO_LARGE,
                   "the fit takes at most %d sizes and %d values of eps", CG_MAX_SIZES, CG_MAX_EPS);
  data->sizes = sweeps.sizes;
  data->points = smallest->series;
  for (size_t s = 0; s < data->sizes; s++) {
    const cg_dataset *sweep = &sweeps.size[s];
    data->side[s] = sweep->side;
    for (size_t k = 0, series; k < data->points; k++) {
      const double eps = smallest->eps[k];
      if (eps == 0 || cg_dataset_series(sweep, eps, &series, NULL))
        return CG_FAIL(error, CORRUGATE_INVALID, "%s: no slope at eps = %g", sweep->raw.table.path,
                       eps);
      const cg_means means = cg_dataset_means(sweep, series);
      data->eps[k] = eps;
      data->slope[s][k] = cg_over(conditional ? means.conditional : means.m, sweep->sites * eps);
    }
  }
  return CORRUGATE_OK;
}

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

/* Nested fits share their data, so the variances of their results subtract. */
corrugate_status cg_energy_shift(const cg_slopes *data, const cg_energy *energy, cg_model other,
                                 cg_estimate *shift, corrugate_error *error) {
  cg_energy refitted;
  const corrugate_status status = cg_energy_fit(data, other, &refitted, error);
  if (status) return status;
  const cg_estimate before = energy->gamma, after = refitted.gamma;
  shift->value = after.value - before.value;
  shift->error = sqrt(fabs(pow(after.error, 2) - pow(before.error, 2)));
  return CORRUGATE_OK;
}

/* The slope begins a + b eps. Holding a moves b by `lever` times as much, and f has b / 2. */
cg_estimate cg_energy_second_order(const cg_energy *energy, double first) {
  const cg_fit *curve = &energy->curve;
  const double lever = curve->covariance[0][1] / curve->covariance[0][0];
  cg_estimate second = cg_fit_value(curve, (cg_basis){{-lever / 2, 0.5}});
  second.value += lever / 2 * first;
  return second;
}

/* The intercept of a polynomial through the coefficients A(eps) of 1/L. */
corrugate_status cg_energy_boundary(const cg_slopes *data, cg_model model, const cg_energy *energy,
                                    cg_estimate *boundary, corrugate_error *error) {
  cg_point points[CG_MAX_EPS];
  for (size_t k = 0; k < data->points; k++)
    points[k] =
        (cg_point){cg_energy_basis(model, data->eps[k]), cg_fit_coefficient(&energy->size[k], 1)};
  cg_fit fit;
  const corrugate_status status =
      cg_fit_linear(points, data->points, model.degree + 1, &fit, error);
  if (!status) *boundary = cg_fit_coefficient(&fit, 0);
  return status;
}
