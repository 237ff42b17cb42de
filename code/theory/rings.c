/* Lists the knots of the infinite net, once for all their translations. Each grows from a ring, by
 * adding paths that end on it or on themselves. */
#include "theory/rings.h"

#include <math.h>
#include <stdlib.h>

#include "base/map.h"
#include "theory/bethe.h"

typedef struct {
  uint64_t shape;
  double weight;
} weighed;

/* Site s of the cell at x has the number s + sites (x_0 + w x_1 + w^2 x_2 + ...), for a width w
 * that no knot can span. A bond then adds a constant to the number. */
typedef struct {
  const corrugate_cell *cell;
  int64_t *step;
  cg_modes modes;
  cg_map seen, weights;
  cg_knot knot;
  cg_ring_series series;
  double steps_left;
  bool out_of_memory;
} search;

/* False if the numbers would overflow. */
static bool number_sites(search *s) {
  const corrugate_cell *cell = s->cell;
  int reach = 1;
  for (uint32_t b = 0; b < cell->start[cell->sites]; b++)
    for (uint32_t axis = 0; axis < cell->axes; axis++)
      if (cell->bond[b].offset[axis] > reach) reach = (int)cell->bond[b].offset[axis];
  const int64_t width = 2 * reach * s->series.bonds + 1;
  if (cell->sites * pow((double)width, cell->axes) > 0x1p61) return false;
  for (uint32_t b = 0; b < cell->start[cell->sites]; b++) {
    int64_t cells = 0;
    for (uint32_t axis = 0; axis < cell->axes; axis++)
      cells = cells * width + cell->bond[b].offset[axis];
    s->step[b] = cells * cell->sites + cell->bond[b].to - cell->bond[b].from;
  }
  return true;
}

static uint64_t scramble(uint64_t x) {
  for (int round = 0; round < 3; round++) x = (x ^ x >> 31) * 0x9e3779b97f4a7c15U + 1;
  return x;
}

static int64_t site_in_cell(const search *s, int64_t number) {
  const int64_t rest = number % s->cell->sites;
  return rest < 0 ? rest + s->cell->sites : rest;
}

/* A hash of its bonds, once its least site is moved to the cell at the origin. */
static uint64_t fingerprint(const search *s) {
  const cg_knot *k = &s->knot;
  int64_t least = k->site[0];
  for (int j = 1; j < k->sites; j++) least = k->site[j] < least ? k->site[j] : least;
  const int64_t shift = least - site_in_cell(s, least);
  uint64_t sum = 0;
  for (int b = 0; b < k->bonds; b++)
    sum += scramble(scramble((uint64_t)(k->site[k->end[b][0]] - shift)) +
                    scramble((uint64_t)(k->site[k->end[b][1]] - shift)));
  return sum;
}

static double weight_of(search *s) {
  if (s->knot.bonds == s->knot.sites) return cg_ring_weight(s->series.z, s->knot.bonds);
  bool is_new;
  const uint64_t shape = cg_knot_shape(&s->knot);
  weighed *w = cg_map_add(&s->weights, &shape, &is_new);
  s->out_of_memory |= !w;
  if (w && is_new) w->weight = cg_shape_weight(&s->modes, shape);
  if (w && is_new) s->steps_left -= 3000;
  return w ? w->weight : 0;
}

static void walk(search *s, int tip);

static void close_knot(search *s) {
  const cg_knot *k = &s->knot;
  const uint64_t key = fingerprint(s);
  bool is_new = false;
  s->out_of_memory |= !cg_map_add(&s->seen, &key, &is_new);
  s->steps_left -= 30;
  if (!is_new) return;
  s->series.term[k->bonds] += weight_of(s) / s->cell->sites;
  s->series.rings[k->bonds] += (double)(k->bonds == k->sites) / s->cell->sites;
  if (k->bonds - k->sites + 1 < CG_MOST_LOOPS && k->bonds < s->series.bonds)
    for (int site = 0; site < k->sites; site++) walk(s, site);
}

static bool are_joined(const cg_knot *k, int a, int b) {
  for (int j = k->bonds; j-- > 0;)
    if (k->end[j][0] + k->end[j][1] == a + b && (k->end[j][0] == a || k->end[j][0] == b))
      return true;
  return false;
}

