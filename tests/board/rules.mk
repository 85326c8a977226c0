$(BUILD)/tests/board: $(patsubst %,$(SANITIZED)/sim/board/%.o,connector fault flash_chip i2c_wires schedule serial_line skip)
$(patsubst %.c,$(SANITIZED)/%.o,$(wildcard tests/board/*.c)): | $(BOARD_HEADERS)
