#include "theory/exact.h"

#include <stdlib.h>

enum { SCALE = 10000000 }; /* seven decimals */

static uint32_t sites_of(cg_grid grid) { return grid.side[0] * grid.side[1]; }

static corrugate_status count_grid(cg_grid grid, mpz_t count, corrugate_error *error) {
  corrugate_edge *edges = calloc(2 * (size_t)sites_of(grid), sizeof *edges);
  if (!edges) return CG_NO_MEMORY(error);
  size_t bonds = 0;
  for (uint32_t v = 0; v < sites_of(grid); v++)
    for (uint32_t axis = 0; axis < 2; axis++) {
      uint32_t x[2] = {v / grid.side[1], v % grid.side[1]};
      const bool maximum = (x[0] + x[1]) % 2;
      x[axis] = (x[axis] + 1) % grid.side[axis];
      if (x[axis] == 0 && axis >= grid.closed) continue;
      const uint32_t w = x[0] * grid.side[1] + x[1];
      edges[bonds++] = maximum ? (corrugate_edge){w, v} : (corrugate_edge){v, w};
    }
  corrugate_graph *graph = NULL;
  corrugate_count found = {0};
  corrugate_status status = corrugate_graph_from_edges(sites_of(grid), edges, bonds, &graph, error);
  if (!status) status = corrugate_count_exact(graph, (size_t)1 << 30, &found, error);
  if (!status) mpz_set_str(count, found.digits, 10);
  free(found.digits);
  corrugate_graph_free(graph);
  free(edges);
  return status;
}

/* Multiplies by Z^power of one of the grids, where Z = count / N!. */
static void times_volume(mpq_t x, const cg_proof *proof, int which, int power) {
  mpq_t z;
  mpq_init(z);
  mpz_set(mpq_numref(z), proof->count[which]);
  mpz_fac_ui(mpq_denref(z), sites_of(proof->grid[which]));
  mpq_canonicalize(z);
  if (power < 0) mpq_inv(z, z);
  for (int k = 0; k < abs(power); k++) mpq_mul(x, x, z);
  mpq_clear(z);
}

/* The whole part of SCALE x^(1/degree). */
static double scaled_root(const mpq_t x, uint32_t degree) {
  mpz_t y;
  mpz_init(y);
  mpz_ui_pow_ui(y, SCALE, degree);
  mpz_mul(y, y, mpq_numref(x));
  mpz_fdiv_q(y, y, mpq_denref(x));
  mpz_root(y, y, degree);
  const double root = mpz_get_d(y);
  mpz_clear(y);
  return root;
}

corrugate_status cg_prove_square(uint32_t n, cg_proof *proof, corrugate_error *error) {
  const uint32_t girth = n + 3;
  *proof =
      (cg_proof){.grid = {{{n - 1, n + 1}, 2}, {{n, n}, 0}, {{n, n - 2}, 0}, {{girth, n - 2}, 1}}};
  corrugate_status status = CORRUGATE_OK;
  for (int k = 0; k < CG_PROOF_GRIDS; k++) {
    mpz_init(proof->count[k]);
    if (!status) status = count_grid(proof->grid[k], proof->count[k], error);
  }
  if (status) return status;

  /* gamma^N >= 1 / Z(torus), and gamma^(2 girth) <= Z(cylinder) (Z(short) / Z(long))^(girth / 2).
   */
  mpq_t x;
  mpq_init(x);
  mpq_set_ui(x, 1, 1);
  times_volume(x, proof, CG_TORUS, -1);
  proof->bounds.least = scaled_root(x, sites_of(proof->grid[CG_TORUS])) / (double)SCALE;
  mpq_set_ui(x, 1, 1);
  times_volume(x, proof, CG_CYLINDER, 1);
  times_volume(x, proof, CG_SHORT_STRIP, (int)girth / 2);
  times_volume(x, proof, CG_LONG_STRIP, -(int)girth / 2);
  proof->bounds.most = (scaled_root(x, 2 * girth) + 1) / (double)SCALE;
  mpq_clear(x);
  return CORRUGATE_OK;
}
