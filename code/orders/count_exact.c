/* An exact count: by formula for a diagram, and otherwise part by part, each by the method that
 * suits it. */
#include <math.h>
#include <omp.h>
#include <stdlib.h>

#include "orders/count.h"
#include "orders/split.h"

static const double first_seconds = 0.002, growth = 4; /* of the turns that the methods take */
static const double bytes_a_second = 16 << 20;         /* that the search fills */
static const double hopeless = 30; /* times as many sets as fit, by the forecast */

/* The search, from the bottom and from the top at once: one can be faster by many orders. */
typedef struct {
  cg_search *search[2];
  atomic_bool found;
  bool given_up;
} race;

static corrugate_status search_on(race *r, const corrugate_graph *prime, size_t memory,
                                  mpz_t count) {
  uint64_t all[CG_MAX_SEARCH / 64] = {0};
  for (uint32_t v = 0; v < prime->n; v++) all[v / 64] |= UINT64_C(1) << v % 64;
  corrugate_status status[2];
#pragma omp parallel for num_threads(omp_get_max_threads() > 1 && prime->n > 16 ? 2 : 1)
  for (int way = 0; way < 2; way++) {
    mpz_t mine;
    mpz_init(mine);
    if (!r->search[way]) r->search[way] = cg_search_new(prime, way, &r->found);
    status[way] = r->search[way] ? cg_search_count(r->search[way], all, memory / 2, mine)
                                 : CORRUGATE_NO_MEMORY;
    if (!status[way] && !atomic_exchange(&r->found, true)) mpz_swap(count, mine);
    mpz_clear(mine);
  }
  return r->found ? CORRUGATE_OK : status[0] == CORRUGATE_NO_MEMORY ? status[0] : status[1];
}

static bool search_is_hopeless(const corrugate_graph *prime, size_t memory) {
  /* Where more memory would buy two levels, the search gets no benefit of the doubt. */
  const double margin = isfinite(cg_levels_cost(prime).bytes) ? 1 : hopeless;
  const double room = margin * (double)memory / 2 / (32 + prime->n / 8.0);
  return cg_search_forecast(prime, false) > room && cg_search_forecast(prime, true) > room;
}

/* Only the cost of two levels is known beforehand. The other methods take ever longer turns. A turn
 * of elimination is cheap, since one prime tells what all would cost, so it may promise more. */
static corrugate_status take_turns(const corrugate_graph *prime, const uint32_t *schedule, race *r,
                                   cg_limits limits, mpz_t count, const char **method) {
  const cg_cost levels = cg_levels_cost(prime);
  const double by_levels = levels.bytes <= (double)limits.memory ? levels.seconds : HUGE_VAL;
  const size_t most_bytes =
      (size_t)fmin((double)limits.memory, limits.seconds * bytes_a_second / 2);
  corrugate_status status = CORRUGATE_TOO_LARGE;
  r->given_up = prime->n > CG_MAX_SEARCH;
  for (int turn = 0; status == CORRUGATE_TOO_LARGE; turn++) {
    const double seconds = first_seconds * pow(growth, turn);
    cg_limits promise = limits;
    promise.seconds = fmin(growth * growth * seconds, limits.seconds);
    *method = "two-level";
    if (by_levels <= fmin(growth * seconds, limits.seconds))
      return cg_levels_count(prime, limits.progress, count, NULL);

    *method = "elimination";

    if (schedule) status = cg_eliminate_count(prime, schedule, promise, count);
    if (status != CORRUGATE_TOO_LARGE) break;
    if (promise.seconds == limits.seconds) schedule = NULL;

    /* Where two levels will do, the search has only a short try. */
    *method = "dynamic-programming";
    if (turn == 2)
      r->given_up |= by_levels <= limits.seconds || search_is_hopeless(prime, most_bytes);
    const size_t bytes = (size_t)fmin(seconds * bytes_a_second, (double)most_bytes);
    cg_report(limits.progress, "searching, at most until its memory is full",
              seconds / growth * bytes_a_second / (double)most_bytes);
    if (!r->given_up) status = search_on(r, prime, bytes, count);
    r->given_up |= bytes == most_bytes;
    if (r->given_up && !schedule && by_levels > limits.seconds) break;
  }
  return status;
}

static corrugate_status count_prime(const corrugate_graph *prime, cg_limits limits, mpz_t count,
                                    const char **method, corrugate_error *error) {
  uint32_t *schedule = calloc(prime->n, sizeof *schedule);
  corrugate_status status = schedule ? cg_eliminate_schedule(prime, schedule) : CORRUGATE_NO_MEMORY;
  race r = {0};
  if (status != CORRUGATE_NO_MEMORY)
    status = take_turns(prime, status ? NULL : schedule, &r, limits, count, method);
  cg_search_free(r.search[0]);
  cg_search_free(r.search[1]);
  free(schedule);
  if (status == CORRUGATE_NO_MEMORY) return CG_NO_MEMORY(error);
  const cg_cost levels = cg_levels_cost(prime);
  if (status && levels.bytes < 0x1p36)
    return CG_FAIL(error, status, "an exact count needs a limit of %.0f MB, and about %.0f s",
                   ceil(fmax(levels.bytes / 0x1p20, levels.seconds / cg_seconds_for(1 << 20))),
                   levels.seconds);
  if (status && prime->n > CG_MAX_SEARCH)
    return CG_FAIL(error, status,
                   "an exact count is limited to parts of %d vertices, and one has %u",
                   CG_MAX_SEARCH, prime->n);
  return status
             ? CG_FAIL(error, status,
                       "an exact count needs more than %zu MB, or than the time that goes with it",
                       limits.memory >> 20)
             : status;
}

static corrugate_status count_parts(const cg_split *split, cg_limits limits, mpz_t count,
                                    const char **method, corrugate_error *error) {
  cg_product product;
  cg_product_init(&product);
  corrugate_status status = CORRUGATE_OK;
  uint32_t largest = 0; /* prime part, whose method is the one named */
  *method = "series-parallel";
  for (uint32_t k = 0; !status && k < split->parts; k++) {
    const cg_part part = split->part[k];
    for (uint32_t c = 0; part.kind == CG_PARALLEL && c < part.children; c++) {
      const cg_part child = split->part[part.child + c];
      mpz_bin_uiui(count, child.first + child.size - part.first, child.size);
      cg_product_times(&product, count);
    }
    if (part.kind != CG_PRIME) continue;
    const char *its_method = NULL;
    corrugate_graph *prime;
    status = cg_split_primes(split, k, k + 1, &prime, error);
    if (!status) status = count_prime(prime, limits, count, &its_method, error);
    if (part.size > largest) *method = its_method;
    if (part.size > largest) largest = part.size;
    if (!status) cg_product_times(&product, count);
    corrugate_graph_free(prime);
  }
  cg_product_finish(&product, count);
  return status;
}

corrugate_status cg_count_exact(const corrugate_graph *graph, cg_limits limits,
                                corrugate_count *count, corrugate_error *error) {
  mpz_t e;
  mpz_init(e);
  *count = (corrugate_count){.method = cg_count_shape(graph, e)};
  corrugate_status status = CORRUGATE_OK;
  if (!count->method) {
    cg_split split;
    status = cg_split_init(&split, graph, error);
    if (!status) status = count_parts(&split, limits, e, &count->method, error);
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

corrugate_status corrugate_count_exact(const corrugate_graph *graph, size_t memory,
                                       corrugate_count *count, corrugate_error *error) {
  return cg_count_exact(graph, (cg_limits){memory, cg_seconds_for(memory), NULL}, count, error);
}
