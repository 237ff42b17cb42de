#include "theory/gamma.h"

#include <math.h>

corrugate_status cg_gamma(cg_wish wish, corrugate_growth *found, corrugate_error *error) {
  cg_estimate gamma = {NAN, NAN};
  const corrugate_status status = cg_study(wish, &gamma, error);
  *found = (corrugate_growth){gamma.value, gamma.error, NAN, NAN, NAN};
  return status;
}

corrugate_status corrugate_gamma(const corrugate_cell *cell, double sigma, uint64_t seed,
                                 corrugate_growth *found, corrugate_error *error) {
  return cg_gamma((cg_wish){.cell = cell, .seed = seed, .error = sigma}, found, error);
}
