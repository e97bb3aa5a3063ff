VENV ?= .venv
NEW_ENOUGH = import sys; sys.exit(sys.version_info < (3, 11))
# Asked from outside the checkout, because pyenv would insist on the hosts' version in .python-version.
PYTHON ?= $(shell cd / && for name in python3 python3.15 python3.14 python3.13 python3.12 python3.11 python; do \
	$$name -c '$(NEW_ENOUGH)' 2>/dev/null && $$name -c 'import shlex, sys; print(shlex.quote(sys.executable))' && break; done)
CHECK_PYTHON = $(or $(PYTHON),false) -c '$(NEW_ENOUGH)' 2>/dev/null || { \
	echo "Evenhand needs Python 3.11 or newer. Install it, or name it: make PYTHON=/path/to/python3" >&2; \
	exit 1; }
INSTALL = $(VENV)/bin/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt
PYTEST = $(VENV)/bin/pytest --numprocesses auto --maxprocesses 8 --dist worksteal

# Some images set this. Every process that a test starts would then compile its imports anew.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: run test test-slow test-all lint install install-test install-dev check-servers

run: install
	@exec $(VENV)/bin/evenhand run

# Every feature on every platform, on SQLite. tests/suites.py says which tests are slow.
test: install-test
	$(PYTEST) -m 'not slow' $(ARGS)

# PostgreSQL, PgBouncer, the faults and the packaging.
test-slow: check-servers install-dev
	$(PYTEST) -m slow $(ARGS)

test-all: check-servers install-dev
	$(PYTEST) $(ARGS)

lint: install-dev
	$(VENV)/bin/ruff check .
	$(VENV)/bin/ruff format --check .
	$(VENV)/bin/mypy
	$(VENV)/bin/lint-imports

install: $(VENV)/.installed
install-test: $(VENV)/.installed-test
install-dev: $(VENV)/.installed-dev

check-servers:
	@$(CHECK_PYTHON)
	@$(PYTHON) -I tests/rigs/servers.py

$(VENV)/bin/pip:
	@$(CHECK_PYTHON)
	@$(PYTHON) -m venv $(VENV)

$(VENV)/.installed: pyproject.toml constraints.txt | $(VENV)/bin/pip
	@echo "Installing Evenhand into $(VENV) ..." >&2
	@$(INSTALL) --editable . >&2
	@touch $@

# The tests import a small part of what is installed, and Python compiles that part when they do.
$(VENV)/.installed-test: pyproject.toml constraints.txt | $(VENV)/bin/pip
	@echo "Installing Evenhand and what its tests need into $(VENV) ..." >&2
	@$(INSTALL) --no-compile --editable '.[test]' >&2
	@touch $@ $(VENV)/.installed

$(VENV)/.installed-dev: pyproject.toml constraints.txt | $(VENV)/bin/pip
	@echo "Installing Evenhand and its development tools into $(VENV) ..." >&2
	@$(INSTALL) --editable '.[dev]' >&2
	@touch $@ $(VENV)/.installed-test $(VENV)/.installed
