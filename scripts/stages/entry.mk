# Every goal first comes here. After the checks that must precede any computing, scripts/locked
# takes the tree's lock and runs make again with LOCKED set.

ifneq ($(filter 3.%,$(MAKE_VERSION)),)
$(error GNU Make 4 or later is needed, and this is $(MAKE_VERSION). On macOS: brew install make, then run gmake)
endif

MAKEFLAGS += --no-builtin-rules --no-print-directory
export LC_ALL := C
export TZ := UTC

PROFILE := full
# Roughly how many seconds of one core a shard takes. No result depends on it.
SHARD := 4
# Put before the command of each shard, as in RUN='srun -c8'.
RUN :=

# Only the command line starts a study, not a variable that happens to be in the environment.
ifeq ($(origin LATTICE),environment)
undefine LATTICE
endif

include data/parameters.mk
PARAMETERS := $(sort $(shell sed -n 's/^\([A-Z_0-9]*\) *:=.*/\1/p' data/parameters.mk))
export $(PARAMETERS) PARAMETERS PROFILE SHARD RUN LATTICE CC

ifndef LOCKED
GOALS := $(filter-out deps help,$(MAKECMDGOALS))

.PHONY: help deps locked $(GOALS)
help:
	@sed -n 's/^#> \{0,1\}//p' scripts/stages/entry.mk

deps:
	@scripts/deps install

$(GOALS): locked
	@:

locked: $(filter deps,$(MAKECMDGOALS))
	@scripts/check-parameters
	@scripts/deps check $(GOALS)
	@scripts/locked '$(MAKE)' $(GOALS)
endif

#> make deps          install what is missing (Debian and Ubuntu; elsewhere, list it)
#> make paper         compute everything and typeset paper/paper.pdf
#>   PROFILE=quick      a draft in seconds, under build/quick
#>   SAMPLES=40000      or any other parameter of data/parameters.mk
#>   RUN='srun -c8'     with -j100: run the shards on a cluster
#> make study LATTICE=LxLxL [SIZES=... SAMPLES=... BOUNDARY=periodic]
#>                    sweep, fit and draw a lattice of your own
#> make provenance FIG=slope | VALUE=gamma
#>                    how a figure or a number was made
#> make audit         name whatever is edited, stale or missing; builds nothing
#> make verify        compare with the committed checksums and the published numbers
#> make checksums     replace those checksums by the current run's
#> make programs      build build/bin/*
#> make install       programs, library and manual pages, under PREFIX and DESTDIR
#> make test          the tests; test-arm and test-slurm are opt-in
#> make lint          clang-format, clang-tidy, shellcheck and strict warnings
#> make bench         speed and memory; PEER=path/to/linext adds a comparison
#> make dist, arxiv   the source tarball, and the submission bundle, in build/
#> make clean         remove everything generated, shards included, but not your studies
