/* An odd cycle of an infinite lattice, to show why it is refused. A breadth-first search from the
 * origin ends at the first bond between two sites that are equally far from it. */
#include <inttypes.h>
#include <stdlib.h>

#include "base/random.h"
#include "lattice/cell.h"

enum { MOST_VISITS = 1 << 20, SLOTS = 2 * MOST_VISITS, MOST_SHOWN = 9 };

typedef struct {
  uint64_t cell; /* a hash that is linear in the cell's coordinates */
  uint32_t site, distance, parent, bond;
} visit;

typedef struct {
  const corrugate_cell *cell;
  visit *visit;
  uint32_t *slot, count; /* a hash table of 1 + visit */
} search;

static uint32_t *slot_of(const search *s, visit v) {
  for (uint64_t hash = cg_hash(v.cell, v.site);; hash++) {
    uint32_t *slot = &s->slot[hash % SLOTS];
    if (!*slot || (s->visit[*slot - 1].cell == v.cell && s->visit[*slot - 1].site == v.site))
      return slot;
  }
}

static visit across(const search *s, uint32_t from, uint32_t b) {
  const cg_bond *bond = &s->cell->bond[b];
  visit next = {s->visit[from].cell, bond->to, s->visit[from].distance + 1, from, b};
  for (uint32_t axis = 0; axis < s->cell->axes; axis++)
    next.cell += cg_hash(1, axis) * (uint64_t)(int64_t)bond->offset[axis];
  return next;
}

static bool find_level_bond(search *s, uint32_t end[2]) {
  *slot_of(s, s->visit[0]) = s->count = 1;
  for (uint32_t k = 0; k < s->count; k++) {
    const uint32_t site = s->visit[k].site;
    for (uint32_t b = s->cell->start[site]; b < s->cell->start[site + 1]; b++) {
      const visit next = across(s, k, b);
      uint32_t *slot = slot_of(s, next);
      if (*slot && s->visit[*slot - 1].distance == s->visit[k].distance) {
        end[0] = k;
        end[1] = *slot - 1;
        return true;
      }
      if (*slot || s->count == MOST_VISITS) continue;
      s->visit[s->count++] = next;
      *slot = s->count;
    }
  }
  return false;
}

static uint32_t ancestor(const search *s, uint32_t k, uint32_t steps) {
  while (steps-- > 0) k = s->visit[k].parent;
  return k;
}

/* As in 2(0,-1,0): the site, and the offset of its cell. */
static void print_site(FILE *text, const search *s, uint32_t k) {
  fputs(s->cell->name[s->visit[k].site], text);
  for (uint32_t axis = 0; axis < s->cell->axes; axis++) {
    int64_t x = 0;
    for (uint32_t on = k; on != 0; on = s->visit[on].parent)
      x += s->cell->bond[s->visit[on].bond].offset[axis];
    fprintf(text, "%c%" PRId64, axis ? ',' : '(', x);
  }
  fputc(')', text);
}

/* Down from where the two paths part to one end of the bond, and back up from the other. */
static void print_cycle(FILE *text, const search *s, const uint32_t end[2]) {
  uint32_t half = 0;
  for (uint32_t a = end[0], b = end[1]; a != b; half++) {
    a = s->visit[a].parent;
    b = s->visit[b].parent;
  }
  const uint32_t length = 2 * half + 1;
  fprintf(text, "the odd cycle of length %" PRIu32 ", site(cell): ", length);
  for (uint32_t k = 0; k <= length && k <= MOST_SHOWN; k++) {
    if (k > 0) fputs(" - ", text);
    print_site(text, s,
               k <= half ? ancestor(s, end[0], half - k) : ancestor(s, end[1], k - half - 1));
  }
  if (length > MOST_SHOWN) fputs(" - ...", text);
}

corrugate_status cg_cell_refuse_odd_cycle(const corrugate_cell *cell, corrugate_error *error) {
  search s = {cell, calloc(MOST_VISITS, sizeof *s.visit), calloc(SLOTS, sizeof *s.slot), 0};
  char cycle[400] = "";
  FILE *text = fmemopen(cycle, sizeof cycle - 1, "w");
  uint32_t end[2];
  if (text && s.visit && s.slot && find_level_bond(&s, end)) print_cycle(text, &s, end);
  if (text) fclose(text);
  free(s.visit);
  free(s.slot);
  return CG_FAIL(error, CORRUGATE_INVALID,
                 "the lattice is not bipartite: minima and maxima cannot alternate round %s",
                 *cycle ? cycle : "its odd cycles, which are too long to show");
}
