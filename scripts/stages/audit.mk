# Checking a run. verify and site compute one only if there is none,
# and checksums brings it up to date.

export FIG VALUE FULL
EXPECTED := data/expected/$(PROFILE)
VERIFIED := $(RAW) $(DATA)/results.tsv $(DATA)/parameters.tsv

.PHONY: audit provenance site verify checksums clean

audit:
	@FOLDERS='$(sort $(DATA) $(FIGS))' scripts/audit/audit $(AUDITED)

provenance:
	@scripts/audit/provenance

site: $(if $(STUDY)$(wildcard $(DATA)/results.tsv),,$(PDF))
	@VERSION=$(VERSION) scripts/site/build $(if $(STUDY),$(DATA)/,$(or $(ROOT),$(BUILD)/))site $(PDF)

verify: $(if $(wildcard $(DATA)/results.tsv),,$(VERIFIED))
	@scripts/audit/verify check $(EXPECTED) $(RAW:$(DATA)/%=%)

checksums: $(VERIFIED)
	@scripts/audit/verify update $(EXPECTED) $(RAW:$(DATA)/%=%)

clean:
	rm -rf $(BUILD) data/shards data/graphs paper/paper.pdf* figures/*.pdf figures/*.record figures/*.part
	find data -maxdepth 1 -type f ! -name published.tsv \( -name '*.tsv*' -o -name '*.tex*' \) -delete
