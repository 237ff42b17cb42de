# Checking a run. verify computes one only if there is none, and checksums brings it up to date.

export FIG VALUE
EXPECTED := data/expected/$(PROFILE)
VERIFIED := $(RAW) $(DATA)/results.tsv $(DATA)/parameters.tsv

.PHONY: audit provenance verify checksums clean

audit:
	@scripts/pipeline/audit '$(MAKE)' $(PRODUCTS) $(DATA) $(FIGS)

provenance:
	@scripts/pipeline/provenance '$(MAKE)' $(DATA) $(FIGURES) $(if $(LATTICE),,$(FIGS)/pipeline.pdf)

verify: $(if $(wildcard $(DATA)/results.tsv),,$(VERIFIED))
	@scripts/pipeline/verify check $(EXPECTED) $(DATA) $(RAW:$(DATA)/%=%)

checksums: $(VERIFIED)
	@scripts/pipeline/verify update $(EXPECTED) $(DATA) $(RAW:$(DATA)/%=%)

clean:
	rm -rf $(BUILD) data/shards paper/paper.pdf* figures/*.pdf figures/*.record figures/*.part
	find data -maxdepth 1 -type f ! -name published.tsv \( -name '*.tsv*' -o -name '*.tex*' \) -delete
