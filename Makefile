# `make help` lists the targets. A folder keeps its rules in a rules.mk, and the variables that other folders use
# in a names.mk. Every names.mk is read before any rules.mk, and beyond that the order does not matter: so a
# names.mk takes from another only through `=`, and a rules.mk takes nothing from another.
VERSION := 0.2.0

BUILD     := build
GENERATED := $(BUILD)/generated

.DEFAULT_GOAL := all
.DELETE_ON_ERROR:
.SECONDARY:
MAKEFLAGS += --no-builtin-rules --no-print-directory

# Recipes print one short line each; V=1 shows the commands instead.
Q   := $(if $(V),,@)
say  = $(if $(V),,@printf '  %-8s %s\n' '$1' '$2' >&2)

quoted = '$(subst ','\'',$1)'

# The files named like $2 under the folders $1, at any depth.
find_files = $(sort $(shell find $(wildcard $1) /dev/null -name '$2'))

include constraints/setup.mk

ifneq ($(filter setup%,$(MAKECMDGOALS)),)
# The other rules look at the installed tools, so they are read by a second make, after setup.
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

# `make lint` sets INCLUDE_ORDER=reversed, to show that it makes no difference.
INCLUDE_ORDER := strip
reversed       = $(if $1,$(call reversed,$(wordlist 2,$(words $1),$1)) $(firstword $1))
makefiles      = $(call $(INCLUDE_ORDER),$(foreach top,rtl sim firmware tests docs, \
                     $(wildcard $(top)/$1) $(call find_files,$(top)/*/,$1)))
include $(call makefiles,names.mk)
include $(call makefiles,rules.mk)

help: ## List the targets
	@awk -F ':.*## ' '/^[a-z][a-z-]*:.*## / { printf "  make %-17s %s\n", $$1, $$2 }' $(MAKEFILE_LIST:%.d=)

clean: ## Delete what was built, but keep the downloads
	rm -rf $(filter-out $(BUILD)/packages,$(wildcard $(BUILD)/*))

-include $(shell find $(BUILD) \( -name packages -o -name verilated -o -name coverage \) -prune -o -type f -name '*.d' -print 2>/dev/null)
endif
