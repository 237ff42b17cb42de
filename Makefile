# The paper's table of contents: what is computed, from what, by which program.
# `make help` lists the targets; scripts/stages/rules.mk defines sweeps, times, table and figure.

include scripts/stages/entry.mk
ifdef LOCKED
include scripts/stages/programs.mk scripts/stages/rules.mk

ifdef LATTICE
include scripts/stages/study.mk
else

# 1. The model, in pictures.

$(call table, filling, sample, --lattice 5x5 --long --seed $(SEED))
$(call table, tableau, sample, --skew $(SKEW_SHAPE) --long --seed $(SEED))
$(call table, surface, sample, --lattice 8x8 --long --heights --seed $(SEED))
$(call figure, filling,  filling,  filling)
$(call figure, grid,     grid,     filling)
$(call figure, tableau,  tableau,  tableau)
$(call figure, surface,  surface,  surface)
$(call figure, proposal, proposal)

# 2. Checks against exact results.

$(call table, polynomial, polynomial, --lattice 3x3)
$(call table, polynomial-3d, polynomial, --lattice 3x3x3)
$(call table, small-results, fit-exact, --suffix _small, \
  polynomial $(call sweeps, small, LxL, 3:$(SMALL_SAMPLES)))
$(call table, small-3d-results, fit-exact, --suffix _small_3d, \
  polynomial-3d $(call sweeps, small, LxLxL, 3:$(SMALL_SAMPLES)))
$(call table, small-article-results, fit-exact, --suffix _small_article, \
  polynomial $(call sweeps, article, LxL, 3:$(SMALL_SAMPLES), --sampler article))

# 3. The free energy of the square lattice: the article's protocol, and a refined one.

SQUARE := $(call sweeps, sweep, LxL, $(addsuffix :$(SAMPLES),$(SIZES)))
$(call energy, square, --corrections 2 --degree $(DEGREE), $(SQUARE))
$(call energy, refined, --corrections 2 $(REFINED) --suffix _refined, $(SQUARE))
$(call table, degree-results, fit-energy, --corrections 2 --table degrees, $(SQUARE))
$(call table, gauss-results, fit-gauss, , $(lastword $(SQUARE)))
$(call table, gauss-bins, fit-gauss, --table bins, $(lastword $(SQUARE)))
$(call figure, histogram, histogram, gauss-bins)
$(call figure, sizes,     sizes,     square-sizes)
$(call figure, slope,     slope,     square-slope)

# 4. The times to coalescence of the article's chain.

TIMES  := $(call times, coalesce, LxL, $(TIME_SIZES), 1, article)
GROWTH := $(call times, growth, LxL, $(GROWTH_SIZE), $(EPS), article)
$(call table, time-results, fit-times, , $(TIMES))
$(call table, time-bells, fit-times, --table bells, $(TIMES))
$(call table, time-scaling, fit-times, --table scaling, $(TIMES))
$(call table, growth-results, fit-growth, , $(GROWTH))
$(call table, growth-means, fit-growth, --table means, $(GROWTH))
$(call figure, bells,   bells,   time-bells time-results)
$(call figure, scaling, scaling, time-scaling)
$(call figure, growth,  growth,  growth-means)

# 5. The square lattice without sampling.

$(call table, corners, transfer, --levels $(LEVELS) --states $(STATES))
$(call table, corners-eps, transfer, --levels $(SLOPE_LEVELS) --states $(SLOPE_STATES) --eps $(EPS))
$(call table, transfer-results, fit-transfer, , corners)
$(call table, transfer-rows, fit-transfer, --table rows, corners)
$(call table, residual-results, fit-transfer, , corners-eps square-slope)
$(call table, residual-rows, fit-transfer, --table rows, corners-eps square-slope)
$(call table, residual-refined-results, fit-transfer, --suffix _refined, corners-eps refined-slope)
$(call table, residual-refined-rows, fit-transfer, --table rows, corners-eps refined-slope)
$(call figure, convergence, convergence, transfer-rows)
$(call figure, residuals,   residuals,   residual-rows residual-refined-rows)

# 6. Other dimensions and lattices.

$(call energy, line, --corrections 1 $(REFINED) --suffix _1d, $(call sweeps, sweep, L, $(LINE_SIZES)))
$(call energy, cubic, --corrections 3 $(REFINED) --suffix _3d_open, \
  $(call sweeps, sweep, LxLxL, $(CUBE_SIZES)))
$(call torus, cubic-torus, _3d_torus,  LxLxL,         $(TORUS_3D_SIZES))
$(call torus, four,        _4d,        LxLxLxL,       $(TORUS_4D_SIZES))
$(call torus, five,        _5d,        LxLxLxLxL,     $(TORUS_5D_SIZES))
$(call torus, honeycomb,   _honeycomb, honeycomb:LxL, $(HONEYCOMB_SIZES))
$(call glue, cubic-mean-results, mean, gamma_3d gamma_3d_open gamma_3d_torus, \
  cubic-results cubic-torus-results)
$(call table, cube, sample, --lattice 12x12x12 --long --heights --seed $(SEED))
$(call figure, sizes-3d,   sizes,      cubic-sizes)
$(call figure, slope-3d,   slope,      cubic-slope)
$(call figure, slices,     slices,     cube)
$(call figure, dimensions, dimensions, results)

# 7. Beyond eps = 1: is there a transition?

$(call order, 2d, LxL,   $(ORDER_2D_SIZES), $(ORDER_2D_EPS))
$(call order, 3d, LxLxL, $(ORDER_3D_SIZES), $(ORDER_3D_EPS))
$(call figure, order, order, order-2d-signs order-3d-signs)

# 8. Any directed acyclic graph.

$(call table, young, sample, --skew $(YOUNG_SHAPE) --long --seed $(SEED))
$(call table, beads, sample, --beads $(BEADS) --long --heights --seed $(SEED))
$(call figure, young, young, young)
$(call figure, beads, beads, beads)

$(call contrast, count, log_count, --error $(COUNT_ERROR), $(COUNT_GRAPHS))
$(call contrast, orientations, count, --samples $(ORDERS), $(ORIENTED_GRAPHS))
$(call figure, counts,       counts,       count-rows)
$(call figure, orientations, orientations, orientations-rows)

NOISE := $(call sweeps, noise, LxL, 5:$(NOISE_SAMPLES))
$(call table, cooling, temperature, \
  --lattice 5x5 --eps $(NOISE_EPS) --samples $(NOISE_SAMPLES) --seed $(SEED))
$(call table, cooling-exact, count, --lattice 5x5 --exact)
$(call glue, cooling-results, contrast, results cooling log_count, cooling-exact cooling)
$(call glue, noise-rows, noise, , cooling $(NOISE))
$(call figure, noise, noise, noise-rows)

# 9. The comparison with the article, and the paper itself.

include scripts/stages/paper.mk
endif

include scripts/stages/audit.mk scripts/stages/tests.mk scripts/stages/install.mk
endif
