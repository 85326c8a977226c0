LCDCHECK           := $(BUILD)/bin/lcdcheck
LCDCHECK_SANITIZED  = $(SANITIZED)/lcdcheck

LCDRUN := $(BUILD)/bin/lcdrun

# Verilator's own library takes longer to compile than a design does, so lcdrun has one ready, and its version.
VERILATED_FILES := lib/icelcd/verilated.a lib/icelcd/verilated.version

LCDSIM_OBJECTS = $(call objects_of,$(HOST),sim/cli/lcdsim)
LCDSIM_LIBS    = $(BOARD_LIBS) -lncursesw

PAGE := $(BUILD)/lcdcheck.html
