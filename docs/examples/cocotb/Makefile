# Needs cocotb 2 and icelcd in Python. `make PERIOD_NS=80` plants a bug: a clock that is faster than the design
# was written for.
OUT       ?= build
PERIOD_NS ?= 250
export PERIOD_NS

SIM                 := icarus
SIM_BUILD           := $(OUT)
VERILOG_SOURCES     := ../verilog/lcd_driver.v
COCOTB_TOPLEVEL     := lcd_driver
COCOTB_TEST_MODULES := test_lcd
COCOTB_RESULTS_FILE := $(OUT)/results.xml

include $(shell cocotb-config --makefiles)/Makefile.sim
