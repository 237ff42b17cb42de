/* The infinite square lattice without sampling. Put u on the levels 0 .. q - 1, with u_i + u_j < q
 * on each bond and a weight eps on the upper half. q = 2 is the gas of hard squares. */
#ifndef CG_TRANSFER_H
#define CG_TRANSFER_H

#include "base/error.h"

typedef struct {
  double log_kappa; /* ln Z per site */
  double density;   /* of sites on the upper half of the levels */
} cg_bulk;

/* Keeps `states` states for each level of the corner site. */
corrugate_status cg_transfer(int levels, int states, double eps, cg_bulk *bulk,
                             corrugate_error *error);

#endif
