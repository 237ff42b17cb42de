/* Positions for a net that is known only by its bonds, in three steps.
 *
 * 1. Each site goes to the centre of its neighbours (Tutte; Delgado-Friedrichs and O'Keeffe), in
 *    the metric that makes the bonds point equally in all directions. For most nets that is all.
 * 2. The layers of a slab, or the threads of a wire, then lie on one another. The smoothest modes
 *    of the cell's Laplacian spread them along the directions of space that are still free.
 * 3. If sites are still too close, bonds act as springs and sites repel, until they have settled.
 */
#include <stdlib.h>

#include "base/random.h"
#include "lattice/space.h"

static const double together = 0.02, too_close = 0.2; /* in units of a typical bond */

typedef struct {
  corrugate_cell *cell;
  double *x;          /* the coordinate of site s along axis k is x[k * sites + s] */
  double *work[3];    /* a number for each site */
  double (*force)[3]; /* on each site */
  corrugate_error *error;
} layout;

/* A fixed number between -1/2 and 1/2, to break ties. */
static double scatter(uint64_t a, uint64_t b) { return (double)cg_hash(a, b) * 0x1p-64 - 0.5; }

static double dot(const double *a, const double *b, uint32_t sites) {
  double sum = 0;
  for (uint32_t s = 0; s < sites; s++) sum += a[s] * b[s];
  return sum;
}

static void apply_laplacian(const corrugate_cell *cell, const double *v, double *image) {
  memset(image, 0, cell->sites * sizeof *image);
  for (const cg_bond *b = cell->bond; b < cell->bond + cell->start[cell->sites]; b++)
    image[b->from] += v[b->from] - v[b->to];
}

/* As many passes over the cell as a second allows, within bounds. */
static int passes(const corrugate_cell *cell, double cost, double least, double most) {
  return (int)fmax(least, fmin(most, 2e8 / cost / (cell->sites + cell->start[cell->sites])));
}

/* 1. The barycentres, by conjugate gradients. Separate pieces keep the scatter of their start. */

static void find_barycentres(layout *l, uint32_t axis) {
  const corrugate_cell *cell = l->cell;
  const uint32_t n = cell->sites;
  double *x = l->x + (size_t)axis * n, *pull = l->work[0], *way = l->work[1], *image = l->work[2];
  for (uint32_t s = 0; s < n; s++) x[s] = cell->connected ? 0 : scatter(s, axis);
  memset(pull, 0, n * sizeof *pull);
  for (const cg_bond *b = cell->bond; b < cell->bond + cell->start[n]; b++)
    pull[b->from] += x[b->to] + b->offset[axis] - x[b->from];
  memcpy(way, pull, n * sizeof *way);
  double left = dot(pull, pull, n);
  for (int pass = passes(cell, 1, 300, 5000); pass > 0 && left > 1e-18; pass--) {
    apply_laplacian(cell, way, image);
    const double step = left / dot(way, image, n), before = left;
    for (uint32_t s = 0; s < n; s++) {
      x[s] += step * way[s];
      pull[s] -= step * image[s];
    }
    left = dot(pull, pull, n);
    for (uint32_t s = 0; s < n; s++) way[s] = pull[s] + left / before * way[s];
  }
}

static double span_of(const layout *l, const cg_bond *bond, uint32_t axis) {
  const double *x = l->x + (size_t)axis * l->cell->sites;
  return x[bond->to] + bond->offset[axis] - x[bond->from];
}

/* Gram and Schmidt's process makes combinations of the axes that are orthonormal over the bonds.
 * Those are the directions of space. A net that falls apart may lack bonds along some, and so gets
 * a weak one along each axis. */
