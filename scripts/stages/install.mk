# Reads code/, and leaves the library and the tarball in build/, or an installation under PREFIX.
# None of it needs TeX, gnuplot or LAPACK.

PREFIX ?= /usr/local
export PREFIX DESTDIR
VERSION    = $(shell sed -n 's/.*CORRUGATE_VERSION "\(.*\)"/\1/p' code/corrugate.h)
INSTALLED := gamma sample count ranks sweep coalesce merge polynomial temperature orientations
LIBRARY   := $(call files_in,base/error base/grow $(STUDYING) $(THEORY) theory/gamma surface/survey surface/sweep \
               $(addprefix orders/,split filling* count* anneal* weights ranks*))

$(BUILD)/libcorrugate.a: $(call objects_of,$(LIBRARY))
	@rm -f $@.part && $(AR) qcs $@.part $^ && mv $@.part $@

$(BUILD)/libcorrugate.so.1: $(call objects_of,$(LIBRARY))
	@$(call LINK,-shared -Xlinker -soname=$(@F) $(call libs_of,$(LIBRARY)))

.PHONY: install dist
install: $(BUILD)/libcorrugate.a $(BUILD)/libcorrugate.so.1 $(INSTALLED:%=$(BIN)/corrugate-%)
	@scripts/release/install $(VERSION) '$(strip $(call libs_of,$(LIBRARY)))' $^

dist:
	@scripts/release/dist corrugate-$(VERSION) $(BUILD)
