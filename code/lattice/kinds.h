/* Which sites of a cell are alike: those of one element and one coordination sequence, the numbers
 * of sites 1, 2, ... bonds away. Sites that differ in it are related by no symmetry. */
#ifndef CG_KINDS_H
#define CG_KINDS_H

#include "lattice/cell.h"

enum { CG_MOST_KINDS = 8 };

typedef struct {
  size_t count;
  char name[CG_MOST_KINDS][CG_TITLE];
  uint8_t *of_vertex; /* free() it */
} cg_kinds;

/* Of a box or torus of the cell. Where that would make too many, they go by their degree alone. */
corrugate_status cg_kinds_find(const corrugate_cell *cell, const corrugate_graph *graph,
                               cg_kinds *kinds, corrugate_error *error);

/* Whether the minima of a torus have the same sequences as its maxima, whatever their elements. */
corrugate_status cg_colours_are_alike(const corrugate_cell *cell, const corrugate_graph *torus,
                                      bool *alike, corrugate_error *error);

#endif
