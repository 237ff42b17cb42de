#include "fit/binder.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_fit.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>

enum { ALL = CG_GROUPS }; /* in place of the group to leave out */

corrugate_status cg_binder_gather(cg_datasets tori, cg_binder_data *data, corrugate_error *error) {
  if (tori.sizes < 3 || tori.sizes > CG_MOST_TORI)
    return CG_FAIL(error, CORRUGATE_INVALID, "the crossings need 3 to %d tori", CG_MOST_TORI);
  *data = (cg_binder_data){.sizes = tori.sizes};
  for (size_t s = 0; s < tori.sizes; s++) {
    const cg_raw *raw = &tori.size[s].raw;
    if (!raw->number || raw->table.columns <= 2 + CG_FOURTH_ORDER || raw->series != CG_WINDOW ||
        raw->first % 2 || raw->samples % CG_GROUPS)
      return CG_FAIL(error, CORRUGATE_INVALID,
                     "%s: expected a multiple of %d runs at %d values of eps", raw->table.path,
                     CG_GROUPS, CG_WINDOW);
    data->side[s] = tori.size[s].side;
    const double share = (double)CG_GROUPS / (double)raw->samples;
    for (size_t k = 0; k < CG_WINDOW; k++) {
      cg_moments *moments = &data->at[s][k];
      moments->eps = raw->eps[k];
      for (uint64_t run = 0; run < raw->samples; run++) {
        moments->second[run % CG_GROUPS] += share * cg_raw_run(raw, run, k)[CG_SQUARED_ORDER];
        moments->fourth[run % CG_GROUPS] += share * cg_raw_run(raw, run, k)[CG_FOURTH_ORDER];
      }
    }
  }
  return CORRUGATE_OK;
}

static double mean_without(const double *values, int left_out) {
  double sum = 0;
  for (int g = 0; g < CG_GROUPS; g++) sum += g == left_out ? 0 : values[g];
  return sum / (left_out == ALL ? CG_GROUPS : CG_GROUPS - 1);
}

/* From the value with each group left out, and then with none. */
static cg_estimate jackknife(const double value[ALL + 1]) {
  const double n = CG_GROUPS;
  return (cg_estimate){value[ALL], gsl_stats_sd(value, 1, CG_GROUPS) * (n - 1) / sqrt(n)};
}

static double cumulant(const cg_moments *m, int left_out) {
  return 1 - mean_without(m->fourth, left_out) / (3 * pow(mean_without(m->second, left_out), 2));
}

cg_estimate cg_cumulant(const cg_moments *moments) {
  double value[ALL + 1];
  for (int g = 0; g <= ALL; g++) value[g] = cumulant(moments, g);
  return jackknife(value);
}

/* U and ln <s^2> of one torus, as parabolas in x = ln(eps / centre). */
typedef struct {
  cg_fit cumulant, log_second;
} curves;

static double centre_of(const cg_binder_data *data) {
  return data->at[data->sizes - 1][CG_WINDOW / 2].eps;
}

/* The points have equal weights: their errors are alike, and too rough to weigh by. */
static corrugate_status fit_curves(const cg_binder_data *data, size_t size, int left_out, curves *c,
                                   corrugate_error *error) {
  cg_point u[CG_WINDOW], second[CG_WINDOW];
  for (int k = 0; k < CG_WINDOW; k++) {
    const cg_moments *m = &data->at[size][k];
    const cg_basis x = cg_powers(log(m->eps / centre_of(data)));
    u[k] = (cg_point){x, {cumulant(m, left_out), 1}};
    second[k] = (cg_point){x, {log(mean_without(m->second, left_out)), 1}};
  }
  const corrugate_status status = cg_fit_linear(u, CG_WINDOW, 3, &c->cumulant, error);
  return status ? status : cg_fit_linear(second, CG_WINDOW, 3, &c->log_second, error);
}

