include sim/cli/lcdcheck.mk
