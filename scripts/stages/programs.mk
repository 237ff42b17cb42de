# Compiling. code/programs/NAME.c becomes build/bin/corrugate-NAME, linked with the folders and
# files that PARTS_NAME lists and no others. So the linker proves that the list is whole, and a
# step can depend on exactly the sources of its program.

.SECONDEXPANSION:
.SECONDARY:

BUILD := build
BIN   := $(BUILD)/bin
CFLAGS ?= -O2 -g

# Contraction into fused multiply-adds would change bits from one processor to another.
LANGUAGE := -std=c11 -D_XOPEN_SOURCE=700 -ffp-contract=off -fopenmp -Icode
WARNINGS := -Wall -Wextra
COMPILE   = $(CC) $(LANGUAGE) $(WARNINGS) $(CPPFLAGS) $(CFLAGS)

# WITH_DOT=no builds without Graphviz's library, as a cross-compiler must.
ifeq ($(WITH_DOT),no)
LANGUAGE += -DCORRUGATE_NO_DOT
else
LIBS_read := -lcgraph -lcdt
endif
LIBS_count    := -lgmp
LIBS_fit      := -lgsl -lgslcblas
LIBS_transfer := -llapacke -lblas

PLAIN  := base cli/options.c cli/messages.c cli/tables.c
GRAPH  := $(PLAIN) cli/graph.c graph read
SURVEY := $(GRAPH) cli/survey.c cli/histogram.c table/histogram.c survey surface vector
FIT    := $(PLAIN) cli/data.c table fit graph

PARTS_sweep        := $(SURVEY)
PARTS_coalesce     := $(SURVEY)
PARTS_merge        := $(PLAIN) cli/histogram.c table
PARTS_sample       := $(GRAPH) split filling surface vector
PARTS_count        := $(GRAPH) split count anneal vector
PARTS_polynomial   := $(GRAPH) split count
PARTS_temperature  := $(GRAPH) temperature anneal/weights.c
PARTS_orientations := $(GRAPH) orientations anneal/weights.c
PARTS_transfer     := $(PLAIN) transfer
$(foreach name,$(notdir $(basename $(wildcard code/programs/fit-*.c))),$(eval PARTS_$(name) := $(FIT)))

PROGRAMS := $(basename $(notdir $(wildcard code/programs/*.c)))
TOPICS   := $(filter-out programs,$(notdir $(patsubst %/,%,$(sort $(dir $(wildcard code/*/*.c))))))

files_in   = $(sort $(wildcard $(foreach part,$1,code/$(part)/*.[ch] code/$(part:.c=).[ch])))
objects_of = $(patsubst %.c,$(BUILD)/obj/%.o,$(filter %.c,$1))
libs_of    = $(foreach part,$1,$(LIBS_$(part))) -lm
sources_of = $(sort code/programs/$1.c code/corrugate.h code/cli/cli.h $(call files_in,$(PARTS_$1)))

# Every product is renamed into place, so that an interrupted one never passes for finished.
LINK = $(CC) -fopenmp $(CFLAGS) $(LDFLAGS) -o $@.part $(filter %.o,$^) $1 $(LDLIBS) && mv $@.part $@

.PHONY: programs
programs: $(PROGRAMS:%=$(BIN)/corrugate-%)

$(BIN)/corrugate-%: $$(call objects_of,$$(call sources_of,$$*))
	@mkdir -p $(@D)
	@echo "link $@"
	@$(call LINK,$(call libs_of,$(PARTS_$*)))

$(BUILD)/obj/%.o: %.c $(BUILD)/compiler
	@mkdir -p $(@D)
	@$(COMPILE) -MMD -MP -MT $@ -MF $@.d.part -c $< -o $@.part
	@mv $@.d.part $@.d && mv $@.part $@

$(BUILD)/compiler: FORCE
	@scripts/if-changed $@ "$$($(CC) --version | head -n 1)" $(COMPILE) $(LDFLAGS)

-include $(wildcard $(BUILD)/obj/*/*/*.d)
