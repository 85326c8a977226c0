# What the project needs from outside: Debian packages, and PyPI packages pinned by hash.

package_list = $(shell sed -n '/^\[$1\]/,/^$$/s/^\([a-z0-9][^ ]*\).*/\1/p' constraints/packages/debian.txt)

# Installs those of the Debian packages $1 that are missing.
define install_packages
@if ! grep -qx 'ID=debian' /etc/os-release 2>/dev/null || ! grep -qx 'VERSION_ID="12"' /etc/os-release; then \
    echo "setup: this is not Debian 12, so no system package is installed. Install the equivalents of:"; \
    echo $1 | fold -sw 100 | sed 's/^/    /'; \
    exit 0; \
fi; \
installed=$$(dpkg-query -W -f '$${db:Status-Status} $${Package}\n' $1 2>/dev/null); \
missing=$$(for p in $1; do echo "$$installed" | grep -qxF "installed $$p" || printf ' %s' $$p; done); \
[ -n "$$missing" ] || exit 0; \
echo "setup: installing$$missing"; \
sudo=; [ "$$(id -u)" = 0 ] || sudo=sudo; \
$$sudo apt-get update -qq && \
$$sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $$missing >/dev/null
endef

# constraints/packages/NAME.pip is installed under $(PACKAGES)/NAME, for this checkout alone.
PACKAGES   := $(BUILD)/packages
PIP_STAMPS := $(patsubst constraints/packages/%.pip,$(PACKAGES)/%.installed,$(wildcard constraints/packages/*.pip))

$(PACKAGES)/%.installed: constraints/packages/%.pip | $(if $(filter setup,$(MAKECMDGOALS)),setup-debian)
	@echo "setup: installing" $$(sed -n 's/^\([A-Za-z][^ ]*\).*/\1/p' $<) "under $(PACKAGES)" >&2
	$(Q)rm -rf $(PACKAGES)/$*
	$(Q)PIP_ROOT_USER_ACTION=ignore python3 -m pip install --quiet --disable-pip-version-check --no-deps \
	    --no-compile --require-hashes --target $(PACKAGES)/$* -r $<
	@touch $@

.PHONY: setup setup-debian setup-lcdcheck
setup: setup-debian $(PIP_STAMPS) ## Install whatever is missing
	@:

setup-debian:
	$(call install_packages,$(foreach group,lcdcheck board tests,$(call package_list,$(group))))

setup-lcdcheck: ## Install only what lcdcheck needs
	$(call install_packages,$(call package_list,lcdcheck))
