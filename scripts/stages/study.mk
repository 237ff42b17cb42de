# make study LATTICE=LxLxL: the paper's own rules, on a user's lattice and in a folder of its own.
# An open box has corrections up to 1/L^d, and a torus has none.

periodic := $(filter periodic,$(BOUNDARY))
STUDY := $(call sweeps, sweep, $(LATTICE), \
           $(foreach size,$(SIZES),$(size)$(if $(findstring :,$(size)),,:$(SAMPLES))),$(periodic:%=--%))
$(call energy, study, --corrections $(if $(periodic),0,$(words $(subst x, ,$(LATTICE)))) $(REFINED), $(STUDY))
$(call glue, results, gather, , study-results)
$(call figure, sizes, sizes, study-sizes)
$(call figure, slope, slope, study-slope)

PRODUCTS := $(DATA)/results.tsv $(FIGURES)

.PHONY: study paper
study: $(PRODUCTS)
	@scripts/tables/summary $(DATA)/results.tsv
	@echo "Tables and figures: $(DATA)"

paper verify checksums arxiv: no-study
no-study:
	@echo "LATTICE goes with make study, audit or provenance." >&2; exit 2
