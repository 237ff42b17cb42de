#include "fit/design.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "fit/precise.h"
#include "surface/runs.h"

enum {
  MOST_SITES = 1 << 22,
  CACHED_SITES = 4096, /* up to here a larger torus costs no more for the same error */
  PILOT_RUNS = 64,
  PILOT_VISITS = 1 << 18, /* sites x sweeps of one pilot run, at most */
  FEWEST_RUNS = 128,      /* so that the error is itself good to 3% */
  MOST_RUNS = 4 * FEWEST_RUNS,
  FEWEST_SWEEPS = 64,
  START_SWEEPS = 64 /* what an exact start costs */
};

/* The shares of the wanted error. Together they leave a margin for the pilot's own noise. */
static const double noise_share = 0.8, size_share = 0.3, quadrature_share = 0.2;

typedef struct {
  uint32_t side;
  corrugate_graph *graph;
} torus;

static double sites_of(const corrugate_cell *cell, double side) {
  return cell->sites * pow(side / cell->span, cg_cell_dimension(cell));
}

cg_sides cg_torus_sides(const corrugate_cell *cell, const char *side) {
  cg_sides sides = {""};
  for (uint32_t axis = 0; axis < cell->axes; axis++)
    cg_append(sides.text, sizeof sides.text, "%s%s", axis ? "x" : "",
              cell->extends[axis] ? side : "1");
  return sides;
}

/* The smallest torus from this side up that keeps the colours and all the bonds. */
static corrugate_status next_torus(const corrugate_cell *cell, double least, torus *found,
                                   corrugate_error *error) {
  for (uint32_t side = (uint32_t)ceil(least); sites_of(cell, side) <= (double)MOST_SITES; side++) {
    char digits[12];
    snprintf(digits, sizeof digits, "%" PRIu32, side);
    corrugate_graph_free(found->graph);
    found->side = side;
    const corrugate_status status =
        corrugate_graph_cell(cell, cg_torus_sides(cell, digits).text, true, &found->graph, error);
    if (status != CORRUGATE_INVALID && (status || !found->graph->geometry.coincide)) return status;
  }
  return CG_FAIL(error, CORRUGATE_TOO_LARGE,
                 "the finite size of this lattice cannot be bounded on tori of up to %d sites; ask "
                 "for a larger error, or use a smaller cell",
                 MOST_SITES);
}

static double work_of(const cg_design *design, double sites, uint64_t runs, uint64_t sweeps) {
  return sites * (double)(design->series * runs * (sweeps + START_SWEEPS));
}

typedef struct {
  double side[CG_TORI];
  cg_estimate gamma[CG_TORI];
  double variance; /* of gamma from one visit of one site at each eps */
  double by_quadrature;
} pilot;

static corrugate_status try_torus(cg_wish wish, torus t, size_t which, pilot *p, cg_design *design,
                                  corrugate_error *error) {
  /* The longest pilot has a noise near 5e-6, and it need not be under a quarter of the error. */
  const double visits = (double)PILOT_VISITS * fmin(1, pow(2e-5 / wish.error, 2));
  const uint64_t sweeps = (uint64_t)visits / t.graph->n + FEWEST_SWEEPS;
  /* Its runs are numbered far from those of the study. */
  const cg_runs runs = {t.graph,           CG_STATIONARY, design->series, design->eps, wish.seed,
                        UINT64_C(1) << 48, PILOT_RUNS,    sweeps,         NULL};
  double(*found)[CG_AVERAGES] = calloc(PILOT_RUNS * design->series, sizeof *found);
  corrugate_status status = found ? cg_runs_perform(&runs, found, error) : CG_NO_MEMORY(error);

  const size_t stride = design->series * CG_AVERAGES;
  cg_slopes data = {.sizes = 1, .points = design->series, .side = {t.side}};
  for (size_t k = 0; !status && k < design->series; k++) {
    data.eps[k] = design->eps[k];
    status =
        cg_stationary_slope(found[k], PILOT_RUNS, stride, design->eps[k], &data.slope[0][k], error);
  }
  free(found);
  cg_energy energy;
  const cg_model model = cg_quadrature(0, design->halvings);
  if (!status) status = cg_energy_fit(&data, model, &energy, error);
  if (status) return status;
  p->by_quadrature = cg_quadrature_error(&energy, model, -2);
  p->side[which] = t.side;
  p->gamma[which] = energy.gamma;
  p->variance = pow(energy.gamma.error, 2) * t.graph->n * (double)(sweeps * PILOT_RUNS);
  design->pilot_work += work_of(design, t.graph->n, PILOT_RUNS, sweeps);
  return CORRUGATE_OK;
}

