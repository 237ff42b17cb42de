#include "lattice/space.h"

#include <stdlib.h>

#include "base/grow.h"

/* 1. Frames. */

static void cross(const double a[3], const double b[3], double product[3]) {
  for (int k = 0; k < 3; k++)
    product[k] = a[(k + 1) % 3] * b[(k + 2) % 3] - a[(k + 2) % 3] * b[(k + 1) % 3];
}

static void normalise(double a[3]) {
  const double length = cg_length(a);
  for (int k = 0; k < 3; k++) a[k] /= length;
}

bool cg_frame_complete(cg_frame *frame) {
  double(*edge)[3] = frame->edge, box = 1;
  if (frame->axes < 2) {
    const bool along_z = fabs(edge[0][2]) > cg_length(edge[0]) / 2;
    cross((const double[]){0, along_z, !along_z}, edge[0], edge[1]);
    normalise(edge[1]);
  }
  if (frame->axes < 3) {
    cross(edge[0], edge[1], edge[2]);
    normalise(edge[2]);
  }
  for (int k = 0; k < 3; k++) {
    const double length = cg_length(edge[k]);
    if (!(length > 1e-3 && length < 1e6)) return false;
    box *= length;
    cross(edge[(k + 1) % 3], edge[(k + 2) % 3], frame->dual[k]);
  }
  const double volume = cg_dot(edge[0], frame->dual[0]);
  for (int k = 0; k < 9; k++) frame->dual[k / 3][k % 3] /= volume;
  return fabs(volume) > 1e-4 * box;
}

/* The usual choice: a along x, and b in the plane of x and y. */
bool cg_frame_of(cg_frame *frame, uint32_t axes, const double length[3], const double angle[3]) {
  double cosine[3];
  for (int k = 0; k < 3; k++) cosine[k] = angle[k] == 90 ? 0 : cos(angle[k] * M_PI / 180);
  const double sine = sqrt(1 - cosine[2] * cosine[2]), x = cosine[1],
               y = (cosine[0] - cosine[1] * cosine[2]) / sine;
  *frame = (cg_frame){.axes = axes,
                      .edge = {{1, 0, 0}, {cosine[2], sine, 0}, {x, y, sqrt(1 - x * x - y * y)}}};
  for (uint32_t k = 0; k < 3 * axes; k++) frame->edge[k / 3][k % 3] *= fmax(length[k / 3], 0);
  return cg_frame_complete(frame);
}

void cg_frame_point(const cg_frame *frame, const double x[3], double r[3]) {
  for (int k = 0; k < 3; k++)
    r[k] = x[0] * frame->edge[0][k] + x[1] * frame->edge[1][k] + x[2] * frame->edge[2][k];
}

/* 2. The grid. Only the bins in use take memory, so a vacuum costs nothing. */

struct cg_binned {
  double x[3];       /* brought into the cell at the origin */
  int32_t home[3];   /* the cell in which it was given */
  uint32_t previous; /* in its bin */
};

typedef struct {
  uint64_t index[3], point;
} bin;

enum { STEPS_A_SEARCH = 4000, SPARE_STEPS = 1 << 25, MOST_PAIRS = 1 << 23 };

static corrugate_status too_crowded(corrugate_error *error) {
  return CG_FAIL(error, CORRUGATE_TOO_LARGE,
                 "too many atoms, or copies of the cell, lie within reach of one another; shorten "
                 "the cutoff, or choose a cell that is less skew");
}

corrugate_status cg_pairs_add(cg_pairs *pairs, cg_pair pair, corrugate_error *error) {
  if (pairs->count == MOST_PAIRS) return too_crowded(error);
  if (!cg_grow(&pairs->pair, pairs->count, &pairs->room, sizeof pair)) return CG_NO_MEMORY(error);
  pairs->pair[pairs->count++] = pair;
  return CORRUGATE_OK;
}

