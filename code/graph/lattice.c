/* Bipartite lattices, as the bonds that they keep out of a hypercubic box. A site is a minimum
 * when its coordinates have an even sum, and a maximum otherwise. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "graph/graph.h"
#include "graph/sizes.h"

/* Whether the site at x is bound to the next one along `axis`. */
typedef bool bond_rule(const uint32_t *x, uint32_t axis);

static bool hypercubic(const uint32_t *x, uint32_t axis) {
  (void)x, (void)axis;
  return true;
}

/* A brick wall: whole rows, and every other bond between them. */
static bool honeycomb(const uint32_t *x, uint32_t axis) {
  return axis == 1 || (x[0] + x[1]) % 2 == 0;
}

typedef struct {
  const char *name;
  uint32_t axes; /* 0 for any number */
  bond_rule *bound;
} lattice;

static const lattice lattices[] = {
    {"hypercubic", 0, hypercubic},
    {"honeycomb", 2, honeycomb},
};

/* Reads the "name:" in front of the sides, if there is one. */
static const lattice *find_lattice(const char **text) {
  const char *colon = strchr(*text, ':');
  if (!colon) return &lattices[0];
  const size_t length = (size_t)(colon - *text);
  for (size_t k = 0; k < sizeof lattices / sizeof *lattices; k++)
    if (strlen(lattices[k].name) == length && !strncmp(lattices[k].name, *text, length)) {
      *text = colon + 1;
      return &lattices[k];
    }
  return NULL;
}

static corrugate_status count_sites(const cg_geometry *box, uint32_t *sites,
                                    corrugate_error *error) {
  uint64_t n = 1;
  for (uint32_t axis = 0; axis < box->axes; axis++) {
    const uint32_t side = box->side[axis];
    n *= side;
    if (side == 0) return CG_FAIL(error, CORRUGATE_INVALID, "a side must be at least 1");
    if (n > CORRUGATE_MAX_VERTICES || n * box->axes > CORRUGATE_MAX_EDGES)
      return CG_FAIL(error, CORRUGATE_TOO_LARGE,
                     "the lattice is past the limit of %d sites, or of %d for sites times axes",
                     CORRUGATE_MAX_VERTICES, CORRUGATE_MAX_EDGES);
    if (box->periodic && side % 2)
      return CG_FAIL(error, CORRUGATE_INVALID,
                     "the periodic side %" PRIu32
                     " is odd: minima and maxima cannot alternate round a ring of odd length",
                     side);
  }
  *sites = (uint32_t)n;
  return CORRUGATE_OK;
}

static size_t list_bonds(const cg_geometry *box, bond_rule *bound, uint32_t n,
                         corrugate_edge *edges) {
  size_t count = 0;
  uint32_t x[CG_MAX_AXES] = {0};
  for (uint32_t v = 0; v < n; v++) {
    uint32_t parity = 0, stride = 1;
    for (uint32_t axis = 0; axis < box->axes; axis++) parity ^= x[axis] & 1;
    for (uint32_t axis = box->axes; axis-- > 0; stride *= box->side[axis]) {
      const bool last = x[axis] + 1 == box->side[axis];
      if ((last && !box->periodic) || !bound(x, axis)) continue;
      const uint32_t w = last ? v - x[axis] * stride : v + stride;
      edges[count++] = parity ? (corrugate_edge){w, v} : (corrugate_edge){v, w};
    }
    for (uint32_t axis = box->axes; axis-- > 0 && ++x[axis] == box->side[axis];) x[axis] = 0;
  }
  return count;
}

corrugate_status corrugate_graph_lattice(const char *sides, bool periodic, corrugate_graph **graph,
                                         corrugate_error *error) {
  *graph = NULL;
  const lattice *kind = find_lattice(&sides);
  if (!kind)
    return CG_FAIL(error, CORRUGATE_INVALID,
                   "unknown lattice; write sides alone, as in 16x16, or honeycomb:16x16");
  cg_geometry box = {.periodic = periodic};
  box.axes = (uint32_t)cg_sizes_parse(&sides, 'x', box.side, CG_MAX_AXES);
  if (box.axes == 0 || *sides)
    return CG_FAIL(error, CORRUGATE_INVALID,
                   "expected 1 to %d whole numbers joined by x, as in 16x16", CG_MAX_AXES);
  if (kind->axes && box.axes != kind->axes)
    return CG_FAIL(error, CORRUGATE_INVALID, "the %s lattice takes %" PRIu32 " sides", kind->name,
                   kind->axes);
  uint32_t n;
  corrugate_status status = count_sites(&box, &n, error);
  if (status) return status;

  corrugate_edge *edges = calloc((size_t)n * box.axes, sizeof *edges);
  if (!edges) return CG_NO_MEMORY(error);
  const size_t count = list_bonds(&box, kind->bound, n, edges);
  status = corrugate_graph_from_edges(n, edges, count, graph, error);
  free(edges);
  if (!status) (*graph)->geometry = box;
  return status;
}
