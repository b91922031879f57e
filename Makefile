# Every target sets up what it needs in .venv.
PYTHON ?= python3
BIN := .venv/bin
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check
SOURCES := $(shell find cliquetool -name __pycache__ -prune -o -print)
CXX_FILES := $(filter %.cpp %.hpp,$(SOURCES))

# Prints one list of requirements from pyproject.toml.
requirements = $(BIN)/python -c 'import tomllib; \
	print(*tomllib.load(open("pyproject.toml", "rb"))$(1), sep="\n")'

.PHONY: demo test lint format bench reproduce install clean
.PRECIOUS: .venv/.extra-%

demo: install
	$(BIN)/cliquetool enumerate --algorithm cliques examples/tomita.txt
	$(BIN)/cliquetool enumerate examples/genes.csv | $(BIN)/cliquetool decode

test: install .venv/.extra-test
	$(BIN)/python -m pytest -n auto
	CLIQUETOOL_KERNEL=portable $(BIN)/python -m pytest -n auto -m both_kernels

lint: install .venv/.extra-lint
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	@$(BIN)/clang-format --dry-run --Werror $(CXX_FILES)
	$(BIN)/python .ci/tidy.py

format: .venv/.extra-lint
	$(BIN)/ruff check --fix-only --quiet
	$(BIN)/ruff format --quiet
	@$(BIN)/clang-format -i $(CXX_FILES)

bench: install .venv/.extra-bench
	$(BIN)/python -m benchmarks $(ARGS)

reproduce: install
	$(BIN)/python -m benchmarks.reproduce $(ARGS)

install: .venv/.installed

clean:
	rm -rf .venv build dist

.venv/.build-tools: pyproject.toml
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	@$(call requirements,["build-system"]["requires"]) > $@.txt
	$(PIP) -r $@.txt cmake ninja
	@touch $@

.venv/.extra-%: .venv/.build-tools
	@$(call requirements,["project"]["optional-dependencies"]["$*"]) > $@.txt
	$(PIP) -r $@.txt
	@touch $@

# A real install, so that tests and benchmarks meet what users get. The build folder is kept, so
# only what changed is compiled again.
.venv/.installed: .venv/.build-tools $(SOURCES)
	@echo "Building cliquetool; the first time takes a minute or two."
	PATH="$(CURDIR)/$(BIN):$$PATH" $(PIP) --no-build-isolation --config-settings=build-dir=build/kernel .
	@touch $@
