# Installing, and the source tarball. lcdsim finds its demos relative to itself, and all other data is
# compiled in, so an installed tree may be moved as a whole.
PREFIX  ?= /usr/local
DESTDIR ?=

# Not every shell expands the ~ in PREFIX=~/.local.
INSTALL_ROOT = $(call quoted,$(DESTDIR)$(if $(filter ~/%,$(PREFIX)),$(patsubst ~/%,$(HOME)/%,$(PREFIX)),$(PREFIX)))
MANUAL       = LICENSE $(wildcard docs/*.md)

# Installs the files $2 in the folder $1, with mode $3.
define install_files
$(call say,INSTALL,PREFIX/$1)
$(Q)install -D -m $(or $3,644) -t $(INSTALL_ROOT)/$1 $2
endef

installed = $(foreach file,$(notdir $2),$(INSTALL_ROOT)/$1/$(file))

.PHONY: install install-lcdcheck uninstall dist
install: all install-lcdcheck ## Install lcdsim and lcdcheck under PREFIX= (and DESTDIR=)
	$(call install_files,bin,$(BUILD)/bin/lcdsim,755)
	$(call install_files,share/man/man1,docs/man/lcdsim.1)
	$(call install_files,share/icelcd/demo,$(DEMO_FIRMWARE))

install-lcdcheck: $(BUILD)/bin/lcdcheck ## Install lcdcheck alone, which needs no FPGA or RISC-V tool
	$(call install_files,bin,$<,755)
	$(call install_files,share/man/man1,docs/man/lcdcheck.1)
	$(call install_files,share/doc/icelcd,$(MANUAL))

uninstall: ## Remove what was installed under PREFIX= (and DESTDIR=)
	$(Q)rm -f $(call installed,bin,lcdsim lcdcheck) $(call installed,share/man/man1,lcdsim.1 lcdcheck.1) \
	    $(call installed,share/icelcd/demo,$(DEMO_FIRMWARE)) $(call installed,share/doc/icelcd,$(MANUAL))
	$(Q)for folder in icelcd/demo icelcd doc/icelcd; do \
	    [ ! -d $(INSTALL_ROOT)/share/$$folder ] || rmdir --ignore-fail-on-non-empty $(INSTALL_ROOT)/share/$$folder; \
	done

# In a clone, the files that git tracks, as they are now. In an unpacked tarball, all but the build.
dist: ## Pack the sources as build/icelcd-VERSION.tar.gz
	$(call say,TAR,$(TARBALL))
	@mkdir -p $(BUILD)
	$(Q)if [ -e .git ]; then git ls-files -z; else find . \( -path ./build -o -path ./$(BUILD) \) -prune -o ! -type d -printf '%P\0'; fi \
	    > $(TARBALL).list
	$(Q)LC_ALL=C sort -z $(TARBALL).list | tar --null --files-from - --transform 's,^,icelcd-$(VERSION)/,S' \
	    --owner 0 --group 0 --numeric-owner --mode u+w,go-w,a+rX -czf $(TARBALL).part
	$(Q)mv $(TARBALL).part $(TARBALL) && rm $(TARBALL).list
