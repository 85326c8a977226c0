STORAGE_ON_HOST := $(patsubst %,$(SANITIZED)/firmware/device/storage/%.o,records spi_flash)
$(STORAGE_ON_HOST) $(call objects_of,$(SANITIZED),tests/firmware/storage): private HOST_CPPFLAGS += -Ifirmware/device -DSPI_EXTERNAL_PINS
$(BUILD)/tests/storage: $(STORAGE_ON_HOST) $(patsubst %,$(SANITIZED)/sim/board/parts/%.o,flash_cells flash_chip)
