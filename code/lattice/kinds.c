#include "lattice/kinds.h"

#include <stdlib.h>

#include "base/map.h"
#include "base/random.h"

enum { SHELLS = 8, NAMED_SHELLS = 4 };

typedef struct {
  uint64_t cell, site; /* `cell` is a hash that is linear in the cell's coordinates */
} place;

typedef struct {
  uint32_t shell[SHELLS];
} sequence;

/* The shells end once they hold `most` sites. False if memory runs out. */
static bool walk(const corrugate_cell *cell, uint32_t root, size_t most, cg_map *seen,
                 sequence *s) {
  bool is_new;
  cg_map_clear(seen);
  if (!cg_map_add(seen, &(place){0, root}, &is_new)) return false;
  for (size_t depth = 0, k = 0; depth < SHELLS && seen->count < most; depth++) {
    const size_t end = seen->count;
    for (; k < end; k++) {
      const place here = *(place *)cg_map_at(seen, k);
      for (uint32_t b = cell->start[here.site]; b < cell->start[here.site + 1]; b++) {
        const place next = {here.cell + cg_cell_step(cell, &cell->bond[b]), cell->bond[b].to};
        if (!cg_map_add(seen, &next, &is_new)) return false;
      }
    }
    s->shell[depth] = (uint32_t)(seen->count - end);
  }
  return true;
}

/* One for each site; NULL if memory runs out. */
static sequence *sequences_of(const corrugate_cell *cell) {
  sequence *all = calloc(cell->sites, sizeof *all);
  cg_map seen = cg_map_of(2, sizeof(place));
  bool room = all;
  for (uint32_t s = 0; room && s < cell->sites; s++)
    room = walk(cell, s, cell->sites < 4096 ? 500 : 20, &seen, &all[s]);
  cg_map_release(&seen);
  if (!room) free(all);
  return room ? all : NULL;
}

/* As in "Ca: 8, 12, 48, 42". */
static void name_kind(const cg_site *site, const sequence *s, int shells, char *name) {
  const bool told = shells > 1 && *site->element && strcmp(site->element, "X") != 0;
  snprintf(name, CG_TITLE, "%s%s%u", told ? site->element : "", told ? ": " : "", s->shell[0]);
  for (int k = 1; k < shells && k < NAMED_SHELLS && s->shell[k]; k++)
    cg_append(name, CG_TITLE, ", %u", s->shell[k]);
}

/* Returns whether each site found a kind. Those that did not are put with the last. */
static bool sort_sites(const corrugate_cell *cell, const sequence *all, int shells, cg_kinds *kinds,
                       uint8_t *of_site) {
  uint32_t first[CG_MOST_KINDS];
  bool fits = true;
  kinds->count = 0;
  for (uint32_t s = 0; s < cell->sites; s++) {
    char name[CG_TITLE];
    name_kind(&cell->site[s], &all[s], shells, name);
    size_t k = 0;
    while (k < kinds->count &&
           (strcmp(name, kinds->name[k]) != 0 ||
            memcmp(all[s].shell, all[first[k]].shell, (size_t)shells * sizeof *all->shell) != 0))
      k++;
    fits &= k < CG_MOST_KINDS;
    if (k == kinds->count && k < CG_MOST_KINDS) {
      first[k] = s;
      memcpy(kinds->name[kinds->count++], name, CG_TITLE);
    }
    of_site[s] = (uint8_t)(k < CG_MOST_KINDS ? k : k - 1);
  }
  if (!fits) snprintf(kinds->name[CG_MOST_KINDS - 1], CG_TITLE, "other");
  return fits;
}

corrugate_status cg_kinds_find(const corrugate_cell *cell, const corrugate_graph *graph,
                               cg_kinds *kinds, corrugate_error *error) {
  sequence *all = sequences_of(cell);
  uint8_t *of_site = calloc(cell->sites, 1);
  kinds->of_vertex = calloc(graph->n, 1);
  const bool room = all && of_site && kinds->of_vertex;
  if (room && !sort_sites(cell, all, SHELLS, kinds, of_site))
    sort_sites(cell, all, 1, kinds, of_site);
  uint32_t at[CG_MAX_AXES], x[CG_MAX_AXES];
  cg_graph_first_place(graph, at);
  for (uint32_t v = 0; room && v < graph->n; v++, cg_graph_next_place(graph, at))
    kinds->of_vertex[v] = of_site[cg_cell_locate(cell, at, x)];
  free(all);
  free(of_site);
  return room ? CORRUGATE_OK : CG_NO_MEMORY(error);
}

corrugate_status cg_colours_are_alike(const corrugate_cell *cell, const corrugate_graph *torus,
                                      bool *alike, corrugate_error *error) {
  sequence *all = sequences_of(cell);
  if (!all) return CG_NO_MEMORY(error);
  uint64_t sum[2] = {0, 0};
  uint32_t at[CG_MAX_AXES], x[CG_MAX_AXES];
  cg_graph_first_place(torus, at);
  for (uint32_t v = 0; v < torus->n; v++, cg_graph_next_place(torus, at)) {
    const sequence *s = &all[cg_cell_locate(cell, at, x)];
    uint64_t hash = 0;
    for (int k = 0; k < SHELLS; k++) hash = cg_hash(hash, s->shell[k]);
    sum[cg_is_maximum(torus, v)] += hash;
  }
  *alike = sum[0] == sum[1];
  free(all);
  return CORRUGATE_OK;
}