cg_grid cg_grid_of(const cg_frame *frame, double radius) {
  cg_grid grid = {.frame = *frame,
                  .radius = radius,
                  .last = cg_map_of(3, sizeof(bin)),
                  .allowance = SPARE_STEPS};
  for (uint32_t k = 0; k < 3; k++) {
    grid.bins[k] = fmin(1 / (2 * radius * cg_length(frame->dual[k])), 1e6);
    if (k < frame->axes) grid.bins[k] = fmax(1, floor(grid.bins[k]));
  }
  return grid;
}

/* Splits a bin's number along an axis into its cell, and its number in that cell. */
static int32_t fold(const cg_grid *grid, uint32_t axis, int64_t number, uint64_t *index) {
  const int64_t cell =
      axis < grid->frame.axes ? (int64_t)floor((double)number / grid->bins[axis]) : 0;
  *index = (uint64_t)(number - cell * (int64_t)grid->bins[axis]);
  return (int32_t)cell;
}

corrugate_status cg_grid_add(cg_grid *grid, const double x[3], corrugate_error *error) {
  struct cg_binned point;
  uint64_t index[3];
  for (uint32_t k = 0; k < 3; k++) {
    point.home[k] = fold(grid, k, (int64_t)floor(x[k] * grid->bins[k]), &index[k]);
    point.x[k] = x[k] - point.home[k];
  }
  bool is_new;
  bin *own = cg_map_add(&grid->last, index, &is_new);
  if (!own || !cg_grow(&grid->point, grid->points, &grid->room, sizeof point))
    return CG_NO_MEMORY(error);
  point.previous = is_new ? UINT32_MAX : (uint32_t)own->point;
  own->point = grid->points;
  grid->point[grid->points++] = point;
  return CORRUGATE_OK;
}

static corrugate_status search_bin(cg_grid *grid, const double x[3], const int64_t number[3],
                                   corrugate_error *error) {
  uint64_t index[3];
  int32_t cell[3];
  for (uint32_t k = 0; k < 3; k++) cell[k] = fold(grid, k, number[k], &index[k]);
  const bin *own = cg_map_find(&grid->last, index);
  corrugate_status status = CORRUGATE_OK;
  for (uint32_t p = own ? (uint32_t)own->point : UINT32_MAX; !status && p != UINT32_MAX;
       p = grid->point[p].previous) {
    cg_pair pair = {.to = p};
    double apart[3], r[3];
    for (int k = 0; k < 3; k++) {
      apart[k] = grid->point[p].x[k] + cell[k] - x[k];
      pair.offset[k] = cell[k] - grid->point[p].home[k];
    }
    cg_frame_point(&grid->frame, apart, r);
    pair.length = cg_length(r);
    if (pair.length <= grid->radius) status = cg_pairs_add(&grid->near, pair, error);
    grid->allowance--;
  }
  return status;
}

corrugate_status cg_grid_search(cg_grid *grid, const double x[3], corrugate_error *error) {
  int64_t first[3], last[3], at[3];
  double bins = 1;
  for (uint32_t k = 0; k < 3; k++) {
    const double reach = grid->radius * cg_length(grid->frame.dual[k]);
    if (k < grid->frame.axes && reach > (double)CG_MAX_OFFSET) return too_crowded(error);
    first[k] = (int64_t)floor((x[k] - reach) * grid->bins[k]);
    last[k] = (int64_t)floor((x[k] + reach) * grid->bins[k]);
    bins *= (double)(last[k] - first[k] + 1);
  }
  grid->allowance += (double)STEPS_A_SEARCH - bins;
  grid->near.count = 0;
  corrugate_status status = CORRUGATE_OK;
  for (at[0] = first[0]; at[0] <= last[0]; at[0]++)
    for (at[1] = first[1]; at[1] <= last[1]; at[1]++)
      for (at[2] = first[2]; !status && at[2] <= last[2]; at[2]++)
        status = grid->allowance < 0 ? too_crowded(error) : search_bin(grid, x, at, error);
  return status;
}

