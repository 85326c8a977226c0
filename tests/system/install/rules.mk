needs-install: all

.PHONY: check-install
check-install: dist $(PACKAGES)/cpu.installed $(PACKAGES)/rplcd.installed ## Build and install from the tarball and from a clone, and try both
	$(Q)MAKEFLAGS= tests/system/install/check_install.sh $(TARBALL) $(PACKAGES)
