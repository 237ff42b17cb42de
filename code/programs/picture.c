#include <math.h>
#include <stdlib.h>

#include "cli/graph.h"
#include "lattice/picture.h"
#include "surface/surface.h"

typedef struct {
  cg_spot spot;
  uint32_t site, vertex, x[CG_MAX_AXES];
} shown;

static int far_to_near(const void *first, const void *second) {
  const shown *a = first, *b = second;
  if (a->spot.depth != b->spot.depth) return a->spot.depth > b->spot.depth ? -1 : 1;
  return a->vertex < b->vertex ? -1 : 1;
}

/* A corner of the lattice with as many sites as a figure can show: so many cells along each axis.
 */
static void choose_corner(const corrugate_cell *cell, const cg_geometry *box, uint32_t *cells) {
  static const double sites[] = {40, 260, 128};
  const uint32_t axes = cell->axes < 3 ? cell->axes : 3;
  const double side = fmax(1, round(pow(sites[axes - 1] / cell->sites, 1.0 / axes)));
  for (uint32_t axis = 0; axis < cell->axes; axis++)
    cells[axis] =
        axis < axes ? (uint32_t)fmin(side, floor((double)box->side[axis] / cell->span)) : 1;
}

/* Whether the cell at x plus the offset is in the corner. */
static bool place_cell(const corrugate_cell *cell, const uint32_t *cells, const uint32_t *x,
                       const int8_t *offset, double *sum) {
  for (uint32_t axis = 0; axis < cell->axes; axis++) {
    sum[axis] = (double)x[axis] + offset[axis];
    if (sum[axis] < 0 || sum[axis] >= cells[axis]) return false;
  }
  return true;
}

static size_t list_corner(const corrugate_graph *graph, const cg_drawing *drawing,
                          const uint32_t *cells, shown *list) {
  static const int8_t none[CG_MAX_AXES];
  size_t count = 0;
  uint32_t place[CG_MAX_AXES];
  cg_graph_first_place(graph, place);
  for (uint32_t v = 0; v < graph->n; v++, cg_graph_next_place(graph, place)) {
    shown next = {.vertex = v};
    double x[CG_MAX_AXES];
    next.site = cg_cell_locate(drawing->cell, place, next.x);
    if (!place_cell(drawing->cell, cells, next.x, none, x)) continue;
    next.spot = cg_drawing_spot(drawing, next.site, x);
    list[count++] = next;
  }
  qsort(list, count, sizeof *list, far_to_near);
  return count;
}

static void print_site(const cg_drawing *drawing, const uint32_t *cells, const shown *s,
                       const char *kind, double height) {
  const corrugate_cell *cell = drawing->cell;
  printf("%s\t%.5f\t%.5f\t0\t0\t%.4f\n", kind, s->spot.across, s->spot.up, height);
  for (uint32_t b = cell->start[s->site]; b < cell->start[s->site + 1]; b++) {
    double x[CG_MAX_AXES];
    if (!place_cell(cell, cells, s->x, cell->bond[b].offset, x)) continue;
    const cg_spot end = cg_drawing_spot(drawing, cell->bond[b].to, x);
    printf("bond\t%.5f\t%.5f\t%.5f\t%.5f\t%.4f\n", s->spot.across, s->spot.up,
           (end.across - s->spot.across) / 2, (end.up - s->spot.up) / 2, height);
  }
}

int main(int argc, char **argv) {
  const cli_program program = {"corrugate-picture",
                               "--lattice SIDES [--cell FILE]",
                               "Sample a surface exactly, and lay a corner of it out for drawing.",
                               {cli_graph_options}};
  const corrugate_graph *graph = cli_graph(cli_parse(&program, argc, argv, 0));
  const corrugate_cell *cell = cli_cell(NULL);
  corrugate_error error;
  cg_surface *surface;
  cg_drawing drawing;
  cli_check(cg_surface_new(graph, CG_FAST, &surface, &error), &error);
  cli_check(cg_surface_draw(surface, (cg_run){1, cli_seed(), 0, 1000000}, &error), &error);
  cli_check(cg_drawing_init(&drawing, cell, &error), &error);
  uint64_t *heights = cli_allocate(graph->n, sizeof *heights);
  cg_surface_heights(surface, heights);

  uint32_t cells[CG_MAX_AXES] = {0};
  choose_corner(cell, &graph->geometry, cells);
  shown *list = cli_allocate(graph->n, sizeof *list);
  const size_t count = list_corner(graph, &drawing, cells, list);

  cli_table("picture");
  cli_graph_facts(graph);
  cli_columns((const cli_column[]){{"kind", "minimum, maximum, or the half of a bond at that site"},
                                   {"x", "of the site on the page; rows go from far to near"},
                                   {"y", "likewise"},
                                   {"dx", "from the site to the middle of the bond"},
                                   {"dy", "likewise"},
                                   {"height", "of the site"},
                                   {0}});
  for (const shown *s = list; s < list + count; s++)
    print_site(&drawing, cells, s, cg_is_maximum(graph, s->vertex) ? "maximum" : "minimum",
               (double)heights[s->vertex] * 0x1p-64);
  cli_finish();
}
