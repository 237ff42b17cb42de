/* Exact numbers of fillings, e(G) = N! Z_G, in GMP integers. */
#ifndef CG_COUNT_H
#define CG_COUNT_H

#include <gmp.h>

#include "graph/graph.h"

/* product.c: a long product, multiplied as a balanced tree so that it takes nearly linear time. */

typedef struct {
  uint64_t factors;
  mpz_t level[64];
} cg_product;

void cg_product_init(cg_product *product);
void cg_product_times(cg_product *product, mpz_t factor); /* spoils `factor` */
void cg_product_finish(cg_product *product, mpz_t result);

/* shapes.c: the hook length formula, or Aitken's determinant. Returns the method's name, or NULL if
 * the graph is no diagram or is a skew one of too many rows. */
const char *cg_count_shape(const corrugate_graph *graph, mpz_t count);

/* search.c: dynamic programming over subsets of the vertices, given as bits. */

enum { CG_MAX_SEARCH = 4096 /* vertices */ };

typedef struct cg_search cg_search;

/* It takes vertices away from the bottom, or `from_top`. NULL if memory ran out. */
cg_search *cg_search_new(const corrugate_graph *graph, bool from_top);
void cg_search_free(cg_search *search);

/* The fillings of `set`, which must hold whatever lies between two of its vertices. False if the
 * search came to need more than `memory` bytes; a later call with more goes on from there. */
bool cg_search_count(cg_search *search, const uint64_t *set, size_t memory, mpz_t count);

/* polynomial.c: the N + 1 coefficients of N! 2^N Z(eps), into initialised integers. */

enum { CG_MAX_POLYNOMIAL = 40 /* vertices */ };

corrugate_status cg_polynomial(const corrugate_graph *graph, mpz_t *coefficient,
                               corrugate_error *error);

#endif
