# Verilates $1 with options $2, and compiles it and its wrapper as one unit with options $3.
define verilate_controller
$(call say,VERILATE,$@)
@rm -rf $(@D)/model && mkdir -p $(@D)/model
$(Q)verilator --cc -O3 --x-initial unique --prefix Vcontroller --top-module lcd_controller --Mdir $(@D)/model $2 $1
$(Q)printf '#include "%s"\n' $(@D)/model/*.cpp tests/support/controller/controller.cpp > $(@D)/whole.cpp
$(Q)$(CXX) -std=c++17 -O1 $3 -I. -Itests -I$(@D)/model $(VERILATOR_INCLUDES) -c $(@D)/whole.cpp -o $@
endef

CONTROLLER_WRAPPER := tests/support/controller/controller.cpp tests/support/controller/controller.h
CONTROLLER_MODEL   ?= $(BUILD)/verilated/controller/controller.o
CONTROLLER_RUNTIME := $(patsubst %,$(BUILD)/verilated/runtime/%.o,verilated verilated_threads)

# What another suite links to run against the RTL through bench.h and bench_panel.h.
CONTROLLER_BENCH := $(patsubst %,$(SANITIZED)/tests/support/controller/%.o,bench bench_panel) $(CONTROLLER_MODEL) $(CONTROLLER_RUNTIME)
CONTROLLER_LIBS  := -lstdc++ -pthread

$(BUILD)/verilated/controller/controller.o: $(LCD_RTL) $(CONTROLLER_WRAPPER)
	$(call verilate_controller,$(LCD_RTL))

$(patsubst %.c,$(SANITIZED)/%.o,$(wildcard tests/rtl/*.c tests/support/controller/*.c)): | $(GENERATED)/lcd_regs.h
$(BUILD)/tests/rtl: $(CONTROLLER_BENCH)
$(BUILD)/tests/rtl: private TEST_LIBS += $(CONTROLLER_LIBS)
needs-rtl: $(PACKAGES)/fusesoc.installed
