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

corrugate_status cg_cell_build(uint32_t axes, uint32_t sites, cg_site *site, const cg_bond *bonds,
                               size_t count, corrugate_cell **cell, corrugate_error *error) {
  corrugate_cell *built = *cell = calloc(1, sizeof *built);
  if (!built) {
    free(site);
    return CG_NO_MEMORY(error);
  }
  *built = (corrugate_cell){.axes = axes,
                            .sites = sites,
                            .site = site,
                            .start = calloc((size_t)sites + 1, sizeof *built->start),
                            .bond = calloc(2 * count + 1, sizeof *built->bond),
                            .colour = calloc((size_t)sites + 1, 1),
                            .span = 1,
                            .notes = 1};
  if (!site || !built->start || !built->bond || !built->colour) {
    corrugate_cell_free(built);
    *cell = NULL;
    return CG_NO_MEMORY(error);
  }
  list_bonds(built, bonds, count);
  return CORRUGATE_OK;
}

char *cg_cell_new_note(corrugate_cell *cell) {
  char *note = cell->note[cell->notes < CG_CELL_NOTES ? cell->notes++ : CG_CELL_NOTES - 1];
  *note = '\0';
  return note;
}

const char *corrugate_cell_note(const corrugate_cell *cell, size_t index) {
  return index < cell->notes ? cell->note[index] : NULL;
}

void cg_cell_position(const corrugate_cell *cell, uint32_t site, const uint32_t *x, double r[3]) {
  for (int k = 0; k < 3; k++) {
    r[k] = cell->site[site].r[k];
    for (uint32_t axis = 0; axis < cell->axes; axis++) r[k] += x[axis] * cell->edge[axis][k];
  }
}

void cg_cell_bond_vector(const corrugate_cell *cell, const cg_bond *bond, double r[3]) {
  for (int k = 0; k < 3; k++) {
    r[k] = cell->site[bond->to].r[k] - cell->site[bond->from].r[k];
    for (uint32_t axis = 0; axis < cell->axes; axis++)
      r[k] += bond->offset[axis] * cell->edge[axis][k];
  }
}

void corrugate_cell_free(corrugate_cell *cell) {
  if (!cell) return;
  free(cell->start);
  free(cell->bond);
  free(cell->colour);
  free(cell->site);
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
  for (uint32_t s = 0; s < cell->sites; s++) {
    if (cg_cell_degree(cell, s) > 0) continue;
    fprintf(text, " %" PRIu32 " %" PRIu32, s + 1, s + 1);
    for (uint32_t axis = 0; axis < cell->axes; axis++) fputs(" 0", text);
  }
  if (fclose(text) == 0) return key;
  free(key);
  return NULL;
}
