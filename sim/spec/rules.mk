# The data in constraints/ is compiled in, so that the programs work from any directory.
SPEC_FOLDERS := constraints/fonts constraints/panels constraints/timing
SPEC_DATA    := $(sort $(wildcard constraints/fonts/*.charmap constraints/fonts/*.glyphs constraints/fonts/look-alikes.txt \
                                  constraints/panels/*.panel constraints/timing/*.timing))

# A folder's time changes when a file appears or goes.
$(GENERATED)/data_files.c: $(SPEC_DATA) $(SPEC_FOLDERS) sim/spec/rules.mk
	$(call say,EMBED,$(SPEC_FOLDERS))
	@mkdir -p $(@D)
	$(Q){ echo '#include "spec/data_file.h"'; \
	    echo 'const struct data_file data_files[] = {'; \
	    for path in $(SPEC_DATA); do \
	        file=$${path##*/}; \
	        printf '{"%s", "%s", "' $$path $${file%.*}; \
	        printf '\\%s' $$(od -An -v -to1 $$path) n; \
	        echo '"},'; \
	    done; \
	    echo '{0}};'; } > $@
