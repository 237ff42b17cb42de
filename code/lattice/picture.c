/* The barycentric drawing (Tutte; Delgado-Friedrichs and O'Keeffe): each site lies at the centre of
 * its neighbours, in the metric that makes the bonds point equally in all directions. */
#include "lattice/picture.h"

#include <gsl/gsl_linalg.h>
#include <math.h>
#include <stdlib.h>

enum { RELAXATIONS = 2000 };

static double span_of(const cg_drawing *d, const cg_bond *bond, uint32_t axis) {
  return d->place[bond->to][axis] + bond->offset[axis] - d->place[bond->from][axis];
}

static void relax(cg_drawing *d) {
  const corrugate_cell *cell = d->cell;
  for (int pass = 0; pass < RELAXATIONS; pass++)
    for (uint32_t site = 1; site < cell->sites; site++)
      for (uint32_t axis = 0; axis < cell->axes; axis++) {
        double pull = 0;
        for (uint32_t b = cell->start[site]; b < cell->start[site + 1]; b++)
          pull += span_of(d, &cell->bond[b], axis);
        d->place[site][axis] += pull / (cell->start[site + 1] - cell->start[site]);
      }
}

/* If the bonds have the second moments C, then C^-1 is the Gram matrix of the cell's edges. */
static void find_metric(cg_drawing *d) {
  const corrugate_cell *cell = d->cell;
  for (uint32_t b = 0; b < cell->start[cell->sites]; b++)
    for (uint32_t i = 0; i < cell->axes; i++)
      for (uint32_t j = 0; j < cell->axes; j++)
        d->metric[i][j] += span_of(d, &cell->bond[b], i) * span_of(d, &cell->bond[b], j);
  gsl_matrix_view m =
      gsl_matrix_view_array_with_tda(d->metric[0], cell->axes, cell->axes, CG_MAX_AXES);
  gsl_linalg_cholesky_decomp1(&m.matrix);
  gsl_linalg_cholesky_invert(&m.matrix);
  gsl_linalg_cholesky_decomp1(&m.matrix); /* its row k is now edge k, up to the diagonal */
}

corrugate_status cg_drawing_init(cg_drawing *drawing, const corrugate_cell *cell,
                                 corrugate_error *error) {
  *drawing = (cg_drawing){.cell = cell, .place = calloc(cell->sites, sizeof *drawing->place)};
  if (!drawing->place) return CG_NO_MEMORY(error);
  relax(drawing);
  find_metric(drawing);
  return CORRUGATE_OK;
}

cg_spot cg_drawing_spot(const cg_drawing *d, uint32_t site, const double *x) {
  double r[3] = {0};
  for (uint32_t edge = 0; edge < d->cell->axes; edge++)
    for (uint32_t k = 0; k <= edge && k < 3; k++)
      r[k] += (x[edge] + d->place[site][edge]) * d->metric[edge][k];
  if (d->cell->axes < 3) return (cg_spot){r[0], r[1], 0};
  const double turn = 0.37, tilt = 0.29; /* radians; they hide no site of a cube behind another */
  const double away = r[1] * cos(turn) - r[0] * sin(turn);
  return (cg_spot){r[0] * cos(turn) + r[1] * sin(turn), r[2] * cos(tilt) + away * sin(tilt),
                   away * cos(tilt) - r[2] * sin(tilt)};
}
