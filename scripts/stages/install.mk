# Installing and packing. Neither needs TeX, gnuplot, GSL or LAPACK.

PREFIX ?= /usr/local
export PREFIX DESTDIR
VERSION   := $(shell sed -n 's/.*CORRUGATE_VERSION "\(.*\)"/\1/p' code/corrugate.h)
INSTALLED := sample count ranks sweep coalesce merge polynomial temperature orientations
LIBRARY   := base graph read split filling surface vector count anneal ranks sweep survey table/histogram.c

$(BUILD)/libcorrugate.a: $(call objects_of,$(call files_in,$(LIBRARY)))
	@rm -f $@.part && $(AR) qcs $@.part $^ && mv $@.part $@

$(BUILD)/libcorrugate.so.1: $(call objects_of,$(call files_in,$(LIBRARY)))
	@$(call LINK,-shared -Xlinker -soname=$(@F) $(call libs_of,$(LIBRARY)))

.PHONY: install dist
install: $(BUILD)/libcorrugate.a $(BUILD)/libcorrugate.so.1 $(INSTALLED:%=$(BIN)/corrugate-%)
	@scripts/release/install $(VERSION) '$(strip $(call libs_of,$(LIBRARY)))' $^

dist:
	@scripts/release/dist corrugate-$(VERSION) $(BUILD)