static void choose_nodes(cg_wish wish, size_t halvings, cg_design *design) {
  design->halvings = halvings;
  design->series = wish.series << halvings;
  for (size_t k = 0; k < design->series; k++) {
    const size_t panel = k / wish.series;
    const double node = wish.eps[k % wish.series],
                 fraction = ldexp(node / (1 + node) + (double)panel / 2, -(int)halvings);
    design->eps[k] = halvings ? (float)(fraction / (1 - fraction)) : node;
  }
}

/* A site with z neighbours bends the slope within 1/z of eps = 0, where one polynomial has few
 * nodes. Any other sharp bend the pilot shows; it understates them, so two panels are not tried. */
static corrugate_status choose_quadrature(cg_wish wish, torus t, pilot *p, cg_design *design,
                                          corrugate_error *error) {
  uint32_t most = 0;
  for (uint32_t s = 0; s < wish.cell->sites; s++)
    if (cg_cell_degree(wish.cell, s) > most) most = cg_cell_degree(wish.cell, s);
  size_t halvings = most > 96 ? 3 : most > 24 ? 2 : 0;
  while (wish.series << halvings > CG_MAX_EPS) halvings--;
  for (size_t next;; halvings = next) {
    next = halvings ? halvings + 1 : 2;
    choose_nodes(wish, halvings, design);
    const corrugate_status status = try_torus(wish, t, 0, p, design, error);
    if (status || p->by_quadrature <= quadrature_share * wish.error ||
        wish.series << next > CG_MAX_EPS || 1 << next > CG_MAX_PANELS)
      return status;
  }
}

/* Runs lengthen by factors of 4, so that a slightly smaller error only adds runs to those made. */
static void choose_statistics(double visits, cg_design *design) {
  design->sweeps = FEWEST_SWEEPS;
  while (visits / (double)design->sweeps > (double)MOST_RUNS) design->sweeps *= 4;
  const double runs = fmax(visits / (double)design->sweeps, FEWEST_RUNS);
  design->runs = CG_LANES * (uint64_t)ceil(runs / (double)CG_LANES);
}

/* What the study's own check would leave at this side, if its middle torus came out badly. */
static double foreseen_size_error(cg_wish wish, pilot p, const cg_design *design, double side) {
  const double visits = (double)(design->runs * design->sweeps);
  const double noise = sqrt(p.variance / visits / sites_of(wish.cell, p.side[1]));
  p.gamma[1].error = hypot(p.gamma[1].error, 2 * noise);
  return cg_finite_size_error(p.side, p.gamma, CG_TORI, cg_cell_dimension(wish.cell), side);
}

static corrugate_status enlarge(cg_wish wish, pilot p, torus t[CG_TORI], cg_design *design,
                                corrugate_error *error) {
  const double visits = p.variance / pow(noise_share * wish.error, 2);
  const double free_sites = fmin(CACHED_SITES, visits / (FEWEST_RUNS * 4 * START_SWEEPS));
  corrugate_status status = CORRUGATE_OK;
  while (!status) {
    const double sites = t[2].graph->n, next = t[2].side + ceil(t[2].side / 10.0);
    choose_statistics(visits / sites, design);
    const bool enough = foreseen_size_error(wish, p, design, t[2].side) <= size_share * wish.error;
    if (enough && sites_of(wish.cell, next) > free_sites) break;
    status = next_torus(wish.cell, next, &t[2], error);
  }
  /* Where the size is surely harmless, the middle torus may as well be a stricter check. */
  const bool harmless =
      foreseen_size_error(wish, p, design, t[2].side) < 0.1 * size_share * wish.error;
  while (!status && harmless && sites_of(wish.cell, t[1].side + 2) <= t[2].graph->n / 8.0)
    status = next_torus(wish.cell, t[1].side + 1, &t[1], error);
  return status;
}

corrugate_status cg_design_study(cg_wish wish, cg_design *design, corrugate_error *error) {
  if (wish.series > CG_MAX_EPS)
    return CG_FAIL(error, CORRUGATE_TOO_LARGE, "there are more than %d values of eps", CG_MAX_EPS);
  *design = (cg_design){0};
  torus t[CG_TORI] = {0};
  pilot p = {0};
  corrugate_status status = CORRUGATE_OK;
  for (size_t k = 0; !status && k < CG_TORI; k++)
    status = next_torus(wish.cell, k ? t[k - 1].side * 4 / 3.0 : 1, &t[k], error);
  if (!status) status = choose_quadrature(wish, t[0], &p, design, error);
  for (size_t k = 1; !status && k < CG_TORI; k++)
    status = try_torus(wish, t[k], k, &p, design, error);
  if (!status) status = enlarge(wish, p, t, design, error);
  for (size_t k = 0; k < CG_TORI; k++) {
    design->side[k] = t[k].side;
    design->sites[k] = t[k].graph ? t[k].graph->n : 0;
    design->work += work_of(design, design->sites[k], design->runs, design->sweeps);
    corrugate_graph_free(t[k].graph);
  }
  return status;
}
