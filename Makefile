# `make help` lists the targets. Each folder keeps its own rules in a rules.mk.
VERSION := 0.1.0

BUILD     := build
GENERATED := $(BUILD)/generated

.DEFAULT_GOAL := all
.DELETE_ON_ERROR:
.SECONDARY:
MAKEFLAGS += --no-builtin-rules --no-print-directory

# Recipes print one short line each; V=1 shows the commands instead.
Q   := $(if $(V),,@)
say  = $(if $(V),,@printf '  %-8s %s\n' '$1' '$2' >&2)

# The files named like $2 under the folders $1, at any depth.
find_files = $(sort $(shell find $(wildcard $1) /dev/null -name '$2'))

include constraints/setup.mk

ifneq ($(filter setup%,$(MAKECMDGOALS)),)
# The other rules look at the installed tools, so they are read by a second make, after setup.
LATER_GOALS := $(filter-out setup%,$(MAKECMDGOALS))
.PHONY: $(LATER_GOALS) after-setup
$(LATER_GOALS): after-setup ; @:
after-setup: $(filter setup%,$(MAKECMDGOALS))
	@$(MAKE) $(LATER_GOALS)
else
ifeq ($(filter -j%,$(MAKEFLAGS) $(shell echo "$$MAKEFLAGS")),)
MAKEFLAGS += -j$(shell nproc)
endif

.PHONY: all help clean
all: ## Build lcdsim, lcdcheck and the firmware

include rtl/rules.mk sim/rules.mk firmware/rules.mk tests/rules.mk

help: ## List the targets
	@awk -F ':.*## ' '/^[a-z][a-z-]*:.*## / { printf "  make %-17s %s\n", $$1, $$2 }' $(MAKEFILE_LIST:%.d=)

clean: ## Delete what was built, but keep the downloads
	rm -rf $(filter-out $(BUILD)/packages,$(wildcard $(BUILD)/*))

-include $(shell find $(BUILD) \( -name packages -o -name verilated -o -name coverage \) -prune -o -type f -name '*.d' -print 2>/dev/null)
endif
