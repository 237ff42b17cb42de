/* The tori and the statistics that give gamma of a lattice to a wanted error. Short pilot runs on
 * three small tori show the noise, and how fast the finite size dies away. They are then dropped.
 */
#ifndef CG_DESIGN_H
#define CG_DESIGN_H

#include "base/histogram.h"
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
  uint64_t runs, sweeps;
  double work, pilot_work; /* in updates of one site, starts included */
} cg_design;

corrugate_status cg_design_study(cg_wish wish, cg_design *design, corrugate_error *error);

#endif
