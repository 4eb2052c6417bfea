PYTHON ?= python3
VENV ?= .venv
CORES ?= all
BIN := $(abspath $(VENV))/bin
export PATH := $(BIN):$(PATH)

.PHONY: install run test test-slow test-all lint lint-js benchmark calibration pins

install: $(VENV)/.installed

$(VENV)/.installed: pyproject.toml envs/requirements.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Glossina needs Python 3.11 or newer: make PYTHON=python3.12")'
	test -x "$(BIN)/python" || $(PYTHON) -m venv "$(VENV)"
	"$(BIN)/python" -m pip install --quiet --requirement envs/requirements.txt
	"$(BIN)/python" -m pip install --quiet --no-deps --editable .
	touch "$@"

run: install
	"$(BIN)/snakemake" --cores $(CORES)

lint: install
	"$(BIN)/ruff" check .
	"$(BIN)/ruff" format --check .
	"$(BIN)/mypy"
	"$(BIN)/snakefmt" --check Snakefile workflow/rules workflow/src/glossina/studies/*/rules.smk
	"$(BIN)/lint-imports"
	"$(BIN)/snakemake" --lint

test: lint
	"$(BIN)/pytest" --numprocesses 2 --dist loadfile -m "not slow"

test-slow: install
	"$(BIN)/pytest" --numprocesses 2 --dist loadfile -m slow

test-all: test test-slow

lint-js:
	npx --yes eslint@9.39.1 .

# By hand, on an idle machine.
benchmark: install
	"$(BIN)/python" -m pip install --quiet --constraint envs/requirements.txt diffrax jax
	"$(BIN)/pytest" -s tests/benchmarks

calibration: install
	"$(BIN)/pytest" -s tests/calibration

# Needs uv. Covers every supported Python and writes no index address.
pins:
	uv pip compile pyproject.toml --extra test --universal --python-version 3.11 --upgrade \
		--no-header --no-annotate --quiet --output-file envs/requirements.txt
