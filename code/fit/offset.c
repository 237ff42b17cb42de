#include "fit/offset.h"

#include <math.h>
#include <stdlib.h>

/* How fast 2^g / L^2 and our fitted time draw apart along L. */
static double steepness(const cg_crossings *c, double side, double sweeps) {
  const double rise = cg_fit_value(&c->full, cg_scaling_basis(1.001 * side)).value -
                      cg_fit_value(&c->full, cg_scaling_basis(0.999 * side)).value;
  return 2 * sweeps / side + rise / (0.002 * side);
}

/* A printed crossing as one more measurement of the time, with the error that its side implies. */
static cg_point as_point(const cg_crossings *c, cg_printed printed) {
  const double side = printed.side.value,
               sweeps = exp2(printed.g + (double)CG_ARTICLE_SHIFT) / (side * side);
  return (cg_point){cg_scaling_basis(side),
                    {sweeps, printed.side.error * steepness(c, side, sweeps)}};
}

cg_estimate cg_offset_at(const cg_crossings *c, cg_printed printed) {
  const cg_point theirs = as_point(c, printed);
  const cg_estimate ours = cg_fit_value(&c->full, theirs.x);
  return (cg_estimate){theirs.y.value - ours.value, hypot(theirs.y.error, ours.error)};
}

static double shape_of(cg_mechanism mechanism, const cg_crossings *c, double side, double sweeps) {
  if (mechanism == CG_LOST_SHARE) return sweeps;
  if (mechanism == CG_OTHER_SIDE) return steepness(c, side, sweeps);
  if (mechanism == CG_FIRST_BLOCK) return exp2(ceil(log2(side * side))) / (side * side);
  return 1;
}

/* Our times and theirs are fitted together, with one more term for theirs. That carries the errors
 * of our curve, which are correlated from side to side. */
corrugate_status cg_offset_fit(const cg_crossings *c, const cg_printed *printed, size_t count,
                               cg_mechanism mechanism, cg_estimate *size, cg_goodness *goodness,
                               corrugate_error *error) {
  cg_point *point = calloc(c->sizes + count, sizeof *point);
  if (!point) return CG_NO_MEMORY(error);
  for (size_t s = 0; s < c->sizes; s++) point[s] = c->point[s];
  for (size_t k = 0; k < count; k++) {
    cg_point *theirs = point + c->sizes + k;
    *theirs = as_point(c, printed[k]);
    theirs->x.term[CG_SCALING_TERMS] =
        shape_of(mechanism, c, printed[k].side.value, theirs->y.value);
  }
  cg_fit joint;
  const corrugate_status status =
      cg_fit_linear(point, c->sizes + count, CG_SCALING_TERMS + 1, &joint, error);
  free(point);
  if (status) return status;
  *size = cg_fit_coefficient(&joint, CG_SCALING_TERMS);
  *goodness = (cg_goodness){joint.goodness.chi2 - c->full.goodness.chi2,
                            joint.goodness.dof - c->full.goodness.dof};
  return CORRUGATE_OK;
}
