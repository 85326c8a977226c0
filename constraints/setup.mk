# What the project needs from outside: system packages, and PyPI packages pinned by hash.

PACKAGES       := $(BUILD)/packages
SYSTEM_PACKAGES = PACKAGES=$(call quoted,$(abspath $(PACKAGES))) constraints/packages/system.sh

# `make setup GOAL` installs what GOAL needs: these groups of debian.txt, and these .pip lists. Any other goal, or
# none, needs everything.
LCDCHECK_GOALS := install-lcdcheck $(BUILD)/bin/lcdcheck
WEB_GOALS      := web
LIBRARY_GOALS  := library install-library
APP_GOALS      := sim firmware
LCDSIM_GOALS   := $(LIBRARY_GOALS) $(APP_GOALS) all install
FPGA_GOALS     := bitstream image flash

LATER_GOALS := $(filter-out setup%,$(MAKECMDGOALS))
goals_beyond = $(if $(LATER_GOALS),$(filter-out $1,$(LATER_GOALS)),everything)

SETUP_GROUPS := lcdcheck
SETUP_PIP    :=
ifneq ($(call goals_beyond,$(LCDCHECK_GOALS) $(LCDSIM_GOALS) $(FPGA_GOALS)),)
SETUP_GROUPS += web sources
endif
ifneq ($(call goals_beyond,$(LCDCHECK_GOALS) $(WEB_GOALS) $(APP_GOALS) $(FPGA_GOALS)),)
SETUP_GROUPS += bindings
endif
ifneq ($(call goals_beyond,$(LCDCHECK_GOALS) $(WEB_GOALS) $(LIBRARY_GOALS)),)
SETUP_GROUPS += lcdsim
SETUP_PIP    := cpu
endif
ifneq ($(call goals_beyond,$(LCDCHECK_GOALS) $(WEB_GOALS) $(LCDSIM_GOALS)),)
SETUP_GROUPS += fpga
endif
ifneq ($(call goals_beyond,$(LCDCHECK_GOALS) $(WEB_GOALS) $(LCDSIM_GOALS) $(FPGA_GOALS)),)
SETUP_GROUPS += tests unpacked
SETUP_PIP    := $(basename $(notdir $(wildcard constraints/packages/*.pip)))
endif

# constraints/packages/NAME.pip is installed under $(PACKAGES)/NAME, for this checkout alone.
$(PACKAGES)/%.installed: constraints/packages/%.pip | $(if $(filter setup,$(MAKECMDGOALS)),setup-debian)
	@echo "setup: installing" $$(sed -n 's/^\([A-Za-z][^ ]*\).*/\1/p' $<) "under $(PACKAGES)" >&2
	$(Q)rm -rf $(PACKAGES)/$*
	$(Q)PIP_ROOT_USER_ACTION=ignore python3 -m pip install --quiet --disable-pip-version-check --no-deps \
	    --no-compile --require-hashes --target $(PACKAGES)/$* -r $<
	@touch $@

# A rule that needs a group has $(HAVE)/GROUP as an order-only prerequisite, so that what is missing is named.
HAVE := $(BUILD)/have
$(HAVE)/%: constraints/packages/debian.txt
	$(Q)$(SYSTEM_PACKAGES) check $*
	@mkdir -p $(@D) && touch $@

.PHONY: setup setup-debian setup-lcdcheck
setup: setup-debian $(SETUP_PIP:%=$(PACKAGES)/%.installed) ## Install what the goals after it need; alone, everything
	@:

setup-debian:
	$(Q)$(SYSTEM_PACKAGES) install $(SETUP_GROUPS)

setup-lcdcheck: ## Install only what lcdcheck needs
	$(Q)$(SYSTEM_PACKAGES) install lcdcheck
