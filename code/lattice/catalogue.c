/* The lattices that have names. Each is a Systre key: the dimension, and then two sites and an
 * offset for each bond. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "lattice/cell.h"

static const struct {
  const char *name, *key;
} catalogue[] = {
    {"square", "2  1 1 1 0  1 1 0 1"},
    {"cubic", "3  1 1 1 0 0  1 1 0 1 0  1 1 0 0 1"},
    {"bcc", "3  1 1 1 0 0  1 1 0 1 0  1 1 0 0 1  1 1 1 1 1"},
    {"diamond", "3  1 2 0 0 0  1 2 1 0 0  1 2 0 1 0  1 2 0 0 1"},
    /* A brick wall. Its cell is a 2x2 block of sites, and its sides count sites. */
    {"honeycomb", "2  1 2 0 0  2 1 0 1  3 4 0 0  4 3 0 1  1 3 0 0  4 2 1 0"},
    /* These have odd cycles, and are here to be refused for that reason. */
    {"triangular", "2  1 1 1 0  1 1 0 1  1 1 1 1"},
    {"kagome", "2  1 2 0 0  1 3 0 0  2 3 0 0  2 1 1 0  3 1 0 1  2 3 1 -1"},
    {"fcc", "3  1 1 1 0 0  1 1 0 1 0  1 1 0 0 1  1 1 1 -1 0  1 1 0 1 -1  1 1 1 0 -1"},
};

/* One site, bound to its neighbour along each axis. */
static corrugate_status hypercubic(const char *sides, corrugate_cell **cell,
                                   corrugate_error *error) {
  uint32_t axes = 1;
  for (; *sides; sides++) axes += *sides == 'x';
  if (axes > CG_MAX_AXES)
    return CG_FAIL(error, CORRUGATE_INVALID, "a box has at most %d sides", CG_MAX_AXES);
  cg_bond bond[CG_MAX_AXES] = {0};
  for (uint32_t axis = 0; axis < axes; axis++) bond[axis].offset[axis] = 1;
  const corrugate_status status =
      cg_cell_build(axes, 1, bond, axes, calloc(1, CG_NAME), cell, error);
  if (!status) (*cell)->may_coincide = true;
  return status;
}

static bool is_called(const char *name, const char *text, size_t length) {
  return strlen(name) == length && !strncmp(name, text, length);
}

corrugate_status cg_cell_named(const char *lattice, const char **sides, corrugate_cell **cell,
                               corrugate_error *error) {
  *cell = NULL;
  const bool named =
      strchr(lattice, ':') || (*lattice >= 'a' && *lattice <= 'z' && *lattice != 'x');
  const size_t length = named ? strcspn(lattice, ":") : 0;
  *sides = lattice + length + (lattice[length] == ':');
  if (!named || (**sides && is_called("hypercubic", lattice, length)))
    return hypercubic(*sides, cell, error);

  for (size_t k = 0; k < sizeof catalogue / sizeof *catalogue; k++) {
    if (!is_called(catalogue[k].name, lattice, length)) continue;
    const corrugate_status status = corrugate_cell_parse(catalogue[k].key, cell, error);
    if (!status && is_called("honeycomb", lattice, length)) {
      (*cell)->span = 2;
      (*cell)->may_coincide = true;
    }
    return status;
  }
  return CG_FAIL(error, CORRUGATE_INVALID,
                 "unknown lattice; write sides alone, or after square:, cubic:, honeycomb:, bcc: "
                 "or diamond:, or give a unit cell");
}