static void find_edges(layout *l) {
  corrugate_cell *cell = l->cell;
  const uint32_t axes = cell->axes;
  double moment[CG_MAX_AXES][CG_MAX_AXES] = {0}, trace = 0;
  for (const cg_bond *b = cell->bond; b < cell->bond + cell->start[cell->sites]; b++)
    for (uint32_t k = 0; k < axes * axes; k++)
      moment[k / axes][k % axes] += span_of(l, b, k / axes) * span_of(l, b, k % axes);
  for (uint32_t k = 0; k < axes; k++) trace += moment[k][k];
  for (uint32_t k = 0; k < axes && !cell->connected; k++)
    moment[k][k] += trace > 1e-9 ? 0.01 * trace : 1.0 / cell->sites;

  double direction[3][CG_MAX_AXES] = {0};
  memset(cell->edge, 0, sizeof cell->edge);
  for (uint32_t d = 0; d < axes && d < 3; d++) {
    double *own = direction[d];
    own[d] = 1;
    for (uint32_t e = 0; e <= d; e++) {
      double overlap = 0;
      for (uint32_t k = 0; k < axes * axes; k++)
        overlap += own[k / axes] * moment[k / axes][k % axes] * direction[e][k % axes];
      for (uint32_t k = 0; k < axes; k++)
        own[k] = e < d ? own[k] - overlap * direction[e][k] : own[k] / sqrt(overlap);
    }
    for (uint32_t k = 0; k < axes; k++) cell->edge[k][d] = own[k];
  }
  /* Axes past the third are seen askew. */
  for (uint32_t k = 9; k < 3 * axes; k++)
    cell->edge[k / 3][k % 3] = cell->edge[0][0] * scatter(k, 0);
}

/* Sets the positions from x, on the scale that makes a bond that has not collapsed about 1 long. */
static void set_positions(layout *l) {
  corrugate_cell *cell = l->cell;
  double squares = 0, fourths = 0;
  for (uint32_t k = 0; k < 3 * cell->sites; k++) {
    double *r = &cell->site[k / 3].r[k % 3];
    *r = 0;
    for (uint32_t axis = 0; axis < cell->axes; axis++)
      *r += l->x[(size_t)axis * cell->sites + k / 3] * cell->edge[axis][k % 3];
  }
  for (const cg_bond *b = cell->bond; b < cell->bond + cell->start[cell->sites]; b++) {
    double r[3];
    cg_cell_bond_vector(cell, b, r);
    squares += cg_dot(r, r);
    fourths += pow(cg_dot(r, r), 2);
  }
  const double scale = squares > 1e-9 ? sqrt(squares / fourths) : 1;
  for (uint32_t k = 0; k < 3 * cell->sites; k++) cell->site[k / 3].r[k % 3] *= scale;
  for (uint32_t k = 0; k < 3 * cell->axes; k++) cell->edge[k / 3][k % 3] *= scale;
}

/* Adds to the forces a push between sites that are within reach, and counts those sites. */
static corrugate_status repel(layout *l, double reach, uint32_t *crowded) {
  const corrugate_cell *cell = l->cell;
  cg_frame frame = {.axes = cell->axes < 3 ? cell->axes : 3};
  memcpy(frame.edge, cell->edge, sizeof frame.edge);
  if (!cg_frame_complete(&frame))
    return CG_FAIL(l->error, CORRUGATE_TOO_LARGE, "the cell is too skew to draw");
  cg_grid grid = cg_grid_of(&frame, reach);
  corrugate_status status = CORRUGATE_OK;
  *crowded = 0;
  for (uint32_t k = 0; !status && k < 2 * cell->sites; k++) {
    const uint32_t s = k < cell->sites ? k : k - cell->sites;
    const double *r = cell->site[s].r;
    const double x[3] = {cg_dot(frame.dual[0], r), cg_dot(frame.dual[1], r),
                         cg_dot(frame.dual[2], r)};
    status = k == s ? cg_grid_add(&grid, x, l->error) : cg_grid_search(&grid, x, l->error);
    *crowded += grid.near.count > 1;
    for (size_t near = 0; !status && near < grid.near.count; near++) {
      const cg_pair *p = &grid.near.pair[near];
      const cg_bond pair = cg_bond_of(s, p);
      double apart[3];
      cg_cell_bond_vector(cell, &pair, apart);
      for (int d = 0; d < 3 && p->length > 1e-9; d++)
        l->force[s][d] -= (reach / p->length - 1) * apart[d];
    }
  }
  cg_grid_release(&grid);
  return status;
}

/* 2. Spreading. */

static bool is_free(const corrugate_cell *cell, uint32_t direction) {
  return direction >= cell->axes || !cell->extends[direction];
}

