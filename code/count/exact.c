/* An exact count: by formula for a diagram, and otherwise part by part. */
#include <math.h>
#include <stdlib.h>

#include "count/count.h"
#include "split/split.h"

static corrugate_status too_large(size_t memory, corrugate_error *error) {
  return CG_FAIL(error, CORRUGATE_TOO_LARGE, "an exact count needs more than %zu MB", memory >> 20);
}

/* One direction can be faster than the other by many orders, so they take turns. */
static corrugate_status count_prime(const corrugate_graph *prime, size_t memory, mpz_t count,
                                    corrugate_error *error) {
  if (prime->n > CG_MAX_SEARCH)
    return CG_FAIL(error, CORRUGATE_TOO_LARGE,
                   "an exact count is limited to parts of %d vertices, and one has %u",
                   CG_MAX_SEARCH, prime->n);
  uint64_t all[CG_MAX_SEARCH / 64] = {0};
  for (uint32_t v = 0; v < prime->n; v++) all[v / 64] |= UINT64_C(1) << v % 64;
  cg_search *search[2] = {cg_search_new(prime, false), cg_search_new(prime, true)};
  corrugate_status status = search[0] && search[1] ? CORRUGATE_OK : CG_NO_MEMORY(error);
  for (size_t share = 1 << 16; !status; share += share / 2) {
    if (share > memory / 2) share = memory / 2;
    if (cg_search_count(search[0], all, share, count) ||
        cg_search_count(search[1], all, share, count))
      break;
    if (share == memory / 2) status = too_large(memory, error);
  }
  cg_search_free(search[0]);
  cg_search_free(search[1]);
  return status;
}

static corrugate_status count_parts(const cg_split *split, size_t memory, mpz_t count,
                                    const char **method, corrugate_error *error) {
  cg_product product;
  cg_product_init(&product);
  corrugate_status status = CORRUGATE_OK;
  *method = "series-parallel";
  for (uint32_t k = 0; !status && k < split->parts; k++) {
    const cg_part part = split->part[k];
    for (uint32_t c = 0; part.kind == CG_PARALLEL && c < part.children; c++) {
      const cg_part child = split->part[part.child + c];
      mpz_bin_uiui(count, child.first + child.size - part.first, child.size);
      cg_product_times(&product, count);
    }
    if (part.kind != CG_PRIME) continue;
    *method = "dynamic-programming";
    corrugate_graph *prime;
    status = cg_split_primes(split, k, k + 1, &prime, error);
    if (!status) status = count_prime(prime, memory, count, error);
    if (!status) cg_product_times(&product, count);
    corrugate_graph_free(prime);
  }
  cg_product_finish(&product, count);
  return status;
}

corrugate_status corrugate_count_exact(const corrugate_graph *graph, size_t memory,
                                       corrugate_count *count, corrugate_error *error) {
  mpz_t e;
  mpz_init(e);
  *count = (corrugate_count){.method = cg_count_shape(graph, e)};
  corrugate_status status = CORRUGATE_OK;
  if (!count->method) {
    cg_split split;
    status = cg_split_init(&split, graph, error);
    if (!status) status = count_parts(&split, memory, e, &count->method, error);
    cg_split_release(&split);
  }
  if (!status) count->digits = malloc(mpz_sizeinbase(e, 10) + 2);
  if (!status && !count->digits) status = CG_NO_MEMORY(error);
  if (!status) {
    long exponent;
    const double mantissa = mpz_get_d_2exp(&exponent, e);
    count->log_count = log(2 * mantissa) + (double)(exponent - 1) * M_LN2;
    mpz_get_str(count->digits, 10, e);
  }
  mpz_clear(e);
  return status;
}
