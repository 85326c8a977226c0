# lcdrun finds the bindings beside its own folder.
all: $(LCDRUN)

$(LCDRUN): $(call objects_of,$(HOST),sim/cli/lcdrun) $(call stand_in_objects,$(HOST)) $(HOST)/libicelcd.a | $(BINDINGS)
	$(call link_program)
