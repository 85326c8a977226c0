$(BUILD)/tests/library: $(call handle_objects,$(SANITIZED))
needs-library: $(LCDCHECK_SANITIZED)
