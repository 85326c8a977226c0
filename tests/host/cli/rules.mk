needs-cli: $(LCDCHECK) $(LCDCHECK_SANITIZED) $(PACKAGES)/rplcd.installed

PYTHON_FILES = $(shell find firmware sim tests docs -name '*.py')

.PHONY: lint-python
lint: lint-python
lint-python: $(PACKAGES)/ruff.installed
	$(call say,LINT,ruff and mypy)
	$(Q)$(PACKAGES)/ruff/bin/ruff check --quiet --no-cache --line-length 110 --select E,F,W,I,B,UP,ANN $(PYTHON_FILES)
	$(Q)$(PACKAGES)/ruff/bin/ruff format --quiet --no-cache --line-length 110 --diff $(PYTHON_FILES)
	$(Q)mypy --strict --ignore-missing-imports --no-error-summary --cache-dir $(BUILD)/mypy $(PYTHON_FILES)