static double at(const cg_fit *fit, double x) { return cg_fit_value(fit, cg_powers(x)).value; }
static double slope(const cg_fit *fit, double x) {
  return fit->coefficient[1] + 2 * fit->coefficient[2] * x;
}

corrugate_status cg_binder_lines(const cg_binder_data *data, cg_lines *lines,
                                 corrugate_error *error) {
  curves c[2];
  corrugate_status status = fit_curves(data, 0, ALL, &c[0], error);
  if (!status) status = fit_curves(data, 1, ALL, &c[1], error);
  if (status) return status;
  const double *small = c[0].cumulant.coefficient, *large = c[1].cumulant.coefficient;
  *lines = (cg_lines){large[0], large[1], large[0] - small[0], large[1] - small[1]};
  return CORRUGATE_OK;
}

static void cross(const curves *small, const curves *large, double ratio, double centre,
                  double *found) {
  double difference[3];
  for (int k = 0; k < 3; k++)
    difference[k] = large->cumulant.coefficient[k] - small->cumulant.coefficient[k];
  /* The root nearer the centre; or, if noise has parted the parabolas, that of their tangents. */
  const double c = difference[0], b = difference[1], discriminant = b * b - 4 * difference[2] * c;
  const double x = discriminant > 0 ? -2 * c / (b + copysign(sqrt(discriminant), b)) : -c / b;
  found[CG_CRITICAL_EPS] = centre * exp(x);
  found[CG_CUMULANT] = at(&small->cumulant, x);
  found[CG_GAMMA_OVER_NU] = (at(&large->log_second, x) - at(&small->log_second, x)) / log(ratio);
  found[CG_ONE_OVER_NU] =
      log(fabs(slope(&large->cumulant, x) / slope(&small->cumulant, x))) / log(ratio);
}

/* The crossings drift as L^-(omega + 1/nu), and what is found there as L^-omega. The leading omega
 * is 0.8 in three dimensions and at most 2 in two, so both ends of that range are tried. */
static const double omega[2] = {0.8, 2};

/* All that comes from the runs, with one group left out. */
typedef struct {
  double pair[CG_MOST_TORI][CG_AT_CROSSING];
  double limit[CG_AT_CROSSING],
      spread[CG_AT_CROSSING]; /* the middle of the two, and half their gap */
} outcome;

static double extrapolate(const cg_binder_data *data, size_t pairs, const outcome *o, int quantity,
                          double power) {
  double x[CG_MOST_TORI], intercept, unused;
  for (size_t k = 0; k < pairs; k++) x[k] = pow(data->side[k], -power);
  gsl_fit_linear(x, 1, &o->pair[0][quantity], CG_AT_CROSSING, pairs, &intercept, &unused, &unused,
                 &unused, &unused, &unused);
  return intercept;
}

static corrugate_status analyse(const cg_binder_data *data, const cg_transition *t, int left_out,
                                outcome *o, corrugate_error *error) {
  curves c[CG_MOST_TORI] = {0};
  for (size_t s = 0; s < data->sizes; s++) {
    const corrugate_status status = fit_curves(data, s, left_out, &c[s], error);
    if (status) return status;
  }
  for (size_t k = 0; k < t->pairs; k++)
    cross(&c[k], &c[k + t->apart], data->side[k + t->apart] / data->side[k], centre_of(data),
          o->pair[k]);

  const double one_over_nu = gsl_stats_mean(&o->pair[0][CG_ONE_OVER_NU], CG_AT_CROSSING, t->pairs);
  for (int q = 0; q < CG_AT_CROSSING; q++) {
    const double extra = q == CG_CRITICAL_EPS ? fmax(one_over_nu, 0) : 0;
    const double slow = extrapolate(data, t->pairs, o, q, omega[0] + extra);
    const double fast = extrapolate(data, t->pairs, o, q, omega[1] + extra);
    o->limit[q] = (slow + fast) / 2;
    o->spread[q] = fabs(slow - fast) / 2;
  }
  return CORRUGATE_OK;
}