/* The smoothest mode that is orthogonal to a constant and to `other`, by the power method. */
static void find_mode(layout *l, double *mode, const double *other, uint32_t direction) {
  const corrugate_cell *cell = l->cell;
  const uint32_t n = cell->sites;
  double *image = l->work[2], most = 1;
  for (uint32_t s = 0; s < n; s++) {
    most = fmax(most, 2.0 * cg_cell_degree(cell, s));
    mode[s] = scatter(s, 100 + direction);
  }
  for (int pass = passes(cell, 2, 100, 50000); pass > 0; pass--) {
    apply_laplacian(cell, mode, image);
    double mean = 0;
    for (uint32_t s = 0; s < n; s++) mean += (mode[s] -= image[s] / (most + 1)) / n;
    const double overlap = dot(mode, other, n);
    for (uint32_t s = 0; s < n; s++) mode[s] -= mean + overlap * other[s];
    const double size = sqrt(dot(mode, mode, n));
    for (uint32_t s = 0; s < n; s++) mode[s] = size > 1e-9 ? mode[s] / size : 0;
  }
}

/* Along each free direction, a mode on the scale at which its steepest bond is 1 long. It is used
 * only while a third of the sites lie on others. */
static corrugate_status spread(layout *l, bool used[3]) {
  corrugate_cell *cell = l->cell;
  uint32_t crowded = 0;
  corrugate_status status = repel(l, together, &crowded);
  memset(l->work[1], 0, cell->sites * sizeof **l->work);
  for (uint32_t d = 0, modes = 0; !status && d < 3 && modes < 2 && 3 * crowded > cell->sites; d++) {
    if (!is_free(cell, d)) continue;
    double *mode = l->work[modes % 2], steepest = 0;
    find_mode(l, mode, l->work[++modes % 2], d);
    for (const cg_bond *b = cell->bond; b < cell->bond + cell->start[cell->sites]; b++)
      steepest = fmax(steepest, fabs(mode[b->from] - mode[b->to]));
    for (uint32_t s = 0; s < cell->sites; s++)
      cell->site[s].r[d] += mode[s] / (steepest > 1e-6 ? steepest : 1);
    used[d] = true;
    status = repel(l, too_close, &crowded);
  }
  return status;
}

/* 3. Settling. */

static corrugate_status settle(layout *l, const bool used[3]) {
  corrugate_cell *cell = l->cell;
  for (uint32_t k = 0; k < 3 * cell->sites; k++)
    if (used[k % 3]) cell->site[k / 3].r[k % 3] += 0.05 * scatter(k, 200);
  corrugate_status status = CORRUGATE_OK;
  for (int pass = passes(cell, 100, 10, 1000); !status && pass > 0; pass--) {
    memset(l->force, 0, cell->sites * sizeof *l->force);
    uint32_t crowded;
    status = repel(l, 0.9, &crowded);
    for (const cg_bond *b = cell->bond; b < cell->bond + cell->start[cell->sites]; b++) {
      double r[3];
      cg_cell_bond_vector(cell, b, r);
      for (int d = 0; d < 3; d++)
        l->force[b->from][d] += (1 - 1 / (cg_length(r) + 1e-9)) * r[d] / 2;
    }
    for (uint32_t s = 0; s < cell->sites; s++) {
      const double rate = 1 / (2.0 + cg_cell_degree(cell, s) / 2.0 + cg_length(l->force[s]));
      for (int d = 0; d < 3; d++) cell->site[s].r[d] += rate * l->force[s][d];
    }
  }
  return status;
}

static corrugate_status place(layout *l) {
  corrugate_cell *cell = l->cell;
  for (uint32_t axis = 0; axis < cell->axes; axis++) find_barycentres(l, axis);
  find_edges(l);
  set_positions(l);
  uint32_t crowded;
  corrugate_status status = repel(l, too_close, &crowded);
  if (status || crowded == 0) return status;
  bool used[3] = {!is_free(cell, 0), !is_free(cell, 1), !is_free(cell, 2)};
  if (!used[0] && !used[1] && !used[2]) used[0] = used[1] = true;
  status = spread(l, used);
  if (!status) status = repel(l, too_close, &crowded);
  return status || crowded == 0 ? status : settle(l, used);
}

corrugate_status cg_cell_place(corrugate_cell *cell, corrugate_error *error) {
  if (cell->placed) return CORRUGATE_OK;
  const size_t n = cell->sites;
  double *numbers = calloc((cell->axes + 3) * n, sizeof *numbers);
  layout l = {.cell = cell, .force = calloc(n, sizeof *l.force), .error = error};
  corrugate_status status = numbers && l.force ? CORRUGATE_OK : CG_NO_MEMORY(error);
  if (!status) {
    for (size_t k = 0; k < 3; k++) l.work[k] = numbers + k * n;
    l.x = numbers + 3 * n;
    status = place(&l);
  }
  free(numbers);
  free(l.force);
  cell->placed = !status;
  return status;
}