void cg_grid_release(cg_grid *grid) {
  cg_map_release(&grid->last);
  free(grid->point);
  free(grid->near.pair);
}

/* 3. Pairs, and a cell from them. */

bool cg_pair_is_forward(const cg_pair *pair) {
  if (pair->from != pair->to) return pair->from < pair->to;
  const int32_t *offset = pair->offset;
  return (offset[0] ? offset[0] : offset[1] ? offset[1] : offset[2]) > 0;
}

bool cg_pairs_mark(cg_map *set, const cg_pair *pair, bool *is_new) {
  uint64_t key[3] = {(uint64_t)pair->from << 32 | pair->to};
  memcpy(key + 1, pair->offset, sizeof pair->offset);
  return cg_map_add(set, key, is_new) != NULL;
}

static int by_length(const void *first, const void *second) {
  const cg_pair *a = first, *b = second;
  if (a->length != b->length) return a->length < b->length ? -1 : 1;
  return a->from != b->from ? (a->from < b->from ? -1 : 1) : (a->to > b->to) - (a->to < b->to);
}

corrugate_status cg_pairs_within(const cg_frame *frame, const cg_atom *atom, size_t atoms,
                                 double radius, cg_pairs *pairs, corrugate_error *error) {
  cg_grid grid = cg_grid_of(frame, radius);
  corrugate_status status = CORRUGATE_OK;
  pairs->count = 0;
  for (size_t a = 0; !status && a < atoms; a++) status = cg_grid_add(&grid, atom[a].x, error);
  for (uint32_t a = 0; !status && a < atoms; a++) {
    status = cg_grid_search(&grid, atom[a].x, error);
    for (size_t k = 0; !status && k < grid.near.count; k++) {
      cg_pair *pair = &grid.near.pair[k];
      pair->from = a;
      if (cg_pair_is_forward(pair)) status = cg_pairs_add(pairs, *pair, error);
    }
  }
  cg_grid_release(&grid);
  if (!status && pairs->count) qsort(pairs->pair, pairs->count, sizeof *pairs->pair, by_length);
  return status;
}

corrugate_status cg_cell_of_atoms(const cg_frame *frame, const cg_atom *atom, size_t atoms,
                                  const cg_pairs *pairs, corrugate_cell **cell,
                                  corrugate_error *error) {
  if (pairs->count > CG_MAX_CELL_BONDS)
    return CG_FAIL(error, CORRUGATE_TOO_LARGE, "a cell has at most %d bonds", CG_MAX_CELL_BONDS);
  for (size_t k = 0; k < 3 * pairs->count; k++)
    if (abs(pairs->pair[k / 3].offset[k % 3]) > CG_MAX_OFFSET)
      return CG_FAIL(error, CORRUGATE_TOO_LARGE, "a bond spans more than %d cells", CG_MAX_OFFSET);
  cg_bond *bonds = calloc(pairs->count + 1, sizeof *bonds);
  if (!bonds) return CG_NO_MEMORY(error);
  for (size_t b = 0; b < pairs->count; b++)
    bonds[b] = cg_bond_of(pairs->pair[b].from, &pairs->pair[b]);
  cg_site *site = calloc(atoms + 1, sizeof *site);
  for (size_t a = 0; site && a < atoms; a++) {
    memcpy(site[a].name, atom[a].label, CG_NAME);
    memcpy(site[a].element, atom[a].element, CG_ELEMENT);
    cg_frame_point(frame, atom[a].x, site[a].r);
  }
  const corrugate_status status =
      cg_cell_build(frame->axes, (uint32_t)atoms, site, bonds, pairs->count, cell, error);
  free(bonds);
  if (status) return status;
  (*cell)->placed = true;
  memcpy((*cell)->edge, frame->edge, frame->axes * sizeof *frame->edge);
  return CORRUGATE_OK;
}
