/* A sample on a lattice as a frame of extended XYZ, which ASE and OVITO open. */
#ifndef CLI_XYZ_H
#define CLI_XYZ_H

#include "lattice/cell.h"

/* The cell must be placed, and have at most three axes. */
void cli_print_xyz(const corrugate_cell *cell, const corrugate_graph *graph, const double *heights);

#endif
