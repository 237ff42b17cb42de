#include "orders/temperature.h"

#include <math.h>
#include <stdlib.h>

#include "base/random.h"

/* A neighbour's height, and the change in h when the site rises past it. */
typedef struct {
  double height, weight;
  int change;
} threshold;

static int by_height(const void *a, const void *b) {
  const double x = ((const threshold *)a)->height, y = ((const threshold *)b)->height;
  return (x > y) - (x < y);
}

/* Most sites have so few neighbours that qsort would spend its time on setting up. */
static void sort(threshold *t, size_t count) {
  if (count > 8) {
    qsort(t, count, sizeof *t, by_height);
    return;
  }
  for (size_t k = 1; k < count; k++) {
    const threshold next = t[k];
    size_t place = k;
    for (; place > 0 && t[place - 1].height > next.height; place--) t[place] = t[place - 1];
    t[place] = next;
  }
}

/* Between two neighbours' heights the density is constant, at cost^h. */
static void heat_bath(const corrugate_graph *graph, double *x, uint32_t v, double cost,
                      threshold *t, cg_stream *stream) {
  size_t count = 0;
  for (uint32_t e = graph->below.start[v]; e < graph->below.start[v + 1]; e++)
    t[count++] = (threshold){x[graph->below.vertex[e]], 0, -1};
  for (uint32_t e = graph->above.start[v]; e < graph->above.start[v + 1]; e++)
    t[count++] = (threshold){x[graph->above.vertex[e]], 0, 1};
  sort(t, count);
  t[count++] = (threshold){1, 0, 0};

  int least = 0, h = 0;
  for (size_t k = 0; k < count; h += t[k++].change) least = h < least ? h : least;
  double total = 0;
  h = -least;
  for (size_t k = 0; k < count; h += t[k++].change)
    t[k].weight = total += (t[k].height - (k ? t[k - 1].height : 0)) * (h == 0   ? 1
                                                                        : h == 1 ? cost
                                                                                 : pow(cost, h));

  const double pick = total * cg_stream_open01(stream);
  size_t k = 0;
  while (k + 1 < count && t[k].weight < pick) k++;
  const double from = k ? t[k - 1].height : 0;
  x[v] = from + (t[k].height - from) * cg_stream_open01(stream);
}

static double broken_edges(const corrugate_graph *graph, const double *x) {
  uint32_t h = 0;
  for (uint32_t v = 0; v < graph->n; v++)
    for (uint32_t e = graph->above.start[v]; e < graph->above.start[v + 1]; e++)
      h += x[v] > x[graph->above.vertex[e]];
  return h;
}

/* Steps are even in the cube root of the cost, so that they shrink towards eps = 1. */
static void cool_replica(const cg_cooling *c, uint64_t first, uint64_t replica, double *x,
                         threshold *t, double *log_weight, double *broken) {
  const corrugate_graph *graph = c->graph;
  cg_stream stream =
      cg_stream_open(cg_key_for(c->seed, "temperature", graph->fingerprint, 0), first + replica, 0);
  for (uint32_t v = 0; v < graph->n; v++) x[v] = cg_stream_open01(&stream);
  double cost = 1, weight = 0, h = broken_edges(graph, x);
  for (size_t point = 0; point < c->points; point++) {
    const double from = cbrt(cost), to = cbrt(1 - c->eps[point]);
    const uint64_t steps = (uint64_t)ceil((from - to) * (double)c->sweeps);
    for (uint64_t left = steps; left-- > 0;) {
      const double next =
          left ? pow(to + (from - to) * (double)left / (double)steps, 3) : 1 - c->eps[point];
      if (h > 0) weight += h * log(next / cost);
      cost = next;
      for (uint32_t v = 0; cost > 0 && v < graph->n; v++) heat_bath(graph, x, v, cost, t, &stream);
      h = broken_edges(graph, x);
    }
    log_weight[point * c->replicas + replica] = weight;
    broken[point * c->replicas + replica] = h;
  }
}

/* A replica's part of the whole weight. */
static double share_of(double log_weight, cg_weights all, size_t count) {
  return exp(log_weight - all.log_mean) / (double)count;
}

static cg_temperature summarise(const double *log_weight, const double *h, size_t count) {
  cg_temperature found = {.z = cg_weights_mean(log_weight, count)};
  for (size_t k = 0; k < count; k++) found.mean_h += share_of(log_weight[k], found.z, count) * h[k];
  for (size_t k = 0; k < count; k++) {
    const double share = share_of(log_weight[k], found.z, count), d = h[k] - found.mean_h;
    found.deviation_h += share * d * d;
    found.err_h += share * share * d * d;
  }
  for (size_t k = 0; k < count; k++) {
    const double share = share_of(log_weight[k], found.z, count);
    found.deviation_err += pow(share * (pow(h[k] - found.mean_h, 2) - found.deviation_h), 2);
  }
  found.deviation_h = sqrt(found.deviation_h);
  if (found.deviation_h > 0)
    found.deviation_err = sqrt(found.deviation_err) / (2 * found.deviation_h);
  found.err_h = sqrt(found.err_h);
  return found;
}

/* The replicas numbered from `first`. */
static corrugate_status cool_all(const cg_cooling *cooling, uint64_t first, double *log_weight,
                                 double *broken, corrugate_error *error) {
  const size_t n = cooling->graph->n;
  bool failed = false;
#pragma omp parallel reduction(|| : failed)
  {
    double *x = calloc(n, sizeof *x);
    threshold *t = calloc(n, sizeof *t);
    failed = !x || !t;
#pragma omp for schedule(dynamic, 4)
    for (size_t replica = 0; replica < cooling->replicas; replica++)
      if (!failed) cool_replica(cooling, first, replica, x, t, log_weight, broken);
    free(x);
    free(t);
  }
  return failed ? CG_NO_MEMORY(error) : CORRUGATE_OK;
}

/* A pilot decides whether the weights are tame. A run that passed a test of its own would be one
 * that had missed the rare heavy weights, and so be low. */
corrugate_status cg_cool(const cg_cooling *cooling, cg_temperature *found, corrugate_error *error) {
  enum { MOST_PILOTS = 400 };
  const size_t replicas = cooling->replicas;
  double *log_weight = calloc(2 * replicas, cooling->points * sizeof *log_weight);
  if (!log_weight) return CG_NO_MEMORY(error);
  double *broken = log_weight + replicas * cooling->points;
  cg_cooling pilot = *cooling;
  if (pilot.replicas > MOST_PILOTS) pilot.replicas = MOST_PILOTS;
  corrugate_status status = cool_all(&pilot, replicas, log_weight, broken, error);
  for (size_t point = 0; !status && point < cooling->points; point++) {
    const double effective =
        cg_weights_mean(log_weight + point * pilot.replicas, pilot.replicas).effective;
    if (effective < fmax(CG_FEWEST_EFFECTIVE, 0.1 * (double)pilot.replicas))
      status =
          CG_FAIL(error, CORRUGATE_UNFINISHED,
                  "at eps = %g only %.0f of %zu replicas carry weight, too few for an error bar",
                  cooling->eps[point], effective, pilot.replicas);
  }

  if (!status) status = cool_all(cooling, 0, log_weight, broken, error);
  for (size_t point = 0; !status && point < cooling->points; point++)
    found[point] = summarise(log_weight + point * replicas, broken + point * replicas, replicas);
  free(log_weight);
  return status;
}
