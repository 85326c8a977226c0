# lcdcheck needs only the host's C compiler and libraries. The tests run a sanitized twin.
LCDCHECK           := $(BUILD)/bin/lcdcheck
LCDCHECK_SANITIZED := $(SANITIZED)/lcdcheck
LCDCHECK_PARTS     := $(patsubst %.c,%.o,$(wildcard sim/cli/lcdcheck/*.c)) libicelcd.a

all: $(LCDCHECK)

$(LCDCHECK): $(LCDCHECK_PARTS:%=$(HOST)/%)
$(LCDCHECK_SANITIZED): $(LCDCHECK_PARTS:%=$(SANITIZED)/%)
$(LCDCHECK) $(LCDCHECK_SANITIZED):
	$(call say,LINK,$@)
	@mkdir -p $(@D)
	$(Q)$(CC) $(if $(filter $(LCDCHECK),$@),$(LDFLAGS),$(SANITIZERS)) $^ $(HOST_LIBS) -o $@
