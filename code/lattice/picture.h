/* Where to draw the sites of a lattice that is known only by its bonds. */
#ifndef CG_PICTURE_H
#define CG_PICTURE_H

#include "lattice/cell.h"

typedef struct {
  const corrugate_cell *cell;
  double (*place)[CG_MAX_AXES];            /* of each site, in units of the cell's edges */
  double metric[CG_MAX_AXES][CG_MAX_AXES]; /* from those units to space */
} cg_drawing;

corrugate_status cg_drawing_init(cg_drawing *drawing, const corrugate_cell *cell,
                                 corrugate_error *error);

typedef struct {
  double across, up, depth;
} cg_spot;

/* A site of the cell at x, seen from a general direction. Axes past the third are left out. */
cg_spot cg_drawing_spot(const cg_drawing *drawing, uint32_t site, const double *x);

#endif
