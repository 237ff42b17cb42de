/* How slowly to anneal, and how many replicas to run. Pilot runs choose the schedule, and are then
 * thrown away, so the replicas that count are independent and identically distributed. */
#include <math.h>
#include <omp.h>
#include <stdlib.h>

#include "anneal/anneal.h"
#include "anneal/weights.h"
#include "split/split.h"

enum { STAGES = 32, PILOTS = 32, FEWEST = 96, MOST_REPLICAS = 1024 };

/* Weights whose logarithms vary by no more than this are tame, and their error bar is sound. */
static const double tame_variance = 0.3;
static const double most_updates = 4e12; /* an hour or so */

typedef struct {
  cg_walls walls;
  cg_recede *recede;
  cg_key key;
  uint64_t round;
  double sweeps[STAGES];
  double (*gain)[STAGES], *log_weight; /* of each replica */
  void (*progress)(double fraction);
} annealer;

/* The stages are shortest at first, where the walls matter most. */
static double stage_start(const annealer *a, int stage) {
  return a->walls.length * stage * stage / (STAGES * STAGES);
}

/* A wall may not overtake a neighbour's in one step, or some heights would be out of reach. */
static void set_sweeps(annealer *a, int stage, double sweeps) {
  const double fewest =
      (stage_start(a, stage + 1) - stage_start(a, stage)) / (a->walls.narrowest / 2);
  a->sweeps[stage] = ceil(fmax(fmax(sweeps, fewest), 4));
}

/* Runs the replicas first .. end - 1, both multiples of 8. */
static corrugate_status run(annealer *a, size_t first, size_t end, bool report,
                            corrugate_error *error) {
  bool failed = false;
#pragma omp parallel for schedule(dynamic) reduction(|| : failed)
  for (size_t r = first; r < end; r += CG_GENERATORS) {
    cg_replicas replicas = {
        .x = cg_vector_allocate(a->walls.graph->n, CG_GENERATORS * sizeof(double))};
    failed = failed || !replicas.x;
    cg_generators_seed(&replicas.random, a->key, r, a->round);
    for (size_t k = r; k < r + CG_GENERATORS; k++) a->log_weight[k] = a->walls.log_volume;
    for (int stage = 0; replicas.x && stage < STAGES; stage++) {
      double gain[CG_GENERATORS];
      a->recede(&a->walls, &replicas, stage_start(a, stage), stage_start(a, stage + 1),
                (uint64_t)a->sweeps[stage], gain);
      for (size_t k = 0; k < CG_GENERATORS; k++)
        a->log_weight[r + k] += a->gain[r + k][stage] = gain[k];
    }
    if (report && a->progress && omp_get_thread_num() == 0) a->progress((double)r / (double)end);
    free(replicas.x);
  }
  return failed ? CG_NO_MEMORY(error) : CORRUGATE_OK;
}

static double variance(const double *values, size_t stride, size_t count) {
  double mean = 0, sum = 0;
  for (size_t k = 0; k < count; k++) mean += values[k * stride] / (double)count;
  for (size_t k = 0; k < count; k++) sum += pow(values[k * stride] - mean, 2);
  return sum / (double)(count - 1);
}

static double total_sweeps(const annealer *a) {
  double total = 0;
  for (int stage = 0; stage < STAGES; stage++) total += a->sweeps[stage];
  return total;
}

/* A stage of s sweeps adds a variance c / s, so the best s goes as the root of c. */
static void slow_down(annealer *a, double factor, size_t replicas) {
  double root[STAGES], sum = 1e-300;
  for (int stage = 0; stage < STAGES; stage++)
    sum += root[stage] = sqrt(variance(&a->gain[0][stage], STAGES, replicas) * a->sweeps[stage]);
  const double total = factor * total_sweeps(a);
  for (int stage = 0; stage < STAGES; stage++)
    set_sweeps(a, stage, total * (0.95 * root[stage] / sum + 0.05 / (double)STAGES));
  a->round++;
}

static corrugate_status check_cost(const annealer *a, double factor, corrugate_error *error) {
  const double updates = factor * total_sweeps(a) * a->walls.graph->n * (double)FEWEST;
  if (updates <= most_updates) return CORRUGATE_OK;
  return CG_FAIL(
      error, CORRUGATE_TOO_LARGE,
      "the estimate would take about %.1g updates, past the limit of %.1g: the graph is too "
      "large or too deep, or the error too small",
      updates, most_updates);
}

