$(BUILD)/tests/board: $(patsubst %,$(SANITIZED)/sim/board/%.o,fault schedule fpga/skip parts/flash_chip wires/connector wires/i2c_wires wires/serial_line)
