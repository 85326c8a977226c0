needs-cli: $(LCDCHECK) $(LCDCHECK_SANITIZED) $(PACKAGES)/rplcd.installed
