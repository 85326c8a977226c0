$(FLAT_CONTROLLER): $(LCD_RTL)
	$(call say,YOSYS,$@)
	@mkdir -p $(@D)
	$(Q)yosys -q -p 'read_verilog -sv $^; blackbox lcd_ram; prep -flatten -top lcd_controller; select lcd_controller; write_rtlil -selected $@'

needs-formal: $(FLAT_CONTROLLER)

.PHONY: formal
formal: $(FLAT_CONTROLLER) ## Prove the LCD controller's rules, and show the solver's log
	$(Q)for step in base induction cover; do tests/rtl/formal/prove.sh $< $$step || exit; done
