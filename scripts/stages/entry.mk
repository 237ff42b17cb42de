# Reads the command line, and data/parameters.mk if a goal belongs to the pipeline. After the checks
# that must precede any computing, it takes the tree's lock. scripts/entry/goals then runs make again
# with LOCKED set, and that make includes the other stages.

ifneq ($(filter 3.%,$(MAKE_VERSION)),)
$(error GNU Make 4 or later is needed, and this is $(MAKE_VERSION). On macOS: brew install make, then run gmake)
endif

MAKEFLAGS += --no-builtin-rules --no-print-directory
export LC_ALL := C
export TZ := UTC

PROFILE := full
# Roughly how many seconds of one core a shard takes. No result depends on it.
SHARD := 4
# Put before the command of each shard, as in RUN='srun -n1 -c8'.
RUN :=

# Only the command line starts a study, not a variable that happens to be in the environment.
OF_A_LATTICE := LATTICE CELL NET ATOMS CUTOFF ERROR TRANSITION
$(foreach name,$(OF_A_LATTICE),$(if $(filter environment,$(origin $(name))),$(eval undefine $(name))))
STUDY := $(if $(LATTICE)$(CELL),yes)
# A study of a cell or of lattices' names, with no pattern of sides, chooses its own.
ifneq ($(STUDY),)
comma := ,
ERROR ?= $(if $(word 2,$(subst $(comma), ,$(LATTICE))),1e-5,$(OF_A_NAME))
OF_A_NAME = $(if $(filter L,$(subst x, ,$(subst :, ,$(LATTICE)))),,1e-5)
endif

BUILD := build
BIN   := $(BUILD)/bin

export PROFILE SHARD RUN STUDY $(OF_A_LATTICE) CC BUILD BIN

# A plain goal knows nothing of the paper: neither its parameters nor its plan.
PLAIN_GOALS := $(filter deps help clean programs install dist bench lint% format test% unit-% tidy/% strict% \
                 $(BIN)/%,$(MAKECMDGOALS))
PIPED := $(filter-out $(PLAIN_GOALS),$(MAKECMDGOALS))
ifneq ($(PIPED),)
include data/parameters.mk
PARAMETERS := $(if $(LOCKED),$(PARAMETERS),$(sort $(shell sed -n 's/^\([A-Z_0-9]*\) *:=.*/\1/p' data/parameters.mk)))
export $(PARAMETERS) PARAMETERS
endif

ifdef LOCKED
include $(addprefix scripts/stages/,programs.mk install.mk tests.mk $(if $(PIPED),plan.mk))
else
GOALS := $(filter-out deps help,$(MAKECMDGOALS))

# The variables on the command line, those that something reads, and those that this run will not.
OPTIONS := PROFILE SHARD RUN $(OF_A_LATTICE) FIG VALUE FULL AUTHOR LICENCE LICENSE PREFIX DESTDIR WITH WITH_DOT WITH_IGRAPH WITH_JSON \
           WITH_UNICODE WITH_SPGLIB BUILD PEER POSETS BASELINE YARDSTICK CC CFLAGS CPPFLAGS LDFLAGS LDLIBS AR SHELL PATH TMPDIR CORRUGATE_ISA MIRROR
OF_A_STUDY := SEED TRANSITION_WORK $(if $(ERROR),NODES,EPS SIZES SAMPLES DEGREE BOUNDARY)
given = $(foreach name,$(.VARIABLES),$(if $(filter command,$(origin $(name))),$(name)))
locked: export GIVEN := $(filter-out OMP_% SLURM_%,$(given))
locked: export KNOWN := $(PARAMETERS) $(OPTIONS) $(if $(PIPED),$(shell grep -oh '[(][A-Z_0-9]*[)]' Makefile | tr -d '()'))
locked: export IDLE  := $(if $(STUDY),$(filter-out $(OF_A_STUDY),$(PARAMETERS)),$(if $(PIPED),BOUNDARY TRANSITION_WORK))
locked: export GOALS := $(GOALS)
locked: export PLAIN_GOALS := $(PLAIN_GOALS)

.PHONY: help deps locked $(GOALS)
help:
	@sed -n 's/^#> \{0,1\}//p' scripts/stages/entry.mk

deps:
	@scripts/entry/deps install

$(GOALS): locked
	@:

locked: $(filter deps,$(MAKECMDGOALS))
	@awk -f scripts/entry/spelling.awk
	@$(if $(PIPED),awk -f scripts/entry/parameters.awk)
	@scripts/entry/deps check $(GOALS)
	@scripts/entry/lock scripts/entry/goals '$(MAKE)' $(GOALS)
endif

#> make deps          install what is missing (Debian and Ubuntu; elsewhere, list it)
#> make paper         compute everything and typeset paper/paper.pdf
#>   PROFILE=quick      a draft in seconds, under build/quick
#>   SAMPLES=40000      or any other parameter of data/parameters.mk
#>   RUN='srun -n1 -c8' with -j100: run the shards on a cluster
#> make study CELL=quartz.cif ERROR=1e-5     or LATTICE=srs, LATTICE=LxLx4
#>                    gamma of a lattice of your own, to that error
#>   LATTICE='srs bcc'  several, or a file of several, make an atlas; NET=dia,lon picks from a file
#>   TRANSITION=yes     also find the eps at which it orders
#>   ATOMS=Ti,O CUTOFF=2.1   the atoms to keep, and the longest bond
#> make study LATTICE=LxLxL [SIZES=... SAMPLES=... BOUNDARY=periodic]
#>                    the article's protocol on it
#> make provenance FIG=slope | VALUE=gamma
#>                    how a figure or a number was made; FULL=yes gives it as a script
#> make site          the same as pages to click through, from build/site/index.html
#>   AUTHOR='A. Name' LICENCE=CC-BY-4.0   for build/site.zip, to deposit
#> make audit          name whatever is edited, stale or missing, by the records alone
#> make verify        remake every table and figure, and check the checksums, published numbers and claims
#> make checksums     replace those checksums by the current run's
#> make programs      build build/bin/*
#> make install       programs, library and manual pages, under PREFIX and DESTDIR
#> make test          the tests; test-arm, -slurm, -debian13 and -browser are opt-in
#> make lint          clang-format, clang-tidy, shellcheck, strict warnings and the folders' order
#> make bench         speed and memory; BASELINE=another/tree adds a comparison
#> make dist, arxiv   the source tarball, and the submission bundle, in build/
#> make clean         remove everything generated, shards included, but not your studies
