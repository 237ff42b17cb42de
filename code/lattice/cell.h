/* A lattice as its unit cell: a few sites, and bonds that join a site of the cell at the origin to
 * one of the cell at an offset (Chung, Hahn and Klee's quotient graph, as Systre writes it). */
#ifndef CG_CELL_H
#define CG_CELL_H

#include "graph/graph.h"

enum { CG_MAX_OFFSET = 100, CG_MAX_CELL_BONDS = 1 << 20, CG_NAME = 24 };

typedef struct {
  uint32_t from, to;
  int8_t offset[CG_MAX_AXES];
} cg_bond;

/* Always connected and bipartite. Site s of the cell at x is a maximum when colour[s] and the sum
 * of flips[k] x[k] are together odd. Site 0 at the origin is a minimum. */
struct corrugate_cell {
  uint32_t axes, sites;
  uint32_t *start; /* of each site's bonds */
  cg_bond *bond;   /* each of them from both ends, sorted */
  uint8_t *colour, flips[CG_MAX_AXES];
  char (*name)[CG_NAME]; /* of each site, for messages */

  /* A box counts its sides in points, and a cell is `span` points wide. That is 1, unless the
   * lattice is drawn on a finer grid with one site to a point, as the honeycomb's brick wall is. */
  uint32_t span;
  bool may_coincide; /* on a very small torus, two bonds may join the same sites */
};

/* cell.c. The bonds may come in any order and direction, and more than once. Takes over `name`. */
corrugate_status cg_cell_build(uint32_t axes, uint32_t sites, const cg_bond *bonds, size_t count,
                               char (*name)[CG_NAME], corrugate_cell **cell,
                               corrugate_error *error);

/* The cell on one line, which corrugate_cell_parse reads back; free() it. NULL if memory runs out.
 */
char *cg_cell_key(const corrugate_cell *cell);

/* colouring.c: fills in colour and flips, or says why the lattice has none. */
corrugate_status cg_cell_colour(corrugate_cell *cell, corrugate_error *error);

/* cycle.c: fails, with a message that shows an odd cycle of a lattice that has one. */
corrugate_status cg_cell_refuse_odd_cycle(const corrugate_cell *cell, corrugate_error *error);

/* catalogue.c: the cell of a lattice such as "bcc:8x8x8" or "16x16", with its sides in *sides. The
 * sides may be letters, or absent after a name. */
corrugate_status cg_cell_named(const char *lattice, const char **sides, corrugate_cell **cell,
                               corrugate_error *error);

/* lattice.c: the site of the cell, and the cell itself, of the vertex at a place of
 * cg_graph_next_place. */
uint32_t cg_cell_locate(const corrugate_cell *cell, const uint32_t *place, uint32_t *x);

#endif
