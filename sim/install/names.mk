TARBALL := $(BUILD)/icelcd-$(VERSION).tar.gz
