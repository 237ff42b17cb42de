#ifndef CG_BETHE_H
#define CG_BETHE_H

/* gamma in Bethe's approximation, which is exact on a tree with z neighbours at each site. */
double cg_bethe_gamma(double z);

/* The same with a neighbours at each minimum, and b at each maximum. */
double cg_bethe_gamma_unlike(double a, double b);

#endif
