/* Baxter's corner transfer matrices, grown by a row and a column and truncated, until they settle.
 *
 * An index is a level a and one of n states. A is the diagonal corner matrix, and F the symmetric
 * half-row, whose block (a, b) is zero unless a + b < q and carries the root of both sites'
 * weights. */
#include "theory/transfer.h"

#include <cblas.h>
#include <lapacke.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_STEPS = 1000 };

typedef struct {
  int q, n, size; /* size = q n */
  double eps;
  double *a, *f, *m, *p, *work, *values; /* matrices are stored by columns */
  lapack_int *support;
} corner;

static double weight(const corner *c, int index) { return 2 * (index / c->n) >= c->q ? c->eps : 1; }

static void multiply(const corner *c, CBLAS_TRANSPOSE first, const double *x, const double *y,
                     double *product) {
  cblas_dgemm(CblasColMajor, first, CblasNoTrans, c->size, c->size, c->size, 1, x, c->size, y,
              c->size, 0, product, c->size);
}

/* M = F A F is the corner grown by one row and one column. */
static void enlarge(corner *c) {
  for (int j = 0; j < c->size; j++)
    for (int i = 0; i < c->size; i++) c->work[j * c->size + i] = c->a[i] * c->f[j * c->size + i];
  multiply(c, CblasNoTrans, c->f, c->work, c->m);
}

/* Baxter's variational formula kappa = Z1 Z4 / Z2^2, about a site, a face and a bond. */
static cg_bulk measure(const corner *c) {
  long double z1 = 0, z2 = 0, z4 = 0, upper = 0;
  for (int j = 0; j < c->size; j++) {
    const double site = weight(c, j) * pow(c->a[j], 4);
    z1 += site;
    if (2 * (j / c->n) >= c->q) upper += site;
    for (int i = 0; i < c->size; i++) {
      const long double ends = (long double)c->a[i] * c->a[j], f = c->f[j * c->size + i],
                        m = c->m[j * c->size + i];
      z2 += ends * ends * f * f;
      z4 += ends * m * m;
    }
  }
  return (cg_bulk){(double)logl(z1 * z4 / (z2 * z2)), (double)(upper / z1)};
}

/* A corner site at level d admits the levels below q - d beside it: a leading block of M. Its n
 * largest eigenvalues are the new A, and their vectors P project the new F. */
static bool truncate_corner(corner *c) {
  const int size = c->size, n = c->n;
  memset(c->p, 0, sizeof(double) * (size_t)size * (size_t)size);
  for (int d = 0; d < c->q; d++) {
    const int block = (c->q - d) * n;
    lapack_int found;
    LAPACKE_dlacpy(LAPACK_COL_MAJOR, 'L', block, block, c->m, size, c->work, block);
    if (LAPACKE_dsyevr(LAPACK_COL_MAJOR, 'V', 'I', 'L', block, c->work, block, 0, 0, block - n + 1,
                       block, 0, &found, c->values, c->p + d * n * size, size, c->support) ||
        found != n)
      return false;
    for (int k = 0; k < n; k++) c->a[d * n + k] = fmax(c->values[k], 0);
  }
  multiply(c, CblasNoTrans, c->f, c->p, c->work);
  multiply(c, CblasTrans, c->p, c->work, c->f);

  const double top_a = c->a[n - 1], top_f = fabs(c->f[(n - 1) * size + n - 1]);
  for (int j = 0; j < size; j++) {
    c->a[j] /= top_a;
    for (int i = 0; i < size; i++)
      c->f[j * size + i] *= i / n + j / n < c->q ? sqrt(weight(c, i) * weight(c, j)) / top_f : 0;
  }
  return true;
}

/* A single site, in the first state of each level. */
static void start_afresh(corner *c) {
  for (int i = 0; i < c->size; i += c->n) {
    c->a[i] = 1;
    for (int j = 0; i + j < c->size; j += c->n)
      c->f[j * c->size + i] = sqrt(weight(c, i) * weight(c, j));
  }
}

/* The solution with fewer states, and zeros for the others. */
static void start_from(corner *c, const corner *fewer) {
  for (int j = 0; j < fewer->size; j++) {
    const int column = j / fewer->n * c->n + j % fewer->n;
    c->a[column] = fewer->a[j];
    for (int i = 0; i < fewer->size; i++)
      c->f[column * c->size + i / fewer->n * c->n + i % fewer->n] = fewer->f[j * fewer->size + i];
  }
}

static corrugate_status converge(corner *c, cg_bulk *bulk, corrugate_error *error) {
  *bulk = (cg_bulk){NAN, NAN};
  for (int step = 0; step < MOST_STEPS; step++) {
    enlarge(c);
    const cg_bulk last = *bulk;
    *bulk = measure(c);
    if (fabs(bulk->log_kappa - last.log_kappa) < 1e-14 &&
        fabs(bulk->density - last.density) < 1e-9 * c->eps)
      return CORRUGATE_OK;
    if (!truncate_corner(c)) break;
  }
  return CG_FAIL(error, CORRUGATE_UNFINISHED,
                 "the corner matrices for %d levels at eps = %g do not converge", c->q, c->eps);
}

static void release(corner *c) {
  free(c->a);
  free(c->support);
}

/* A step costs n^3, so most of the way is gone with half the states. */
static corrugate_status solve(corner *c, int levels, int states, double eps, cg_bulk *bulk,
                              corrugate_error *error) {
  const size_t size = (size_t)levels * (size_t)states;
  *c = (corner){levels,
                states,
                (int)size,
                eps,
                .a = calloc(4 * size * size + 2 * size, sizeof(double)),
                .support = calloc(2 * size, sizeof(lapack_int))};
  if (!c->a || !c->support) return CG_NO_MEMORY(error);
  c->values = c->a + size;
  c->f = c->values + size;
  c->m = c->f + size * size;
  c->p = c->m + size * size;
  c->work = c->p + size * size;

  corner fewer = {0};
  if (states > 2 && !solve(&fewer, levels, (states + 1) / 2, eps, bulk, NULL))
    start_from(c, &fewer);
  else
    start_afresh(c);
  release(&fewer);
  return converge(c, bulk, error);
}

corrugate_status cg_transfer(int levels, int states, double eps, cg_bulk *bulk,
                             corrugate_error *error) {
  corner c;
  const corrugate_status status = solve(&c, levels, states, eps, bulk, error);
  release(&c);
  return status;
}
