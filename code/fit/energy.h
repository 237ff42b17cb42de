/* The article's section V: from <m> / (N eps) on finite lattices to f and gamma = exp(-f). */
#ifndef CG_ENERGY_H
#define CG_ENERGY_H

#include "fit/linear.h"

enum { CG_MAX_SIZES = 16, CG_MAX_EPS = 64 };
enum { CG_LOWEST_DEGREE = 2, CG_HIGHEST_DEGREE = 7 }; /* that the paper compares */

typedef struct {
  size_t sizes, points;
  double side[CG_MAX_SIZES]; /* ascending */
  double eps[CG_MAX_EPS];
  cg_estimate slope[CG_MAX_SIZES][CG_MAX_EPS]; /* df/deps */
} cg_slopes;

typedef struct {
  size_t first, end;  /* the sizes to use */
  size_t corrections; /* powers of 1/L */
  size_t degree;
  bool
      in_fraction; /* the polynomial is in eps / (1 + eps), where it converges faster, not in eps */
} cg_model;

typedef struct {
  cg_fit size[CG_MAX_EPS]; /* at each eps */
  cg_goodness sizes;       /* of all those together */
  cg_fit curve;            /* through their limits */
  cg_estimate f, gamma;
} cg_energy;

corrugate_status cg_energy_fit(const cg_slopes *data, cg_model model, cg_energy *energy,
                               corrugate_error *error);

/* The basis of the model's polynomial at eps. */
cg_basis cg_energy_basis(cg_model model, double eps);

#endif
