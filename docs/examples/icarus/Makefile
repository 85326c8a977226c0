# Simulates the driver, and fails unless its timing is legal and the screen is as in screen.txt.
# `make CLEAR_US=500` shows a failure.
LCDCHECK ?= lcdcheck
OUT      ?= build
CLEAR_US ?= 2500

.PHONY: check
check:
	mkdir -p $(OUT)
	iverilog -g2012 -P testbench.CLEAR_US=$(CLEAR_US) -o $(OUT)/testbench testbench.v lcd_text.v
	cd $(OUT) && vvp -n testbench
	$(LCDCHECK) --panel hd44780 --size 16x2 --power-on 0 --strict --expect screen.txt \
	    --junit $(OUT)/lcd.xml $(OUT)/lcd.vcd
