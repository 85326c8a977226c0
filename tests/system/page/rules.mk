needs-page: $(PAGE) $(LCDCHECK)
$(BUILD)/tests/page: $(SANITIZED)/sim/cli/page/seam/ini.o
