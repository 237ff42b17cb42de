# make study LATTICE=LxLxL: the paper's own steps, on a user's lattice and in a folder of its own.

# An open box has corrections up to 1/L^d, and a torus has none.
ifeq ($(BOUNDARY),periodic)
CLOSED      := --periodic
CORRECTIONS := 0
else
CORRECTIONS := $(words $(subst x, ,$(lastword $(subst :, ,$(LATTICE)))))
endif
SWEEPS := sweep-$(subst :,-,$(LATTICE))

define PIPELINE
dataset $(SWEEPS)  run: sweep --lattice $(LATTICE) --eps $(EPS) --histogram $(CLOSED)
  sizes: $(SIZES)  samples: $(SAMPLES)
table study-{results,slope,sizes}  from: $(SWEEPS)
  run: fit-energy --corrections $(CORRECTIONS) --refined --degree $(DEGREE) --table {}
table results  run: gather.awk  from: study-results
figure sizes  from: study-sizes
figure slope  from: study-slope
endef

.PHONY: study
study: $(DATA)/results.tsv $(FIGURES)
	@awk -f scripts/tables/read.awk -f scripts/tables/summary.awk $(DATA)/results.tsv
	@echo "Tables and figures: $(DATA)"
