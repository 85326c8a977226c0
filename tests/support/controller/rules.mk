$(BUILD)/verilated/controller/controller.o: $(LCD_RTL) $(CONTROLLER_WRAPPER)
	$(call verilate_controller,$(LCD_RTL))