/* Tries each next bond. The first ring must begin and end at its least site. */
static void walk(search *s, int tip) {
  cg_knot *k = &s->knot;
  const bool first_ring = k->bonds < k->sites;
  const uint32_t *start = s->cell->start + site_in_cell(s, k->site[tip]);
  for (uint32_t b = start[0]; b < start[1] && s->steps_left-- > 0; b++) {
    const int64_t next = k->site[tip] + s->step[b];
    if (first_ring && next < k->site[0]) continue;
    int place = k->sites - 1;
    while (place >= 0 && k->site[place] != next) place--;
    if (place < 0 ? k->bonds + 2 > s->series.bonds
                  : (first_ring && place > 0) || are_joined(k, tip, place))
      continue;

    k->end[k->bonds][0] = tip;
    k->end[k->bonds++][1] = place < 0 ? k->sites : place;
    if (place < 0) {
      k->site[k->sites++] = next;
      walk(s, k->sites - 1);
      k->sites--;
    } else {
      close_knot(s);
    }
    k->bonds--;
  }
}

corrugate_status cg_ring_series_of(const corrugate_cell *cell, double steps, cg_ring_series *series,
                                   corrugate_error *error) {
  const uint32_t z = cg_cell_degree(cell, 0);
  *series = (cg_ring_series){.z = z ? (double)z : (double)NAN, .bonds = 2};
  for (uint32_t site = 0; site < cell->sites; site++)
    if (cg_cell_degree(cell, site) != z) series->z = NAN;
  if (isnan(series->z)) return CORRUGATE_OK;

  search s = {.cell = cell,
              .step = calloc(cell->start[cell->sites], sizeof *s.step),
              .modes = cg_tree_modes(z),
              .seen = cg_map_of(1, sizeof(uint64_t)),
              .weights = cg_map_of(1, sizeof(weighed)),
              .steps_left = steps + 1000.0 * cell->sites};
  s.out_of_memory = !s.step;
  /* One more bond takes about z - 1 times the steps. */
  for (double taken = 0;
       !s.out_of_memory && s.steps_left > (z - 1) * taken && series->bonds < CG_MOST_BONDS;) {
    const double before = s.steps_left;
    s.series = (cg_ring_series){.z = z, .bonds = series->bonds + 1};
    if (!number_sites(&s)) break;
    cg_map_clear(&s.seen);
    for (uint32_t site = 0; site < cell->sites; site++) {
      s.knot = (cg_knot){.sites = 1, .site = {site}};
      walk(&s, 0);
    }
    if (s.steps_left > 0) *series = s.series;
    taken = before - s.steps_left;
  }
  free(s.step);
  cg_map_release(&s.seen);
  cg_map_release(&s.weights);
  return s.out_of_memory ? CG_NO_MEMORY(error) : CORRUGATE_OK;
}

double cg_gamma_by_rings(const cg_ring_series *series, int longest) {
  if (isnan(series->z) || longest > series->bonds) return NAN;
  double sum = 0;
  for (int length = 4; length <= longest; length += 2)
    sum += series->rings[length] * cg_ring_weight(series->z, length);
  return cg_bethe_gamma(series->z) * exp(-sum);
}

/* Knots with an odd number of bonds subtract, so the sums swing about their limit: take the middle
 * of the last swing. Where that has not begun, the latest terms must serve for an error; and where
 * there are none, the next rings are taken to be as many as a random graph has in all. */
cg_estimate cg_gamma_by_knots(const cg_ring_series *series) {
  if (isnan(series->z)) return (cg_estimate){NAN, NAN};
  const int last = series->bonds, next = last + 2 - last % 2;
  const double *term = series->term, z = series->z;
  const bool swings = term[last] * term[last - 1] < 0;
  double sum = swings ? -term[last] / 2 : 0, omitted = 0;
  for (int bonds = 4; bonds <= last; bonds++) {
    sum += term[bonds];
    if (bonds > last - (swings ? 2 : 4)) omitted = fmax(omitted, fabs(term[bonds]));
  }
  if (swings) omitted /= 2;
  if (omitted == 0) omitted = pow(z - 1, next) / (2 * next) * cg_ring_weight(z, next);
  const double gamma = cg_bethe_gamma(z) * exp(-sum);
  return (cg_estimate){gamma, gamma * omitted};
}
