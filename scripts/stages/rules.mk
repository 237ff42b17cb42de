# From the statements in $(PIPELINE) to rules. `plan` has the planner write them into
# build/plan/rules.mk, which the next run of make includes. scripts/README.md explains statements.

PLAN := $(BUILD)/plan
ROOT := $(if $(filter quick,$(PROFILE)),$(BUILD)/quick/)
DATA := $(ROOT)data
FIGS := $(ROOT)figures
ifdef STUDY
DATA := $(ROOT)data/studies/$(STUDY_NAME)
FIGS := $(DATA)
endif
export PLAN DATA FIGS

# For the records: what the command line changed.
is_given = $(filter command,$(origin $1))
export SETTINGS := PROFILE=$(PROFILE) $(foreach name,$(PARAMETERS) LATTICE ERROR,$(if $(call is_given,$(name)),$(name)='$($(name))'))

# The planner learns each program's sources from a statement of its own.
define program

program $1
  sources: $(call sources_of,$1)
  inert: $(filter-out $(call sources_of,$1),$(call linked_in,$1))
endef

# $(call figure, NAME, SCRIPT, TABLE...) is another way to write a figure's statement.
figure = figure $1 script: $2 from: $3

.PHONY: plan
plan audit provenance site: export STATEMENTS = $(PIPELINE)$(foreach name,$(PROGRAMS),$(call program,$(name)))

plan:
	+@scripts/plan/prepare

ifdef PLANNED
include $(PLAN)/rules.mk
endif
