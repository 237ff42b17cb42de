# make study: the paper's own steps, on a user's lattice and in a folder of its own.
# Reads what scripts/entry/study leaves, ERROR and the study's design.tsv. Leaves statements in PIPELINE.

OF_CELL := $(if $(CELL),--cell $(DATA)/cell.pgr) $(CHOICES)
ITSELF  := $(OF_CELL) $(LATTICE:%=--lattice %)
COPY    := $(if $(CELL),uses: $(DATA)/cell.pgr)

# With ERROR: stationary runs on three tori, which a pilot chooses.

DESIGNED := $(if $(PLANNED),,$(if $(wildcard $(DATA)/design.tsv),$(shell \
              awk -f scripts/tables/read.awk -f scripts/tables/designed.awk $(DATA)/design.tsv)))
designed = $(patsubst $1=%,%,$(filter $1=%,$(DESIGNED)))
PATTERN  = $(FAMILY:%=%:)$(call designed,pattern)

define DESIGN
table design  run: design $(ITSELF) --eps $(NODES) --error $(ERROR) --seed $(SEED)  $(COPY)
endef

define TO_AN_ERROR
dataset runs-$(call designed,pattern)  sizes: $(call designed,sizes)  cost: $(call designed,cost)
  run: average $(OF_CELL) --lattice $(PATTERN) --periodic --eps $(call designed,eps) --sweeps $(call designed,sweeps)
table study-{results,slope,tori}  from: runs-$(call designed,pattern)
  run: fit-precise --panels $(call designed,panels) --table {}
table picture  run: picture $(OF_CELL) --lattice $(subst L,$(call designed,largest),$(PATTERN)) --periodic --seed $(SEED)
  $(COPY)
figure sizes  from: study-tori study-results  script: tori
endef

# Without: the article's protocol. An open box has corrections up to 1/L^d, and a torus has none.

CLOSED      := $(if $(filter periodic,$(BOUNDARY)),--periodic)
CORRECTIONS := $(if $(CLOSED),0,$(words $(subst x, ,$(SIDES))))
LAST_SIDE   := $(firstword $(subst :, ,$(lastword $(SIZES))))
BOX         := $(FAMILY:%=%:)$(SIDES)

define BY_THE_ARTICLE
dataset sweep-$(subst :,-,$(BOX))  sizes: $(SIZES)  samples: $(SAMPLES)
  run: sweep $(OF_CELL) --lattice $(BOX) --eps $(EPS) --histogram $(CLOSED)
table study-{results,slope,sizes}  from: sweep-$(subst :,-,$(BOX))
  run: fit-energy --corrections $(CORRECTIONS) --refined --degree $(DEGREE) --table {}
table picture  run: picture $(OF_CELL) --lattice $(subst L,$(LAST_SIDE),$(BOX)) $(CLOSED) --seed $(SEED)  $(COPY)
figure sizes  from: study-sizes
endef

define EITHER_WAY

table results   run: gather.awk study=$(STUDY_NAME)  from: lattice study-results
figure slope    from: study-slope
figure surface  from: picture  script: net
endef

define PIPELINE
table lattice  run: design --check $(ITSELF)  $(COPY)
$(if $(ERROR),$(DESIGN),$(BY_THE_ARTICLE)$(EITHER_WAY))
$(if $(and $(ERROR),$(wildcard $(DATA)/design.tsv)),$(TO_AN_ERROR)$(EITHER_WAY))
endef

.PHONY: study design
study: $(DATA)/results.tsv $(FIGURES)
	@awk -f scripts/tables/read.awk -f scripts/tables/summary.awk $(DATA)/results.tsv
	@echo "Tables and figures: $(DATA)"

design: $(DATA)/lattice.tsv $(if $(ERROR),$(DATA)/design.tsv)
	@sed -n 's/^# read: /Lattice: /p; s/^# warning: /Beware: /p' $<
	@$(if $(ERROR),awk -v what=forecast -v cores="$${OMP_NUM_THREADS:-$$(getconf _NPROCESSORS_ONLN)}" \
	  -f scripts/tables/read.awk -f scripts/tables/designed.awk $(DATA)/design.tsv)
