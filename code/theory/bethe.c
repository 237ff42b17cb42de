/* Cut one bond of a site of the tree, and let F be the distribution of its u. Each of its other
 * z - 1 neighbours must lie under 1 - u, so
 *   lambda F'(u) = F(1 - u)^(z - 1).
 * Then F(u)^z + F(1 - u)^z does not depend on u, and is 1. Integrating from F = 0 to 1 gives
 * 1 / lambda = B(1/z, 1/z) / z. A site weighs the integral of F(1 - u)^z, which is 1/2, and a bond
 * 1 / (2 lambda). Bethe's f is ln(site) - (z/2) ln(bond). */
#include "theory/bethe.h"

#include <gsl/gsl_sf_gamma.h>
#include <math.h>

double cg_bethe_gamma(double z) {
  const double bond = gsl_sf_beta(1 / z, 1 / z) / (2 * z);
  return 2 * pow(bond, z / 2);
}

/* The same steps, with F for a minimum and G for a maximum, keep F(u)^b + G(1 - u)^a = 1. A minimum
 * then weighs b / (a + b), which is also their share of the sites. */
double cg_bethe_gamma_unlike(double a, double b) {
  const double minimum = b / (a + b), maximum = a / (a + b);
  const double bond = gsl_sf_beta(1 / a, 1 / b) / (a + b);
  return pow(bond, a * minimum) / pow(minimum, minimum) / pow(maximum, maximum);
}
