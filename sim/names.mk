# The host's C. Every source is compiled into $(HOST) for the programs and into $(SANITIZED) for the tests.
HOST      := $(BUILD)/host
SANITIZED := $(BUILD)/sanitized

# A newer tool's warning must not stop a user's build. CI sets WERROR=1, and then it does.
WARNINGS      := -Wall -Wextra $(if $(filter 1,$(WERROR)),-Werror) -Wshadow -Wstrict-prototypes -Wmissing-prototypes
VERILATOR     := verilator $(if $(filter 1,$(WERROR)),,-Wno-fatal)
CFLAGS        ?= -O2 -g
SANITIZERS    := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all
HOST_CPPFLAGS := -Isim -I$(GENERATED) -D_XOPEN_SOURCE=700 -D_GNU_SOURCE -DICELCD_VERSION='"$(VERSION)"'
HOST_LIBS     := -Wl,--as-needed -lzip -lz -llz4 -lpng -linih -ljansson -lgif -lm

# The rooms of sim/. Each may include only from itself and those before it, which `make lint` checks.
ROOMS := base spec bus model infer check capture report session library board cli tools

# The archive that the programs, libicelcd and the tests share. It needs no FPGA or RISC-V tool.
LIBRARY_SOURCES := $(call find_files,$(addprefix sim/,$(filter-out library board cli tools,$(ROOMS)) cli/common),*.c) \
                   $(GENERATED)/data_files.c

# The objects, in the tree $1, of the C files under the folders $2.
objects_of = $(patsubst %.c,$1/%.o,$(call find_files,$2,*.c))

define link_program
$(call say,LINK,$@)
@mkdir -p $(@D)
$(Q)$(CC) $(LDFLAGS) $(filter %.o,$^) $(filter %.a,$^) $(HOST_LIBS) $1 -o $@
endef