/* Student's t of the two kinds of start, as a normal deviate. */
static double pull_of_starts(const cg_moments *m) {
  enum { HALF = CG_GROUPS / 2 };
  const double *ordered = m->second, *disordered = m->second + 1;
  const double t = gsl_stats_ttest(ordered, 2, HALF, disordered, 2, HALF);
  return gsl_cdf_ugaussian_Qinv(fmax(gsl_cdf_tdist_Q(fabs(t), CG_GROUPS - 2), 1e-300));
}

static corrugate_status test_size(const cg_binder_data *data, size_t size, cg_transition *t,
                                  corrugate_error *error) {
  curves c;
  const corrugate_status status = fit_curves(data, size, ALL, &c, error);
  if (status) return status;
  double variance = 0;
  for (int k = 0; k < CG_WINDOW; k++) {
    variance += pow(cg_cumulant(&data->at[size][k]).error, 2) / (double)CG_WINDOW;
    t->starts.chi2 += pow(pull_of_starts(&data->at[size][k]), 2);
    t->starts.dof++;
  }
  t->curves.chi2 += c.cumulant.goodness.chi2 / variance;
  t->curves.dof += c.cumulant.goodness.dof;
  return CORRUGATE_OK;
}

/* Far from a transition two curves are flat, and may meet by chance; so they must also part. A
 * smaller pair may have drifted out of the larger torus's window, but not out of both. */
static corrugate_status check_crossing(const cg_binder_data *data, const cg_transition *t, size_t k,
                                       corrugate_error *error) {
  const bool last = k + 1 == t->pairs;
  const cg_moments *at = data->at[last ? k + t->apart : k];
  const double low = at[0].eps, high = at[CG_WINDOW - 1].eps;
  const cg_estimate crossing = t->pair[k][CG_CRITICAL_EPS], below = cg_cumulant(at),
                    above = cg_cumulant(at + CG_WINDOW - 1);
  const bool rises = above.value - below.value > 3 * hypot(above.error, below.error);
  if (crossing.value >= low && crossing.value <= high && 2 * crossing.error < high - low &&
      (rises || !last))
    return CORRUGATE_OK;
  return CG_FAIL(
      error, CORRUGATE_INVALID,
      "the cumulants of the tori of sides %.3g and %.3g do not clearly cross between eps = "
      "%.4g and %.4g, where U goes from %.2f to %.2f. It is near 0 below a transition and 2/3 "
      "above; move the window, or lengthen the runs",
      data->side[k], data->side[k + t->apart], low, high, below.value, above.value);
}

corrugate_status cg_transition_fit(const cg_binder_data *data, cg_transition *t,
                                   corrugate_error *error) {
  *t = (cg_transition){.apart = data->sizes > 3 ? 2 : 1};
  t->pairs = data->sizes - t->apart;
  corrugate_status status = CORRUGATE_OK;
  for (size_t s = 0; !status && s < data->sizes; s++) status = test_size(data, s, t, error);
  outcome o[ALL + 1];
  for (int g = 0; !status && g <= ALL; g++) status = analyse(data, t, g, &o[g], error);
  for (int q = 0; !status && q < CG_AT_CROSSING; q++) {
    double value[ALL + 1];
    for (size_t k = 0; k < t->pairs; k++) {
      for (int g = 0; g <= ALL; g++) value[g] = o[g].pair[k][q];
      t->pair[k][q] = jackknife(value);
    }
    for (int g = 0; g <= ALL; g++) value[g] = o[g].limit[q];
    t->limit[q] = jackknife(value);
    t->limit[q].error = hypot(t->limit[q].error, o[ALL].spread[q]);
  }
  for (size_t k = t->pairs; !status && k-- > 0;) status = check_crossing(data, t, k, error);
  return status;
}
