#include "lattice/cell.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static cg_bond reversed(cg_bond bond) {
  cg_bond back = {bond.to, bond.from, {0}};
  for (int axis = 0; axis < CG_MAX_AXES; axis++) back.offset[axis] = (int8_t)-bond.offset[axis];
  return back;
}

static int by_sites_and_offset(const void *first, const void *second) {
  const cg_bond *a = first, *b = second;
  if (a->from != b->from) return a->from < b->from ? -1 : 1;
  if (a->to != b->to) return a->to < b->to ? -1 : 1;
  for (int axis = 0; axis < CG_MAX_AXES; axis++)
    if (a->offset[axis] != b->offset[axis]) return a->offset[axis] > b->offset[axis] ? -1 : 1;
  return 0;
}

static void list_bonds(corrugate_cell *cell, const cg_bond *bonds, size_t count) {
  for (size_t k = 0; k < count; k++) {
    cell->bond[2 * k] = bonds[k];
    cell->bond[2 * k + 1] = reversed(bonds[k]);
  }
  qsort(cell->bond, 2 * count, sizeof *cell->bond, by_sites_and_offset);
  uint32_t kept = 0;
  for (size_t k = 0; k < 2 * count; k++) {
    if (kept > 0 && !by_sites_and_offset(&cell->bond[kept - 1], &cell->bond[k])) continue;
    cell->bond[kept++] = cell->bond[k];
    cell->start[cell->bond[k].from + 1]++;
  }
  for (uint32_t s = 0; s < cell->sites; s++) cell->start[s + 1] += cell->start[s];
}

corrugate_status cg_cell_build(uint32_t axes, uint32_t sites, const cg_bond *bonds, size_t count,
                               char (*name)[CG_NAME], corrugate_cell **cell,
                               corrugate_error *error) {
  *cell = NULL;
  corrugate_cell *built = calloc(1, sizeof *built);
  if (!built) {
    free(name);
    return CG_NO_MEMORY(error);
  }
  *built = (corrugate_cell){.axes = axes,
                            .sites = sites,
                            .start = calloc((size_t)sites + 1, sizeof *built->start),
                            .bond = calloc(2 * count + 1, sizeof *built->bond),
                            .colour = calloc((size_t)sites + 1, 1),
                            .name = name,
                            .span = 1};
  const bool allocated = built->start && built->bond && built->colour && name;
  if (allocated) list_bonds(built, bonds, count);
  const corrugate_status status = allocated ? cg_cell_colour(built, error) : CG_NO_MEMORY(error);
  if (status)
    corrugate_cell_free(built);
  else
    *cell = built;
  return status;
}

void corrugate_cell_free(corrugate_cell *cell) {
  if (!cell) return;
  free(cell->start);
  free(cell->bond);
  free(cell->colour);
  free(cell->name);
  free(cell);
}

char *cg_cell_key(const corrugate_cell *cell) {
  char *key = NULL;
  size_t length;
  FILE *text = open_memstream(&key, &length);
  if (!text) return NULL;
  fprintf(text, "%" PRIu32, cell->axes);
  for (const cg_bond *bond = cell->bond; bond < cell->bond + cell->start[cell->sites]; bond++) {
    const cg_bond back = reversed(*bond);
    if (by_sites_and_offset(bond, &back) > 0) continue; /* written from its other end */
    fprintf(text, " %" PRIu32 " %" PRIu32, bond->from + 1, bond->to + 1);
    for (uint32_t axis = 0; axis < cell->axes; axis++) fprintf(text, " %d", bond->offset[axis]);
  }
  if (fclose(text) == 0) return key;
  free(key);
  return NULL;
}
