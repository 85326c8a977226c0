needs-cli: $(LCDCHECK) $(LCDCHECK_SANITIZED) $(addprefix $(PACKAGES)/,$(addsuffix .installed,rplcd luma adafruit))
