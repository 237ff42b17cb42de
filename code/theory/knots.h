/* What a knot, a connected graph with no loose end, adds to ln Z beyond the tree. */
#ifndef CG_KNOTS_H
#define CG_KNOTS_H

#include <stdint.h>

enum { CG_MODES = 6, CG_MOST_BONDS = 24, CG_MOST_LOOPS = 3 };

typedef struct {
  int sites, bonds;
  int64_t site[CG_MOST_BONDS + 1]; /* their numbers in the net */
  int end[CG_MOST_BONDS][2];       /* of each bond, as places in that list */
} cg_knot;

/* The correlation along a bond of the tree: its eigenvalues, and its eigenfunctions at the nodes of
 * Gauss's rule for a site. */
typedef struct {
  double z, weight[CG_MODES], value[CG_MODES], function[CG_MODES][CG_MODES];
} cg_modes;

cg_modes cg_tree_modes(double z);

/* ln(1 + r) for a ring, where r is the sum over k >= 1 of (kz + 1)^-length. */
double cg_ring_weight(double z, int length);

/* All that counts of a knot that is not a ring: the paths between its junctions. */
uint64_t cg_knot_shape(const cg_knot *knot);

/* The part of its ln Z that needs all those paths. */
double cg_shape_weight(const cg_modes *modes, uint64_t shape);

#endif
