PYTHON ?= python3
BIN := .venv/bin
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check

.PHONY: run install install-dev models test test-rasa lint rasa lock

run: install
	$(BIN)/ugyelet serve $(ARGS)

install: .venv/installed

install-dev: .venv/dev-installed

# The shipped examples alone, whatever .env says. Without this, the first test or server trains them.
models: install
	scratch="$$(mktemp -d)" && cd "$$scratch" && "$(CURDIR)/$(BIN)/ugyelet" train; status=$$?; rm -rf "$$scratch"; exit $$status

test: .venv/dev-installed
	$(BIN)/pytest $(ARGS)

test-rasa: .venv/dev-installed rasa
	$(BIN)/pytest -m 'rasa and not thorough' $(ARGS)

lint: .venv/dev-installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

rasa: .venv-rasa/installed

.venv/installed: requirements/runtime.txt pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Ügyelet needs Python 3.11 or later: make PYTHON=python3.11")'
	@echo "Installing into .venv; this takes a few minutes the first time."
	$(PYTHON) -m venv .venv
	$(PIP) -r requirements/runtime.txt
	$(PIP) --no-deps --editable .
	@touch $@

# huspacy pins a `packaging` that pytest cannot use, and its loader works without the pin.
.venv/dev-installed: .venv/installed requirements/dev.txt
	$(PIP) -r requirements/dev.txt
	$(PIP) --no-deps huspacy==0.12.1
	@touch $@

.venv-rasa/installed: requirements/rasa.txt
	@echo "Installing Rasa into .venv-rasa; it takes 2.6 GB."
	python="$$(sh requirements/find-python.sh 3.10)" && "$$python" -m venv .venv-rasa
	.venv-rasa/bin/python -m pip install --quiet --disable-pip-version-check --no-deps -r requirements/rasa.txt
	@touch $@

# Pins the versions anew. Needs uv.
COMPILE := uv pip compile --quiet --no-header --no-annotate
lock:
	$(COMPILE) --universal --python-version 3.11 pyproject.toml -o requirements/runtime.txt
	$(COMPILE) --universal --python-version 3.11 pyproject.toml --extra dev -c requirements/runtime.txt -o requirements/dev.txt
	$(COMPILE) --universal --python-version 3.10 requirements/rasa.in -o requirements/rasa.txt
