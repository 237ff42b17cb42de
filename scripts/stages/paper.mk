# From the fits to results.tsv, and from there to the PDF.

PDF := $(if $(ROOT),$(ROOT)paper-draft.pdf,paper/paper.pdf)

$(call step, $(DATA)/parameters.tsv, scripts/tables/parameters, scripts/tables/parameters \
  PROFILE=$(PROFILE) $(foreach name,$(filter-out BOUNDARY,$(PARAMETERS)),$(name)=$(subst $(space),+,$(strip $($(name))))))
$(call step, $(DATA)/comparison-results.tsv, $(RESULTS) data/published.tsv data/comparisons.txt \
  scripts/tables/compare scripts/tables/read.awk, scripts/tables/compare data/published.tsv data/comparisons.txt)
$(call glue, results, gather, , $(RESULTS:$(DATA)/%.tsv=%))
$(call step, $(DATA)/macros.tex, $(call paths,results parameters) scripts/tables/macros scripts/tables/read.awk, scripts/tables/macros)

# The appendix is made from the records. What it keeps of them holds no time, host or commit.
RECORDS := $(addsuffix .record,$(FIGURES) $(DATA)/results.tsv)
$(RECORDS): %.record: % ;
$(DATA)/pipeline.tsv: $(FIGURES) $(DATA)/results.tsv $(RAW) $(RECORDS) scripts/pipeline/links FORCE
	@$(STEP) scripts/pipeline/links $(FIGURES) $(DATA)/results.tsv
$(call step, $(DATA)/appendix.tex, $(DATA)/pipeline.tsv scripts/pipeline/appendix, scripts/pipeline/appendix)
$(call step, $(FIGS)/pipeline.pdf, $(DATA)/pipeline.tsv scripts/pipeline/draw scripts/undate, scripts/pipeline/draw)

TEXT := $(sort $(wildcard paper/*.tex))
MANUSCRIPT := $(DATA)/macros.tex $(DATA)/appendix.tex $(FIGURES) $(FIGS)/pipeline.pdf $(TEXT) \
              $(sort $(shell sed -n 's/.*\\excerpt{\(code[^}]*\)}.*/\1/p' $(TEXT))) scripts/typeset scripts/excerpt.awk
$(call step, $(PDF), $(MANUSCRIPT), scripts/typeset pdf)
$(call step, $(or $(ROOT),$(BUILD)/)arxiv.tar.gz, $(MANUSCRIPT), scripts/typeset bundle)
$(call draw, figures/surface.png, figures/surface.gp, surface)

PRODUCTS := $(PDF)

.PHONY: paper data arxiv study
paper: $(PDF)
	@scripts/tables/summary $(DATA)/results.tsv
	@echo "$(if $(ROOT),DRAFT at reduced statistics,The paper): $(PDF)"

data: $(RAW)

arxiv: $(or $(ROOT),$(BUILD)/)arxiv.tar.gz
	@echo "The bundle, compiled in an empty folder: $<"

study:
	@echo "make study needs a lattice, such as LATTICE=LxLxL or LATTICE=honeycomb:LxL." >&2; exit 2
