#include "lattice/torus.h"

#include <math.h>

cg_sides cg_torus_sides(const corrugate_cell *cell, uint32_t side) {
  cg_sides sides = {""};
  for (uint32_t axis = 0; axis < cell->axes; axis++) {
    if (axis) cg_append(sides.text, sizeof sides.text, "x");
    if (side || !cell->extends[axis])
      cg_append(sides.text, sizeof sides.text, "%u", cell->extends[axis] ? side : 1);
    else
      cg_append(sides.text, sizeof sides.text, "L");
  }
  return sides;
}

double cg_torus_sites(const corrugate_cell *cell, double side) {
  return cell->sites * pow(side / cell->span, cg_cell_dimension(cell));
}

/* A hair is taken off, so that a whole side does not round up by the last bit of a root. */
double cg_torus_side(const corrugate_cell *cell, double sites) {
  return cell->span * pow(sites / cell->sites, 1.0 / cg_cell_dimension(cell)) - 1e-9;
}

corrugate_status cg_next_torus(const corrugate_cell *cell, double least, cg_torus *torus,
                               corrugate_error *error) {
  for (uint32_t side = (uint32_t)ceil(least); cg_torus_sites(cell, side) <= (double)CG_MOST_SITES;
       side++) {
    corrugate_graph_free(torus->graph);
    torus->side = side;
    const corrugate_status status =
        corrugate_graph_cell(cell, cg_torus_sides(cell, side).text, true, &torus->graph, error);
    if (status != CORRUGATE_INVALID && (status || !torus->graph->geometry.coincide)) return status;
  }
  return CG_FAIL(error, CORRUGATE_TOO_LARGE,
                 "the finite size of this lattice cannot be bounded on tori of up to %d sites; ask "
                 "for a larger error, or use a smaller cell",
                 CG_MOST_SITES);
}
