# Reads code/, and leaves build/obj and build/bin. code/programs/NAME.c becomes corrugate-NAME, linked
# with the files that PARTS_NAME lists and no others. So the linker proves that the list is whole, and
# a step can depend on exactly the sources of its program.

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
READER_LIBS := -lcgraph -lcdt
endif
# PROBED has the compiler's version, and the flags of the other readers: see scripts/compile/probe.
LANGUAGE    += $(filter -D% -isystem%,$(PROBED))
READER_LIBS += $(filter -l%,$(PROBED))

# A part is a pattern of paths under code/, less the .c or .h; or a header alone.
PLAIN   := base/column base/error base/grow base/progress base/random cli/options cli/help cli/messages cli/progress cli/tables
TABLES  := base/table base/raw base/histogram
CELLS   := base/map base/names $(addprefix graph/,graph places read_scan reader sizes) \
           $(addprefix lattice/,catalogue cell colouring cycle lattice space)
GRAPHS  := $(CELLS) graph/* lattice/*
INPUT   := $(GRAPHS) cli/cell cli/graph
SAMPLER := base/vector_* $(addprefix surface/,article caps fast kernel* layout measure moves proposals \
             stragglers surface ties timing words)
SURVEY  := $(SAMPLER) cli/survey cli/histogram base/histogram surface/survey
RUNS    := $(SAMPLER) cli/runs surface/runs*
COUNT   := base/map graph/closure cli/integers orders/split orders/count*
FILLING := $(SAMPLER) base/map base/names cli/labels orders/split orders/filling*
HEADERS := graph/read.h lattice/crystal.h lattice/nets.h
FIT     := $(TABLES) cli/data fit/dataset fit/linear fit/sheet
ENERGY  := $(FIT) $(CELLS) lattice/read_bonds lattice/read_words $(HEADERS) fit/energy fit/cluster fit/report
PRECISE := surface/runs_columns fit/control fit/precise fit/energy
STUDYING = $(GRAPHS) $(filter-out cli/%,$(RUNS) $(FIT)) $(PRECISE) fit/design
THEORY  := $(addprefix theory/,bethe bounds knots rings volume)

# GRAPH stands for the code that builds or reads a program's graph. That can change its output only
# through the graph, which has a small table of its own, so it is not among the program's sources.
PARTS_average      := GRAPH $(RUNS)
PARTS_critical     := GRAPH $(RUNS)
PARTS_picture      := $(INPUT) $(SAMPLER)
PARTS_sweep        := GRAPH $(SURVEY)
PARTS_coalesce     := GRAPH $(SURVEY)
PARTS_sample       := GRAPH $(FILLING) cli/xyz
PARTS_count        := GRAPH $(COUNT) base/vector_* orders/anneal* orders/weights
PARTS_polynomial   := GRAPH $(COUNT)
PARTS_ranks        := GRAPH $(COUNT) $(FILLING) orders/ranks*
PARTS_temperature  := GRAPH orders/temperature orders/weights
PARTS_orientations := GRAPH base/map cli/integers orders/orientations* orders/weights
PARTS_graph        := $(INPUT)
PARTS_design       := $(INPUT) $(STUDYING) cli/data cli/atlas
PARTS_gamma        := $(STUDYING) $(THEORY) theory/gamma cli/cell cli/atlas cli/labels
PARTS_bracket      := $(INPUT) $(filter-out cli/%,$(RUNS)) $(FIT) cli/atlas fit/binder fit/bracket
PARTS_heights      := $(INPUT) $(SAMPLER) surface/heights
PARTS_merge        := $(TABLES) cli/histogram
PARTS_transfer     := theory/transfer
PARTS_bethe        := $(FIT) theory/bethe
PARTS_theory       := $(INPUT) $(FIT) $(THEORY) cli/atlas
PARTS_proofs       := $(GRAPHS) $(FIT) $(THEORY) $(COUNT) theory/exact
PARTS_fit-energy   := $(ENERGY)
PARTS_fit-precise  := $(ENERGY) $(PRECISE)
PARTS_fit-binder   := $(FIT) surface/runs_columns fit/binder
PARTS_fit-times    := $(FIT) fit/times fit/crossings
PARTS_fit-offset   := $(FIT) fit/times fit/crossings fit/offset
PARTS_fit-growth   := $(FIT) fit/times fit/growth
PARTS_fit-order    := $(FIT) fit/times fit/order
PARTS_fit-transfer := $(FIT) fit/energy theory/continuum theory/richardson

# A fit that is not listed, fit-NAME, gets what all fits share, and fit/NAME.c if there is one.
parts_of = $(PLAIN) $(or $(PARTS_$1),$(FIT) $(1:fit-%=fit/%))

# What cannot change a table: declarations, and the code that only speaks to people.
SPEAKERS := code/corrugate.h code/cli/cli.h code/cli/help.c code/cli/messages.c code/cli/progress.c \
            code/base/error.%

PROGRAMS := $(basename $(notdir $(wildcard code/programs/*.c)))

files_in   = $(sort $(wildcard $(1:%=code/%.[ch]) $(filter %.h,$(1:%=code/%))))
objects_of = $(patsubst %.c,$(BUILD)/obj/%.o,$(filter %.c,$1))
libs_of    = $(if $(filter code/graph/read.c,$1),$(READER_LIBS)) \
             $(if $(filter code/orders/count% code/orders/orientations%,$1),-lgmp) \
             $(if $(filter code/fit/%,$1),-lgsl -lgslcblas) \
             $(if $(filter code/theory/transfer.c,$1),-llapacke -lblas) -lm
# The files of a program: all that it is linked from, and those that can change its output.
linked_in  = code/programs/$1.c code/corrugate.h code/cli/cli.h \
             $(call files_in,$(subst GRAPH,$(INPUT),$(call parts_of,$1)))
sources_of = code/programs/$1.c $(filter-out $(SPEAKERS),$(call files_in,$(subst GRAPH,graph/graph,$(call parts_of,$1))))

# Every product is renamed into place, so that an interrupted one never passes for finished.
LINK = $(CC) -fopenmp $(CFLAGS) $(LDFLAGS) -o $@.part $(filter %.o,$^) $1 $(LDLIBS) && mv $@.part $@

.PHONY: programs clean FORCE
programs: $(PROGRAMS:%=$(BIN)/corrugate-%)

$(BIN)/corrugate-%: $$(call objects_of,$$(call linked_in,$$*)) | $(BIN)/.
	@echo "link $@" && $(call LINK,$(call libs_of,$(call linked_in,$*)))

$(BUILD)/obj/%.o: %.c $(BUILD)/compiler | $$(@D)/.
	@$(COMPILE) -pipe -MMD -MP -MT $@ -MF $@.d.part -c $< -o $@.part && mv $@.d.part $@.d && mv $@.part $@

$(BUILD)/%/.:
	@mkdir -p $@

# Another compiler, or other flags, make every object anew.
export COMPILED_BY := $(strip $(firstword $(PROBED)) $(COMPILE) $(LDFLAGS))
ifneq ($(COMPILED_BY),$(if $(wildcard $(BUILD)/compiler),$(shell cat $(BUILD)/compiler)))
$(BUILD)/compiler: FORCE
	@mkdir -p $(@D) && printf '%s\n' "$$COMPILED_BY" >$@
endif

clean:
	rm -rf $(BUILD) data/shards data/graphs paper/paper.pdf* figures/*.pdf figures/*.record figures/*.part
	find data -maxdepth 1 -type f ! -name published.tsv \( -name '*.tsv*' -o -name '*.tex*' \) -delete

-include $(wildcard $(BUILD)/obj/*/*/*.d)
