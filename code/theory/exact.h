/* Bounds on gamma of the square lattice, in integer arithmetic from the counts to the rounding. */
#ifndef CG_EXACT_BOUNDS_H
#define CG_EXACT_BOUNDS_H

#include <gmp.h>

#include "theory/bounds.h"

/* A grid of so many rows and columns, whose first `closed` axes wrap round. */
typedef struct {
  uint32_t side[2], closed;
} cg_grid;

enum { CG_TORUS, CG_LONG_STRIP, CG_SHORT_STRIP, CG_CYLINDER, CG_PROOF_GRIDS };

typedef struct {
  cg_grid grid[CG_PROOF_GRIDS];
  mpz_t count[CG_PROOF_GRIDS]; /* to be cleared */
  cg_bounds bounds;
} cg_proof;

/* For an odd width n from 5 up: the torus (n - 1) x (n + 1), the strips n x n and n x (n - 2), and
 * the cylinder of width n - 2 and girth n + 3. */
corrugate_status cg_prove_square(uint32_t n, cg_proof *proof, corrugate_error *error);

#endif
