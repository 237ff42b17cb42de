#include "cli/xyz.h"

#include "cli/cli.h"
#include "lattice/space.h"

/* Readers refuse a species that is no element, so any other becomes X. */
static const char *species_of(const cg_site *site) {
  static const char elements[] =
      " H He Li Be B C N O F Ne Na Mg Al Si P S Cl Ar K Ca Sc Ti V Cr Mn Fe Co Ni Cu Zn Ga Ge As Se"
      " Br Kr Rb Sr Y Zr Nb Mo Tc Ru Rh Pd Ag Cd In Sn Sb Te I Xe Cs Ba La Ce Pr Nd Pm Sm Eu Gd Tb"
      " Dy Ho Er Tm Yb Lu Hf Ta W Re Os Ir Pt Au Hg Tl Pb Bi Po At Rn Fr Ra Ac Th Pa U Np Pu Am Cm"
      " Bk Cf Es Fm Md No Lr ";
  char word[CG_ELEMENT + 2];
  snprintf(word, sizeof word, " %s ", site->element);
  return strstr(elements, word) ? site->element : "X";
}

void cli_print_xyz(const corrugate_cell *cell, const corrugate_graph *graph,
                   const double *heights) {
  cg_frame box = {.axes = cell->axes};
  memcpy(box.edge, cell->edge, sizeof box.edge);
  cg_frame_complete(&box);
  printf("%u\nLattice=\"", graph->n);
  for (uint32_t k = 0; k < 9; k++) {
    const uint32_t axis = k / 3;
    const double cells = axis < box.axes ? (double)graph->geometry.side[axis] / cell->span : 1;
    printf("%s%.8f", k ? " " : "", cells * box.edge[axis][k % 3] + 0.0);
  }
  printf("\" Properties=species:S:1:pos:R:3:height:R:1:maximum:I:1 pbc=\"");
  for (uint32_t k = 0; k < 3; k++)
    printf("%c%s", graph->geometry.periodic && k < box.axes ? 'T' : 'F', k < 2 ? " " : "\"\n");

  uint32_t place[CG_MAX_AXES], x[CG_MAX_AXES];
  cg_graph_first_place(graph, place);
  for (uint32_t v = 0; v < graph->n; v++, cg_graph_next_place(graph, place)) {
    const uint32_t site = cg_cell_locate(cell, place, x);
    double r[3];
    cg_cell_position(cell, site, x, r);
    printf("%s %.8f %.8f %.8f %.17g %d\n", species_of(&cell->site[site]), r[0], r[1], r[2],
           heights[v], cg_is_maximum(graph, v));
  }
}
