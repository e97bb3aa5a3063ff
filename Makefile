VENV ?= .venv
NEW_ENOUGH = import sys; sys.exit(sys.version_info < (3, 11))
# Asked from outside the checkout, because pyenv would insist on the hosts' version in .python-version.
PYTHON ?= $(shell cd / && for name in python3 python3.15 python3.14 python3.13 python3.12 python3.11 python; do \
	$$name -c '$(NEW_ENOUGH)' 2>/dev/null && $$name -c 'import shlex, sys; print(shlex.quote(sys.executable))' && break; done)
INSTALL = $(VENV)/bin/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt

.PHONY: run test lint install install-dev

run: install
	@exec $(VENV)/bin/evenhand run

test: install-dev
	$(VENV)/bin/pytest --numprocesses auto --maxprocesses 8 $(ARGS)

lint: install-dev
	$(VENV)/bin/ruff check .
	$(VENV)/bin/ruff format --check .
	$(VENV)/bin/mypy
	$(VENV)/bin/lint-imports

install: $(VENV)/.installed
install-dev: $(VENV)/.installed-dev

$(VENV)/bin/pip:
	@$(or $(PYTHON),false) -c '$(NEW_ENOUGH)' 2>/dev/null || { \
		echo "Evenhand needs Python 3.11 or newer. Install it, or name it: make PYTHON=/path/to/python3" >&2; \
		exit 1; }
	@$(PYTHON) -m venv $(VENV)

$(VENV)/.installed: pyproject.toml constraints.txt | $(VENV)/bin/pip
	@echo "Installing Evenhand into $(VENV) ..." >&2
	@$(INSTALL) --editable . >&2
	@touch $@

$(VENV)/.installed-dev: pyproject.toml constraints.txt | $(VENV)/bin/pip
	@echo "Installing Evenhand and its development tools into $(VENV) ..." >&2
	@$(INSTALL) --editable '.[dev]' >&2
	@touch $@ $(VENV)/.installed
