all: $(BUILD)/bin/lcdsim

$(LCDSIM_OBJECTS): | $(BOARD_HEADERS)

$(BUILD)/bin/lcdsim: $(LCDSIM_OBJECTS) $(BOARD_OBJECTS) $(HOST)/libicelcd.a
	$(call link_program,$(LCDSIM_LIBS))
