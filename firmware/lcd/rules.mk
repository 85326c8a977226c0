include firmware/lcd/text/rules.mk
