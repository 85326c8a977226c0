LCDCHECK           := $(BUILD)/bin/lcdcheck
LCDCHECK_SANITIZED  = $(SANITIZED)/lcdcheck

LCDRUN := $(BUILD)/bin/lcdrun

LCDSIM_OBJECTS = $(call objects_of,$(HOST),sim/cli/lcdsim)
LCDSIM_LIBS    = $(BOARD_LIBS) -lncursesw

PAGE := $(BUILD)/lcdcheck.html