static corrugate_status tune(annealer *a, double target, corrugate_error *error) {
  for (int stage = 0; stage < STAGES; stage++) set_sweeps(a, stage, 0);
  /* Where even the fewest sweeps are costly the graph is deep, and will need many times more. */
  corrugate_status status = check_cost(a, 30, error);
  for (double needed = INFINITY; !status && needed > 1;) {
    status = run(a, 0, PILOTS, false, error);
    if (status) break;
    /* The variance falls as 1 / sweeps, but that is trusted only for a factor of 6 at a time. */
    needed = variance(a->log_weight, 1, PILOTS) / target;
    const double step = fmin(needed, 6);
    slow_down(a, step, PILOTS);
    needed = needed > step ? needed / step : 1;
    status = check_cost(a, needed, error);
  }
  return status;
}

static corrugate_status log_volume(annealer *a, double sigma, cg_weights *mean,
                                   corrugate_error *error) {
  const double target = fmin(tame_variance, 0.8 * (double)FEWEST * sigma * sigma);
  corrugate_status status = tune(a, target, error);
  for (size_t done = 0, wanted = FEWEST; !status;) {
    status = run(a, done, wanted, true, error);
    if (status) break;
    done = wanted;
    *mean = cg_weights_mean(a->log_weight, done);
    const double spread = variance(a->log_weight, 1, done),
                 needed = 1.1 * (double)done * pow(mean->error / sigma, 2);
    if (spread > 3 * tame_variance || needed > MOST_REPLICAS - 16) { /* the pilots misled */
      slow_down(a, fmax(2, spread / target), done);
      status = check_cost(a, 1, error);
      done = 0;
      wanted = FEWEST;
    } else if (mean->error > sigma) {
      wanted = ((size_t)needed / 16 + 1) * 16;
    } else {
      break;
    }
  }
  return status;
}

static corrugate_status anneal(annealer *a, const corrugate_graph *graph, double sigma,
                               cg_weights *mean, corrugate_error *error) {
  static cg_recede *const recede[CG_ISAS] = CG_EACH_ISA(cg_recede);
  cg_isa isa;
  corrugate_status status = cg_isa_choose(&isa, error);
  if (status) return status;
  a->recede = recede[isa];
  a->gain = calloc(MOST_REPLICAS, sizeof *a->gain);
  a->log_weight = calloc(MOST_REPLICAS, sizeof *a->log_weight);
  status = a->gain && a->log_weight ? cg_walls_init(&a->walls, graph, error) : CG_NO_MEMORY(error);
  if (!status) status = log_volume(a, sigma, mean, error);
  cg_walls_release(&a->walls);
  free(a->gain);
  free(a->log_weight);
  return status;
}

static double log_factorial(uint32_t n) {
  double sum = 0; /* lgamma would set the global signgam */
  for (uint32_t k = 2; k <= n; k++) sum += log(k);
  return sum;
}

/* ln e(G) less ln Z of the prime parts. */
static double log_interleavings(const cg_split *split) {
  double sum = 0;
  for (const cg_part *part = split->part; part < split->part + split->parts; part++) {
    if (part->kind == CG_PARALLEL || part->kind == CG_PRIME) sum += log_factorial(part->size);
    for (uint32_t c = 0; part->kind == CG_PARALLEL && c < part->children; c++)
      sum -= log_factorial(split->part[part->child + c].size);
  }
  return sum;
}

corrugate_status cg_count_estimate(const corrugate_graph *graph, double sigma, uint64_t seed,
                                   void (*progress)(double fraction), corrugate_count *count,
                                   corrugate_error *error) {
  *count = (corrugate_count){.method = "annealing"};
  if (!(sigma > 0)) return CG_FAIL(error, CORRUGATE_INVALID, "the standard error must be positive");
  cg_split split;
  corrugate_graph *primes = NULL;
  corrugate_status status = cg_split_init(&split, graph, error);
  if (!status) status = cg_split_primes(&split, 0, split.parts, &primes, error);
  if (!status && !primes) {
    status = corrugate_count_exact(graph, 0, count, error);
  } else if (!status) {
    annealer a = {.key = cg_key_for(seed, "anneal", graph->fingerprint, 0), .progress = progress};
    cg_weights mean = {0};
    status = anneal(&a, primes, sigma, &mean, error);
    count->log_count = log_interleavings(&split) + mean.log_mean;
    count->log_count_err = mean.error;
  }
  corrugate_graph_free(primes);
  cg_split_release(&split);
  return status;
}

corrugate_status corrugate_count_estimate(const corrugate_graph *graph, double sigma, uint64_t seed,
                                          corrugate_count *count, corrugate_error *error) {
  return cg_count_estimate(graph, sigma, seed, NULL, count, error);
}
