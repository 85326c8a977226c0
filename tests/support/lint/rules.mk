C_FILES      = $(shell find firmware sim tests docs -name '*.[ch]' -o -name '*.cpp')
SCRIPTS      = $(wildcard .ci/run) $(call find_files,constraints firmware sim tests docs rtl,*.sh)
PYTHON_FILES = $(call find_files,firmware sim tests docs,*.py)
CLANG_FORMAT ?= clang-format-19

.PHONY: lint lint-format lint-c lint-scripts lint-python format
lint: lint-format lint-c lint-scripts lint-python ## Check the format and the layering, and lint the RTL, the C and the scripts

lint-format:
	$(call say,LINT,clang-format)
	$(Q)$(CLANG_FORMAT) --dry-run --Werror $(C_FILES)

lint-c:
	$(call say,LINT,cppcheck)
	$(Q)cppcheck --quiet --error-exitcode=1 --enable=warning,portability,performance --inline-suppr --std=c11 \
	    --suppress=normalCheckLevelMaxBranches \
	    --library=posix --library=tests/support/lint/criterion.cfg -j2 -Isim -Itests -Ifirmware \
	    -DICELCD_VERSION='"$(VERSION)"' $(filter %.c,$(C_FILES))

lint-scripts:
	$(call say,LINT,shellcheck)
	$(Q)shellcheck $(SCRIPTS)

lint-python: $(PACKAGES)/ruff.installed
	$(call say,LINT,ruff and mypy)
	$(Q)$(PACKAGES)/ruff/bin/ruff check --quiet --no-cache --line-length 110 --select E,F,W,I,B,UP,ANN $(PYTHON_FILES)
	$(Q)$(PACKAGES)/ruff/bin/ruff format --quiet --no-cache --line-length 110 --diff $(PYTHON_FILES)
	$(Q)mypy --strict --ignore-missing-imports --no-error-summary --cache-dir $(BUILD)/mypy $(PYTHON_FILES)

.PHONY: lint-javascript
lint: lint-javascript

# NODE_PATH lets a Node that is not Debian's find Debian's modules.
lint-javascript:
	$(call say,LINT,eslint)
	$(Q)NODE_PATH=/usr/share/nodejs:/usr/lib/nodejs eslint --format unix --no-eslintrc --config tests/support/lint/eslint.json \
	    $(call find_files,sim tests docs,*.js)

.PHONY: lint-includes lint-circles lint-core lint-rule-order
lint: lint-includes lint-circles lint-core lint-rule-order

lint-includes:
	$(call say,LINT,includes)
	$(Q)tests/support/lint/includes.sh $(ROOMS)

# Apps reuse one another's names, so each is looked at alone.
OWN_APP_FOLDERS := $(filter firmware/%,$(APP_FOLDERS))
HOST_OBJECTS    := $(call objects_of,$(HOST),sim)
lint-circles: $(HOST_OBJECTS) $(SOC_OBJECTS) $(ON_DEMAND_OBJECTS) $(call objects_of,$(TARGET),$(OWN_APP_FOLDERS))
	$(call say,LINT,circles)
	$(Q)status=0; circles() { tests/support/lint/circles.sh "$$@" || status=1; }; \
	circles nm $(HOST) $(HOST_OBJECTS); \
	circles $(CROSS)nm $(TARGET) $(SOC_OBJECTS) $(ON_DEMAND_OBJECTS); \
	$(foreach app,$(OWN_APP_FOLDERS),circles $(CROSS)nm $(TARGET) $(call objects_of,$(TARGET),$(app));) \
	exit $$status

lint-core: $(call objects_of,$(HOST),$(addprefix sim/,bus model infer check))
	$(call say,LINT,core)
	$(Q)tests/support/lint/core.sh $^

lint-rule-order:
	$(call say,LINT,order of the rules)
	$(Q)tests/support/lint/rule_order.sh

format: ## Format the C
	$(Q)$(CLANG_FORMAT) -i $(C_FILES)
