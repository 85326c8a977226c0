# lcdcheck needs only the host's C compiler and libraries. The tests run a sanitized twin.
all: $(LCDCHECK)

$(LCDCHECK): $(call objects_of,$(HOST),sim/cli/lcdcheck) $(HOST)/libicelcd.a
$(LCDCHECK_SANITIZED): $(call objects_of,$(SANITIZED),sim/cli/lcdcheck) $(SANITIZED)/libicelcd.a
$(LCDCHECK) $(LCDCHECK_SANITIZED):
	$(call say,LINK,$@)
	@mkdir -p $(@D)
	$(Q)$(CC) $(if $(filter $(LCDCHECK),$@),$(LDFLAGS),$(SANITIZERS)) $^ $(HOST_LIBS) -o $@
