# Installing, and the source tarball. lcdsim finds its demos, and lcdrun and pkg-config the bindings, by relative
# paths. All other data is compiled in, so an installed tree may be moved as a whole.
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

# Copies these paths from under $(BUILD), links as links.
define install_built
$(call say,INSTALL,PREFIX/$(firstword $1) and more)
$(Q)for file in $1; do \
    if [ -L $(BUILD)/$$file ]; then ln -sf $$(readlink $(BUILD)/$$file) $(INSTALL_ROOT)/$$file; \
    else install -D -m 644 $(BUILD)/$$file $(INSTALL_ROOT)/$$file; fi || exit; \
done
endef

.PHONY: install install-lcdcheck install-library uninstall dist
install: all install-library ## Install all the programs and the library under PREFIX= (and DESTDIR=)
	$(call install_built,$(VERILATED_FILES))
	$(call install_files,bin,$(BUILD)/bin/lcdsim,755)
	$(call install_files,share/man/man1,docs/man/lcdsim.1)
	$(call install_files,share/icelcd/demo,$(DEMO_FIRMWARE))

install-lcdcheck: $(BUILD)/bin/lcdcheck ## Install lcdcheck alone, which needs no FPGA or RISC-V tool
	$(call install_files,bin,$<,755)
	$(call install_files,share/man/man1,docs/man/lcdcheck.1)
	$(call install_files,share/doc/icelcd,$(MANUAL))

install-library: install-lcdcheck $(LCDRUN) $(BINDINGS) ## Install lcdcheck, lcdrun, the library and its bindings
	$(call install_built,$(LIBRARY_FILES) $(BINDING_FILES))
	$(call install_files,bin,$(LCDRUN),755)
	$(call install_files,share/man/man1,docs/man/lcdrun.1)

uninstall: ## Remove what was installed under PREFIX= (and DESTDIR=)
	$(Q)rm -f $(call installed,bin,lcdsim lcdcheck lcdrun) $(call installed,share/man/man1,lcdsim.1 lcdcheck.1 lcdrun.1) \
	    $(addprefix $(INSTALL_ROOT)/,$(LIBRARY_FILES) $(BINDING_FILES) $(VERILATED_FILES)) \
	    $(call installed,share/icelcd/demo,$(DEMO_FIRMWARE)) $(call installed,share/doc/icelcd,$(MANUAL))
	$(Q)rm -rf $(INSTALL_ROOT)/share/icelcd/python/icelcd/__pycache__
	$(Q)for folder in lib/icelcd $(addprefix share/,icelcd/python/icelcd icelcd/python icelcd/demo icelcd doc/icelcd); do \
	    [ ! -d $(INSTALL_ROOT)/$$folder ] || rmdir --ignore-fail-on-non-empty $(INSTALL_ROOT)/$$folder; \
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
