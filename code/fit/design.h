/* The tori, the quadrature and the statistics that give gamma of a lattice to a wanted error. Short
 * pilot runs on three small tori show the noise, and how fast the finite size dies away. They are
 * then dropped.
 */
#ifndef CG_DESIGN_H
#define CG_DESIGN_H

#include "fit/energy.h"
#include "lattice/cell.h"

enum { CG_TORI = 3 };

typedef struct {
  const corrugate_cell *cell;
  size_t series;
  const double *eps;
  uint64_t seed;
  double error;
} cg_wish;

typedef struct {
  uint32_t side[CG_TORI], sites[CG_TORI];
  size_t halvings, series; /* the wish's nodes are repeated in each panel */
  double eps[CG_MAX_EPS];
  uint64_t runs, sweeps;
  double work, pilot_work; /* in updates of one site, starts included */
} cg_design;

/* The sides of a torus, joined by x: `side`, or 1 where the net does not run on. */
typedef struct {
  char text[12 * CG_MAX_AXES];
} cg_sides;
cg_sides cg_torus_sides(const corrugate_cell *cell, const char *side);

corrugate_status cg_design_study(cg_wish wish, cg_design *design, corrugate_error *error);

#endif
