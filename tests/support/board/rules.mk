# Programs that run the board in-process. They are not sanitized, as they simulate many seconds.
$(BUILD)/programs/%: $(call objects_of,$(HOST),tests/support/board) $(BOARD_OBJECTS) $(HOST)/libicelcd.a
	$(call link_program,$(BOARD_LIBS))
