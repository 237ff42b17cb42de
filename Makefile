.SECONDEXPANSION:
.SECONDARY:
MAKEFLAGS += --no-builtin-rules --no-print-directory
include scripts/stages/programs.mk
include scripts/stages/tests.mk
-include scripts/stages/transfer.mk scripts/stages/fillings.mk scripts/stages/counting.mk scripts/stages/install.mk
.PHONY: FORCE
