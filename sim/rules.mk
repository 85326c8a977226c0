# The same objects go into the shared libraries.
$(LIBRARY_SOURCES:%.c=$(HOST)/%.o): sim/rules.mk
$(HOST)/%.o: %.c
	$(call say,CC,$<)
	@mkdir -p $(@D)
	$(Q)$(CC) -std=c11 $(WARNINGS) $(HOST_CPPFLAGS) $(CPPFLAGS) $(CFLAGS) -fPIC -fvisibility=hidden -MMD -MP -c $< -o $@

$(SANITIZED)/%.o: %.c
	$(call say,CC,$< (sanitized))
	@mkdir -p $(@D)
	$(Q)$(CC) -std=c11 $(WARNINGS) $(HOST_CPPFLAGS) $(SANITIZERS) -MMD -MP -c $< -o $@

$(HOST)/libicelcd.a: $(LIBRARY_SOURCES:%.c=$(HOST)/%.o)
$(SANITIZED)/libicelcd.a: $(LIBRARY_SOURCES:%.c=$(SANITIZED)/%.o)
# Appended, not replaced, since files in different folders may share a name.
%/libicelcd.a:
	$(Q)rm -f $@ && $(AR) qcs $@ $^
