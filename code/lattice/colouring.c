/* Whether an infinite lattice is connected and bipartite, from its cell alone.
 *
 * A spanning tree of the cell reaches one copy of each site. Every other bond then closes a walk
 * from site 0 to one of its translates. The lattice is connected if those translations generate all
 * of Z^d, and bipartite unless some combination of the walks is closed and of odd length. */
#include <inttypes.h>
#include <stdlib.h>

#include "lattice/cell.h"

/* A walk: the offset of the cell in which it ends, and the parity of its length. */
typedef struct {
  int64_t shift[CG_MAX_AXES];
  bool odd;
} walk;

static walk extended(walk w, const cg_bond *bond) {
  for (int axis = 0; axis < CG_MAX_AXES; axis++) w.shift[axis] += bond->offset[axis];
  w.odd = !w.odd;
  return w;
}

/* a -= times b. False if that overflows. */
static bool subtract(walk *a, int64_t times, const walk *b) {
  a->odd ^= b->odd && times % 2;
  for (int axis = 0; axis < CG_MAX_AXES; axis++) {
    int64_t product;
    if (__builtin_mul_overflow(times, b->shift[axis], &product)) return false;
    if (__builtin_sub_overflow(a->shift[axis], product, &a->shift[axis])) return false;
    if (a->shift[axis] == INT64_MIN) return false;
  }
  return true;
}

/* Euclid's algorithm keeps the basis triangular: basis[k] has no shift along the axes before k. It
 * leaves in *w a closed walk. */
static bool absorb(walk *basis, uint32_t axes, walk *w) {
  for (uint32_t k = 0; k < axes; k++)
    while (w->shift[k] != 0) {
      walk remainder = basis[k];
      if (!subtract(&remainder, basis[k].shift[k] / w->shift[k], w)) return false;
      basis[k] = *w;
      *w = remainder;
    }
  return true;
}

/* tree[s] is a walk from site 0 to site s. */
static corrugate_status span_cell(const corrugate_cell *cell, walk *tree, corrugate_error *error) {
  uint32_t *queue = calloc(cell->sites, sizeof *queue), count = 1, stray = 0;
  bool *reached = calloc(cell->sites, sizeof *reached);
  const bool allocated = queue && reached;
  if (allocated) reached[0] = true;
  for (uint32_t k = 0; allocated && k < count; k++)
    for (uint32_t b = cell->start[queue[k]]; b < cell->start[queue[k] + 1]; b++) {
      const cg_bond *bond = &cell->bond[b];
      if (reached[bond->to]) continue;
      reached[bond->to] = true;
      tree[bond->to] = extended(tree[bond->from], bond);
      queue[count++] = bond->to;
    }
  while (allocated && stray < cell->sites && reached[stray]) stray++;
  free(queue);
  free(reached);
  if (!allocated) return CG_NO_MEMORY(error);
  if (stray == cell->sites) return CORRUGATE_OK;
  return CG_FAIL(error, CORRUGATE_INVALID,
                 "the net is disconnected: no path joins site %s to site %s", cell->name[0],
                 cell->name[stray]);
}

/* The product of the diagonal is the number of separate copies of the net. */
static corrugate_status check_connected(const walk *basis, uint32_t axes, corrugate_error *error) {
  uint32_t rank = 0;
  double copies = 1;
  for (uint32_t k = 0; k < axes; k++) {
    rank += basis[k].shift[k] != 0;
    copies *= (double)llabs(basis[k].shift[k]);
  }
  if (rank < axes)
    return CG_FAIL(error, CORRUGATE_INVALID,
                   "the net is disconnected: its bonds extend in only %" PRIu32 " of its %" PRIu32
                   " dimensions",
                   rank, axes);
  if (copies > 1)
    return CG_FAIL(error, CORRUGATE_INVALID,
                   "the net is disconnected: it is %.0f interpenetrating copies of one net",
                   copies);
  return CORRUGATE_OK;
}

/* Whether a walk changes the colour for any reason but the cells that it crosses. */
static bool unexplained(const corrugate_cell *cell, const walk *w) {
  bool odd = w->odd;
  for (uint32_t axis = 0; axis < cell->axes; axis++) odd ^= cell->flips[axis] && w->shift[axis] % 2;
  return odd;
}

static corrugate_status find_colours(corrugate_cell *cell, const walk *tree,
                                     corrugate_error *error) {
  walk basis[CG_MAX_AXES] = {0};
  bool bipartite = true;
  for (uint32_t b = 0; b < cell->start[cell->sites]; b++) {
    const cg_bond *bond = &cell->bond[b];
    walk w = extended(tree[bond->from], bond);
    if (!subtract(&w, 1, &tree[bond->to]) || !absorb(basis, cell->axes, &w))
      return CG_FAIL(error, CORRUGATE_TOO_LARGE, "the cell is too skew; choose shorter offsets");
    if (w.odd) bipartite = false;
  }
  const corrugate_status status = check_connected(basis, cell->axes, error);
  if (status) return status;
  if (!bipartite) return cg_cell_refuse_odd_cycle(cell, error);

  for (uint32_t k = cell->axes; k-- > 0;) cell->flips[k] = unexplained(cell, &basis[k]);
  for (uint32_t s = 0; s < cell->sites; s++) cell->colour[s] = unexplained(cell, &tree[s]);
  return CORRUGATE_OK;
}

corrugate_status cg_cell_colour(corrugate_cell *cell, corrugate_error *error) {
  walk *tree = calloc(cell->sites, sizeof *tree);
  if (!tree) return CG_NO_MEMORY(error);
  corrugate_status status = span_cell(cell, tree, error);
  if (!status) status = find_colours(cell, tree, error);
  free(tree);
  return status;
}
