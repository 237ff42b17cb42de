# make study: the paper's own steps, on a user's lattice and in a folder of its own.
# Reads LATTICE, CELL, ERROR and the study's design.tsv, and leaves statements in PIPELINE.

OF_CELL := $(if $(CELL),--cell $(DATA)/cell.pgr)
FAMILY  := $(if $(findstring L,$(LATTICE)),$(filter-out L%,$(subst :, ,$(LATTICE))),$(LATTICE))

# With ERROR: stationary runs on three tori, which a pilot chooses.

DESIGNED := $(if $(PLANNED),,$(if $(wildcard $(DATA)/design.tsv),$(shell \
              awk -f scripts/tables/read.awk -f scripts/tables/designed.awk $(DATA)/design.tsv)))
designed = $(patsubst $1=%,%,$(filter $1=%,$(DESIGNED)))
PATTERN  = $(FAMILY:%=%:)$(call designed,pattern)

define DESIGN
table design  run: design $(OF_CELL) $(LATTICE:%=--lattice %) --eps $(NODES) --error $(ERROR) --seed $(SEED)
  $(if $(CELL),uses: $(DATA)/cell.pgr)
endef

define TO_AN_ERROR
dataset runs-$(call designed,pattern)  sizes: $(call designed,sizes)  cost: $(call designed,cost)
  run: average $(OF_CELL) --lattice $(PATTERN) --periodic --eps $(NODES) --sweeps $(call designed,sweeps)
table study-{results,slope,tori}  from: runs-$(call designed,pattern)  run: fit-precise --table {}
table picture  run: picture $(OF_CELL) --lattice $(subst L,$(call designed,largest),$(PATTERN)) --periodic --seed $(SEED)
figure sizes  from: study-tori study-results  script: tori
endef

# Without: the article's protocol. An open box has corrections up to 1/L^d, and a torus has none.

CLOSED      := $(if $(filter periodic,$(BOUNDARY)),--periodic)
CORRECTIONS := $(if $(CLOSED),0,$(words $(subst x, ,$(lastword $(subst :, ,$(LATTICE))))))
LAST_SIDE   := $(firstword $(subst :, ,$(lastword $(SIZES))))

define BY_THE_ARTICLE
dataset sweep-$(subst :,-,$(LATTICE))  sizes: $(SIZES)  samples: $(SAMPLES)
  run: sweep $(OF_CELL) --lattice $(LATTICE) --eps $(EPS) --histogram $(CLOSED)
table study-{results,slope,sizes}  from: sweep-$(subst :,-,$(LATTICE))
  run: fit-energy --corrections $(CORRECTIONS) --refined --degree $(DEGREE) --table {}
table picture  run: picture $(OF_CELL) --lattice $(subst L,$(LAST_SIDE),$(LATTICE)) $(CLOSED) --seed $(SEED)
figure sizes  from: study-sizes
endef

define EITHER_WAY

table results   run: gather.awk  from: study-results
figure slope    from: study-slope
figure surface  from: picture  script: net
endef

ifeq ($(ERROR),)
PIPELINE = $(BY_THE_ARTICLE)$(EITHER_WAY)
else ifeq ($(wildcard $(DATA)/design.tsv),)
PIPELINE = $(DESIGN)
else
define PIPELINE
$(DESIGN)
$(TO_AN_ERROR)$(EITHER_WAY)
endef
endif

.PHONY: study design copy-cell
study: $(DATA)/results.tsv $(FIGURES)
	@awk -f scripts/tables/read.awk -f scripts/tables/summary.awk $(DATA)/results.tsv
	@echo "Tables and figures: $(DATA)"

design: $(DATA)/design.tsv
	@awk -v what=forecast -v cores="$${OMP_NUM_THREADS:-$$(getconf _NPROCESSORS_ONLN)}" \
	  -f scripts/tables/read.awk -f scripts/tables/designed.awk $<

copy-cell:
	@cmp -s -- "$$CELL" $(DATA)/cell.pgr || \
	  { mkdir -p $(DATA) && cat <"$$CELL" >$(DATA)/cell.pgr.part && mv $(DATA)/cell.pgr.part $(DATA)/cell.pgr; }
