# The words in which the Makefile is written. Each defines rules whose recipe is scripts/step.
# A table is named without its folder and .tsv; one whose name ends in -results goes into results.tsv.

ROOT := $(if $(filter quick,$(PROFILE)),$(BUILD)/quick/)
DATA := $(ROOT)data
FIGS := $(ROOT)figures
ifdef LATTICE
DATA := $(ROOT)data/studies/$(subst :,-,$(LATTICE))-$(BOUNDARY)
FIGS := $(DATA)
endif

comma := ,
space := $(subst ,, )
define newline


endef

export BUILD AUDIT
export SETTINGS := PROFILE=$(PROFILE) $(foreach name,$(PARAMETERS),$(if $(filter command,$(origin $(name))),$(name)='$($(name))'))

# Steps decide by content whether to run, so make calls every one. An audit compiles nothing.
SOURCE_PATTERNS := code/% scripts/% %.gp paper/%.tex data/published.tsv data/comparisons.txt %.record
INPUTS = $(filter-out FORCE $(BIN)/% $(SOURCE_PATTERNS),$^)
STEP   = scripts/step $@ '$(INPUTS)' '$(filter $(SOURCE_PATTERNS),$^)'
uses   = $(if $(AUDIT),,$(BIN)/corrugate-$1) $(call sources_of,$1)
paths  = $(patsubst %,$(DATA)/%.tsv,$1)

# step FILE, PREREQUISITES, COMMAND: the inputs among the prerequisites follow the command.
step = $(eval $1: $2 FORCE$(newline)	@$$(STEP) $3 $$(INPUTS))$(eval RESULTS += $(filter %-results.tsv,$1))

# table NAME, PROGRAM, OPTIONS, TABLES
table = $(call step,$(call paths,$1),$(call paths,$4) $(call uses,$(strip $2)),$(BIN)/corrugate-$(strip $2) $3) \
        $(if $(filter sample polynomial,$2),$(eval RAW += $(call paths,$1)))

# glue NAME, SCRIPT, ARGUMENTS, TABLES: the same, for a script of scripts/tables.
glue = $(call step,$(call paths,$1),$(call paths,$4) scripts/tables/$(strip $2) scripts/tables/read.awk,scripts/tables/$(strip $2) $3)

# figure NAME, SCRIPT, TABLES
figure = $(call draw,$(FIGS)/$(strip $1).pdf,figures/$(strip $2).gp,$3)$(eval FIGURES += $(FIGS)/$(strip $1).pdf)
draw   = $(call step,$1,$(call paths,$3) $2 figures/style.gp scripts/plot scripts/undate,scripts/plot $(suffix $1) $2)

# dataset NAME, PROGRAM, OPTIONS, SAMPLES, COST: shards, and their merge. Returns NAME.
dataset = $(eval $(call dataset_rules,$1,$2,$3,$4,$5))$1
define dataset_rules
shards := $(shell scripts/shards $(DATA)/shards/$1 $4 '$5' $(SHARD))
$$(shards): $(DATA)/shards/$1/%.tsv: $(call uses,$2) FORCE
	@COST=$$$$(($5*$$(lastword $$(subst -, ,$$*)))) $$(STEP) $(BIN)/corrugate-$2 $3 --seed $(SEED) --first $$(subst -, --samples ,$$*)
$$(call step,$(DATA)/$1.tsv,$$(shards) $(call uses,merge),$(BIN)/corrugate-merge --samples $4)
RAW += $(DATA)/$1.tsv
TOTAL_COST += +$5*$4
endef

# survey NAME, PATTERN, L:N[:K] ..., EPS, PROGRAM, OPTIONS, COST: a dataset for each size, with L put
# into the pattern. COST is a rough number of nanoseconds a site, for the time estimate alone.
survey = $(foreach size,$3,$(call survey_one,$(strip $1),$(subst L,$(call part,1,$(size)),$(strip $2)),$(call part,2,$(size)),$(wordlist 1,$(or $(call part,3,$(size)),99),$(subst $(comma), ,$4)),$5,$6,$7))
survey_one = $(call dataset,$1-$(subst :,-,$2),$5,--lattice $2 --eps $(subst $(space),$(comma),$4) $6,$3,$7*$(words $4)*(64+$(subst x,*,$(lastword $(subst :, ,$2)))))
part = $(word $1,$(subst :, ,$2))

# sweeps NAME, PATTERN, SIZES[, OPTIONS]; times NAME, PATTERN, SIZES, EPS, SAMPLER
sweeps = $(call survey,$1,$2,$3,$(EPS),sweep,--histogram $4,(2*$(words $(subst x, ,$2))+3))
times  = $(call survey,$1,$2,$3,$4,coalesce,--sampler $(strip $5) --resolution 32,$(if $(word 2,$(subst $(comma), ,$4)),400,900))

# energy NAME, OPTIONS, SWEEPS: the tables NAME-results, NAME-slope and NAME-sizes.
REFINED := --refined --degree $(DEGREE)
energy = $(foreach kind,results slope sizes,$(call table,$(strip $1)-$(kind),fit-energy,$2 --table $(kind),$3))

# torus NAME, SUFFIX, PATTERN, SIZES: a torus has no corrections in 1/L.
torus = $(call energy,$1,--corrections 0 $(REFINED) --suffix $2,$(call sweeps,torus,$3,$4,--periodic))

# order NAME, PATTERN, SIZES, EPS: samples and times on tori, where the chains may be very slow.
SLOW := --periodic --budget 100000000
order = $(call order_fits,$(strip $1),$(call survey,order,$2,$3,$4,sweep,--histogram $(SLOW),100) \
        $(call survey,settle,$2,$3,$4,coalesce,--sampler fast --resolution 32 $(SLOW),50))
order_fits = $(foreach kind,results signs,$(call table,order-$1-$(kind),fit-order,--suffix _$1 --table $(kind),$2))

# contrast PROGRAM, COLUMN, OPTIONS, GRAPHS: each graph counted exactly, and estimated with the options.
contrast = $(call contrast_fits,$(strip $1),$2,$(foreach graph,$4,$(call contrast_one,$(strip $1),$3,--$(graph),$(subst /,-,$(subst $(comma),.,$(subst =,-,$(graph)))))))
contrast_one = $(call table,$1-$4-exact,$1,$3 --exact)$1-$4-exact $(call table,$1-$4-estimate,$1,$3 $2 --seed $(SEED))$1-$4-estimate
contrast_fits = $(foreach kind,results rows,$(call glue,$1-$(kind),contrast,$(kind) $1 $2,$3))

YOUNG_SHAPE := $(shell awk 'BEGIN { for (n = k = $(YOUNG_SIDE); k--;) printf "%d%s", n, k ? "," : "" }')

# Once before each goal.
.PHONY: prepare FORCE
prepare:
	@mkdir -p $(BUILD)
	@scripts/forget-objects $(BUILD)
	@scripts/toolchain >$(BUILD)/toolchain
	@echo $$(date +%s) $$((0 $(TOTAL_COST))) >$(BUILD)/progress
