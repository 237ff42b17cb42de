/* The tables that corrugate-fit-energy and corrugate-fit-precise share. */
#ifndef CLI_ENERGY_H
#define CLI_ENERGY_H

#include "cli/data.h"
#include "fit/cluster.h"
#include "fit/energy.h"

typedef struct {
  cg_datasets sweeps;
  cg_slopes data;
  cg_model model;
  cg_energy energy;
  cg_cluster cluster;
  double truncation; /* of the polynomial at eps = 0, where it is not left to chi-square to show */
  const char *suffix;
} cli_energy;

cg_estimate cli_energy_shift(const cli_energy *a, cg_model other);

/* The two shifts are those of gamma with another degree, and with other sizes. */
void cli_energy_results(const cli_energy *a, cg_estimate by_degree, cg_estimate by_size);
void cli_energy_slope(const cli_energy *a);
void cli_energy_sizes(const cli_energy *a);

#endif
