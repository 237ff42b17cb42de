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

/* The count of one prime part, as the methods share it and leave it from turn to turn. */
typedef struct {
  const corrugate_graph *prime;
  cg_limits limits;
  int turn;
  double seconds;       /* of this turn */
  double by_levels;     /* the seconds that two levels need; infinite if they do not fit */
  uint32_t *schedule;   /* of the elimination */
  cg_search *search[2]; /* from the bottom and from the top: one can be faster by many orders */
  atomic_bool found;    /* by either search */
} attempt;

/* One turn of a method. CORRUGATE_TOO_LARGE means that it has not finished, and `spent` that a
 * longer turn would not help. */
typedef corrugate_status method(attempt *a, mpz_t count, bool *spent);

/* Its cost is known beforehand, so it waits until the others have had about as long. */
static corrugate_status by_two_levels(attempt *a, mpz_t count, bool *spent) {
  *spent = a->by_levels > a->limits.seconds;
  if (*spent || a->by_levels > growth * a->seconds) return CORRUGATE_TOO_LARGE;
  *spent = true;
  return cg_levels_count(a->prime, a->limits.progress, count, NULL);
}

/* A turn is cheap, since one prime tells what all would cost, so it may promise more. */
static corrugate_status by_elimination(attempt *a, mpz_t count, bool *spent) {
  const corrugate_status status =
      a->turn ? CORRUGATE_OK : cg_eliminate_schedule(a->prime, a->schedule);
  cg_limits promise = a->limits;
  promise.seconds = fmin(growth * growth * a->seconds, a->limits.seconds);
  *spent = status || promise.seconds == a->limits.seconds;
  return status ? status : cg_eliminate_count(a->prime, a->schedule, promise, count);
}

static corrugate_status search_both_ways(attempt *a, size_t memory, mpz_t count) {
  uint64_t all[CG_MAX_SEARCH / 64] = {0};
  for (uint32_t v = 0; v < a->prime->n; v++) all[v / 64] |= UINT64_C(1) << v % 64;
  corrugate_status status[2];
#pragma omp parallel for num_threads(omp_get_max_threads() > 1 && a->prime->n > 16 ? 2 : 1)
  for (int way = 0; way < 2; way++) {
    mpz_t mine;
    mpz_init(mine);
    if (!a->search[way]) a->search[way] = cg_search_new(a->prime, way, &a->found);
    status[way] = a->search[way] ? cg_search_count(a->search[way], all, memory / 2, mine)
                                 : CORRUGATE_NO_MEMORY;
    if (!status[way] && !atomic_exchange(&a->found, true)) mpz_swap(count, mine);
    mpz_clear(mine);
  }
  return a->found ? CORRUGATE_OK : status[0] == CORRUGATE_NO_MEMORY ? status[0] : status[1];
}

static bool search_is_hopeless(const corrugate_graph *prime, size_t memory) {
  /* Where more memory would buy two levels, the search gets no benefit of the doubt. */
  const double margin = isfinite(cg_levels_cost(prime).bytes) ? 1 : hopeless;
  const double room = margin * (double)memory / 2 / (32 + prime->n / 8.0);
  return cg_search_forecast(prime, false) > room && cg_search_forecast(prime, true) > room;
}

/* Its work goes with the memory that it fills. Where two levels will do, it has only a short try.
 */
static corrugate_status by_search(attempt *a, mpz_t count, bool *spent) {
  const double most = fmin((double)a->limits.memory, a->limits.seconds * bytes_a_second / 2);
  *spent = a->prime->n > CG_MAX_SEARCH;
  if (a->turn == 2)
    *spent = a->by_levels <= a->limits.seconds || search_is_hopeless(a->prime, (size_t)most);
  if (*spent) return CORRUGATE_TOO_LARGE;
  const double bytes = fmin(a->seconds * bytes_a_second, most);
  *spent = bytes == most;
  cg_report(a->limits.progress, "searching, at most until its memory is full",
            a->seconds / growth * bytes_a_second / most);
  return search_both_ways(a, (size_t)bytes, count);
}

static const struct {
  const char *name;
  method *take_turn;
} methods[] = {{"two-level", by_two_levels},
               {"elimination", by_elimination},
               {"dynamic-programming", by_search}};

enum { METHODS = sizeof methods / sizeof *methods };

/* The methods take ever longer turns, until one finishes or all are spent. */
static corrugate_status take_turns(attempt *a, mpz_t count, const char **name) {
  bool spent[METHODS] = {false};
  for (int left = METHODS; left > 0; a->turn++, a->seconds *= growth)
    for (int m = 0; m < METHODS; m++) {
      if (spent[m]) continue;
      *name = methods[m].name;
      const corrugate_status status = methods[m].take_turn(a, count, &spent[m]);
      if (status != CORRUGATE_TOO_LARGE) return status;
      left -= spent[m];
    }
  return CORRUGATE_TOO_LARGE;
}

static corrugate_status count_prime(const corrugate_graph *prime, cg_limits limits, mpz_t count,
                                    const char **name, corrugate_error *error) {
  const cg_cost levels = cg_levels_cost(prime);
  attempt a = {.prime = prime,
               .limits = limits,
               .seconds = first_seconds,
               .by_levels = levels.bytes <= (double)limits.memory ? levels.seconds : HUGE_VAL,
               .schedule = calloc(prime->n, sizeof *a.schedule)};
  const corrugate_status status = a.schedule ? take_turns(&a, count, name) : CORRUGATE_NO_MEMORY;
  cg_search_free(a.search[0]);
  cg_search_free(a.search[1]);
  free(a.schedule);
  if (status == CORRUGATE_NO_MEMORY) return CG_NO_MEMORY(error);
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
                                    const char **name, corrugate_error *error) {
  cg_product product;
  cg_product_init(&product);
  corrugate_status status = CORRUGATE_OK;
  uint32_t largest = 0; /* prime part, whose method is the one named */
  *name = "series-parallel";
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
    if (part.size > largest) *name = its_method;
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
