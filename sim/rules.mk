# The host's C. Every source is compiled into $(HOST) for the programs and into $(SANITIZED) for the tests.
HOST      := $(BUILD)/host
SANITIZED := $(BUILD)/sanitized

WARNINGS      := -Wall -Wextra -Werror -Wshadow -Wstrict-prototypes -Wmissing-prototypes
CFLAGS        ?= -O2 -g
SANITIZERS    := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all
HOST_CPPFLAGS := -Isim -I$(GENERATED) -D_XOPEN_SOURCE=700 -D_GNU_SOURCE -DICELCD_VERSION='"$(VERSION)"'
HOST_LIBS     := -Wl,--as-needed -lzip -lpng -linih -ljansson -lm

$(HOST)/%.o: %.c
	$(call say,CC,$<)
	@mkdir -p $(@D)
	$(Q)$(CC) -std=c11 $(WARNINGS) $(HOST_CPPFLAGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c $< -o $@

$(SANITIZED)/%.o: %.c
	$(call say,CC,$< (sanitized))
	@mkdir -p $(@D)
	$(Q)$(CC) -std=c11 $(WARNINGS) $(HOST_CPPFLAGS) $(SANITIZERS) -MMD -MP -c $< -o $@

# The library that lcdsim, lcdcheck and the tests share. It needs no FPGA or RISC-V tool.
LIBRARY_SOURCES := $(call find_files,$(addprefix sim/,base spec bus model infer check capture report library cli/common),*.c)

include $(wildcard sim/*/rules.mk sim/cli/*/rules.mk)

$(HOST)/libicelcd.a: $(LIBRARY_SOURCES:%.c=$(HOST)/%.o)
$(SANITIZED)/libicelcd.a: $(LIBRARY_SOURCES:%.c=$(SANITIZED)/%.o)
%/libicelcd.a:
	$(Q)rm -f $@ && $(AR) qcs $@ $^

define link_program
$(call say,LINK,$@)
@mkdir -p $(@D)
$(Q)$(CC) $(LDFLAGS) $(filter %.o,$^) $(filter %.a,$^) $(HOST_LIBS) $1 -o $@
endef

# Each file in sim/tools is a small program that the build or a report runs.
$(BUILD)/tools/%: $(HOST)/sim/tools/%.o $(HOST)/libicelcd.a
	$(call link_program)

# The bitstream hangs on this one, so it must not be relinked with every change to the library.
$(BUILD)/tools/regmap: $(HOST)/sim/tools/regmap.o
	$(call link_program)
