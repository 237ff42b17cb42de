/* With F as in bethe.c, put t = F(u)^z. On the tree t has the density t^(1/z - 1) (1 - t)^(1/z),
 * and the two ends of a bond have the product of theirs times 1 + K, where K(t, t') = the sum over
 * k >= 1 of (-1)^k / (kz + 1) P_k(t) P_k(t'), and the P_k are orthonormal polynomials. On any
 * z-regular graph, Z / Z(tree) is the mean of the product of 1 + K over the bonds. A path of
 * several bonds has that power of K. */
#include "theory/knots.h"

#include <gsl/gsl_integration.h>
#include <gsl/gsl_sf_zeta.h>
#include <math.h>
#include <stdbool.h>

/* Of a knot with three loops. A path is packed as its length, and its two junctions. */
enum { MOST_PATHS = 6, MOST_JUNCTIONS = 4, PATH_BITS = 9 };

static double product(const cg_modes *m, const double *f, const double *g) {
  double sum = 0;
  for (int i = 0; i < CG_MODES; i++) sum += m->weight[i] * f[i] * g[i];
  return sum;
}

cg_modes cg_tree_modes(double z) {
  cg_modes m = {.z = z};
  gsl_integration_fixed_workspace *rule =
      gsl_integration_fixed_alloc(gsl_integration_fixed_jacobi, CG_MODES, 0, 1, 1 / z, 1 / z - 1);
  double total = 0;
  for (int i = 0; i < CG_MODES; i++) total += rule->weights[i];
  for (int i = 0; i < CG_MODES; i++) m.weight[i] = rule->weights[i] / total;
  for (int k = 0; k < CG_MODES; k++) { /* Gram and Schmidt */
    double *p = m.function[k];
    for (int i = 0; i < CG_MODES; i++) p[i] = k ? rule->x[i] * m.function[k - 1][i] : 1;
    for (int j = 0; j < k; j++) {
      const double overlap = product(&m, p, m.function[j]);
      for (int i = 0; i < CG_MODES; i++) p[i] -= overlap * m.function[j][i];
    }
    const double norm = sqrt(product(&m, p, p));
    for (int i = 0; i < CG_MODES; i++) p[i] /= norm;
    m.value[k] = (k % 2 ? -1 : 1) / (k * z + 1);
  }
  gsl_integration_fixed_free(rule);
  return m;
}

double cg_ring_weight(double z, int length) {
  return log1p(pow(z, -length) * gsl_sf_hzeta(length, 1 + 1 / z));
}

/* The first bond at the site that is not yet used, or -1. */
static int free_bond(const cg_knot *knot, const bool *used, int site) {
  for (int b = 0; b < knot->bonds; b++)
    if (!used[b] && (knot->end[b][0] == site || knot->end[b][1] == site)) return b;
  return -1;
}

uint64_t cg_knot_shape(const cg_knot *knot) {
  int degree[CG_MOST_BONDS + 1] = {0};
  uint64_t junction[CG_MOST_BONDS + 1] = {0}, junctions = 0, shape = 0;
  bool used[CG_MOST_BONDS] = {0};
  for (int b = 0; b < knot->bonds; b++) degree[knot->end[b][0]]++;
  for (int b = 0; b < knot->bonds; b++) degree[knot->end[b][1]]++;
  for (int s = 0; s < knot->sites; s++)
    if (degree[s] > 2) junction[s] = junctions++;

  for (int from = 0; from < knot->sites; from++)
    while (degree[from] > 2 && free_bond(knot, used, from) >= 0) {
      uint64_t length = 0;
      int at = from;
      for (; length == 0 || degree[at] == 2; length++) {
        const int b = free_bond(knot, used, at);
        used[b] = true;
        at = knot->end[b][0] + knot->end[b][1] - at;
      }
      shape = shape << PATH_BITS | length << 4 | junction[from] << 2 | junction[at];
    }
  return shape;
}

typedef struct {
  unsigned from, to;
  double factor[CG_MODES][CG_MODES]; /* 1 + K^length */
} path;

static path unpack(const cg_modes *m, uint64_t shape) {
  path p = {.from = shape >> 2 & 3, .to = shape & 3};
  for (int k = 0; k < CG_MODES; k++) {
    const double power = pow(m->value[k], (double)(shape >> 4 & 31));
    for (int i = 0; i < CG_MODES; i++)
      for (int j = 0; j < CG_MODES; j++)
        p.factor[i][j] += power * m->function[k][i] * m->function[k][j];
  }
  return p;
}

double cg_shape_weight(const cg_modes *modes, uint64_t shape) {
  path paths[MOST_PATHS];
  unsigned count = 0, last = 0;
  for (; shape; shape >>= PATH_BITS, count++) {
    paths[count] = unpack(modes, shape);
    if (paths[count].to > last) last = paths[count].to;
  }

  /* Z of each subset of the paths, by Gauss's rule at each junction. */
  double z[1 << MOST_PATHS] = {0}, term[1 << MOST_PATHS] = {0};
  for (int point = 0; point < pow(CG_MODES, last + 1); point++) {
    int node[MOST_JUNCTIONS] = {0};
    term[0] = 1;
    for (int j = 0, rest = point; j <= (int)last; j++, rest /= CG_MODES)
      term[0] *= modes->weight[node[j] = rest % CG_MODES];
    for (unsigned p = 0; p < count; p++) {
      const double factor = paths[p].factor[node[paths[p].from]][node[paths[p].to]];
      for (unsigned set = 0; set < 1U << p; set++) term[set | 1U << p] = term[set] * factor;
    }
    for (unsigned set = 0; set < 1U << count; set++) z[set] += term[set];
  }

  /* Inclusion and exclusion take away what the smaller knots inside it have already added. */
  double sum = 0;
  for (unsigned set = 0; set < 1U << count; set++)
    sum += ((count + (unsigned)__builtin_popcount(set)) % 2 ? -1 : 1) * log(z[set]);
  return sum;
}
