# Compiling. code/programs/NAME.c becomes build/bin/corrugate-NAME, linked with the folders and
# files that PARTS_NAME lists and no others. So the linker proves that the list is whole, and a
# step can depend on exactly the sources of its program.

.SECONDEXPANSION:
.SECONDARY:

CFLAGS ?= -O2

# Contraction into fused multiply-adds would change bits from one processor to another.
LANGUAGE := -std=c11 -D_XOPEN_SOURCE=700 -ffp-contract=off -fopenmp -Icode
WARNINGS := -Wall -Wextra
# The same objects serve the shared library, which exports corrugate.h alone.
SHARING  := -fPIC -fvisibility=hidden
COMPILE   = $(CC) $(LANGUAGE) $(SHARING) $(WARNINGS) $(CPPFLAGS) $(CFLAGS)

# WITH_DOT=no builds without Graphviz's library, as a cross-compiler must.
ifeq ($(WITH_DOT),no)
LANGUAGE += -DCORRUGATE_NO_DOT
else
LIBS_read := -lcgraph -lcdt
endif
# OPTIONAL has the flags of the other readers' libraries: see scripts/compile/optional.
LANGUAGE  += $(filter -D% -isystem%,$(OPTIONAL))
LIBS_read += $(filter -l%,$(OPTIONAL))
LIBS_count := -lgmp
LIBS_orientations := -lgmp
LIBS_fit/linear.c := -lgsl -lgslcblas
LIBS_picture := $(LIBS_fit/linear.c)
LIBS_transfer/transfer.c := -llapacke -lblas

PLAIN  := base cli/options.c cli/help.c cli/messages.c cli/progress.c cli/tables.c
GRAPH  := $(PLAIN) cli/graph.c graph read
SURVEY := $(GRAPH) cli/survey.c cli/histogram.c table/histogram.c survey surface vector
FIT    := $(PLAIN) cli/data.c table fit/dataset.c fit/linear.c
PRECISE := stationary/columns.h fit/control.c fit/precise.c fit/energy.c
RUNS   := $(GRAPH) cli/runs.c stationary surface vector

PARTS_average      := $(RUNS)
PARTS_critical     := $(RUNS)
PARTS_design       := $(RUNS) cli/data.c table design fit/dataset.c fit/linear.c $(PRECISE)
PARTS_picture      := $(GRAPH) picture surface vector
PARTS_sweep        := $(SURVEY)
PARTS_coalesce     := $(SURVEY)
PARTS_merge        := $(PLAIN) cli/histogram.c table
PARTS_sample       := $(GRAPH) cli/labels.c split filling surface vector
PARTS_count        := $(GRAPH) cli/integers.c split count anneal vector
PARTS_polynomial   := $(GRAPH) cli/integers.c split count
PARTS_ranks        := $(GRAPH) cli/labels.c cli/integers.c split count filling surface vector ranks
PARTS_temperature  := $(GRAPH) temperature anneal/weights.c
PARTS_orientations := $(GRAPH) cli/integers.c orientations anneal/weights.c
PARTS_transfer     := $(PLAIN) transfer/transfer.c
PARTS_graph        := $(GRAPH)
PARTS_fit-energy   := $(FIT) fit/energy.c cli/energy.c fit/cluster.c graph
PARTS_fit-precise  := $(FIT) $(PRECISE) cli/energy.c fit/cluster.c graph
PARTS_bethe        := $(FIT) fit/bethe.c
PARTS_fit-binder   := $(FIT) stationary/columns.h fit/binder.c
PARTS_fit-times    := $(FIT) fit/times.c fit/crossings.c
PARTS_fit-offset   := $(FIT) fit/times.c fit/crossings.c fit/offset.c
PARTS_fit-growth    := $(FIT) fit/times.c fit/growth.c
PARTS_fit-order    := $(FIT) fit/times.c fit/order.c
PARTS_fit-transfer := $(FIT) fit/energy.c transfer/continuum.c transfer/richardson.c

# A fit that is not listed, fit-NAME, gets what all fits share, and fit/NAME.c if there is one.
parts_of = $(or $(PARTS_$1),$(FIT) $(1:fit-%=fit/%.c))

# What cannot change a table: declarations, and the code that only speaks to people.
SPEAKERS := code/corrugate.h code/cli/cli.h code/cli/help.c code/cli/messages.c code/cli/progress.c \
            code/base/error.%
# What can change one only through its graph, which has a table of its own: scripts/plan/graphs.awk.
GRAPH_MAKERS := code/cli/graph.% code/read/% $(filter-out code/graph/graph.%,$(wildcard code/graph/*))
runs_on_a_graph = $(and $(filter-out graph design,$1),$(filter cli/graph.c,$(PARTS_$1)))
inert_in = $(SPEAKERS) $(if $(call runs_on_a_graph,$1),$(GRAPH_MAKERS))

PROGRAMS := $(basename $(notdir $(wildcard code/programs/*.c)))
TOPICS   := $(filter-out programs,$(notdir $(patsubst %/,%,$(sort $(dir $(wildcard code/*/*.c))))))

files_in   = $(sort $(wildcard $(foreach part,$1,code/$(part)/*.[ch] code/$(basename $(part)).[ch])))
objects_of = $(patsubst %.c,$(BUILD)/obj/%.o,$(filter %.c,$1))
libs_of    = $(foreach part,$1,$(LIBS_$(part))) -lm
sources_of = $(sort code/programs/$1.c code/corrugate.h code/cli/cli.h $(call files_in,$(call parts_of,$1)))

# Every product is renamed into place, so that an interrupted one never passes for finished.
LINK = $(CC) -fopenmp $(CFLAGS) $(LDFLAGS) -o $@.part $(filter %.o,$^) $1 $(LDLIBS) && mv $@.part $@

.PHONY: programs fresh-objects FORCE
programs: $(PROGRAMS:%=$(BIN)/corrugate-%)

$(BIN)/corrugate-%: $$(call objects_of,$$(call sources_of,$$*))
	@mkdir -p $(@D)
	@echo "link $@"
	@$(call LINK,$(call libs_of,$(call parts_of,$*)))

$(BUILD)/obj/%.o: %.c $(BUILD)/compiler
	@mkdir -p $(@D)
	@$(COMPILE) -MMD -MP -MT $@ -MF $@.d.part -c $< -o $@.part
	@mv $@.d.part $@.d && mv $@.part $@

fresh-objects:
	@scripts/compile/forget-objects $(BUILD)

$(BUILD)/compiler: FORCE
	+@scripts/compile/if-changed $@ "$$($(CC) --version | head -n 1)" $(COMPILE) $(LDFLAGS)

-include $(wildcard $(BUILD)/obj/*/*/*.d)
