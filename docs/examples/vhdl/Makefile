# `make PERIOD_NS=80` plants a bug: a clock that is faster than the design was written for.
OUT       ?= build
PERIOD_NS ?= 250

export LD_LIBRARY_PATH := $(shell pkg-config --variable=libdir icelcd)

.PHONY: ghdl
ghdl:
	mkdir -p $(OUT)
	ghdl -a --std=08 --workdir=$(OUT) $(shell pkg-config --variable=vhdl icelcd) lcd_driver.vhd bench.vhd
	ghdl -r --std=08 --workdir=$(OUT) bench -gPERIOD_NS=$(PERIOD_NS)
