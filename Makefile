# Every target sets up what it needs in .venv.
PYTHON ?= python3
BIN := .venv/bin
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check
# The tests start Python many hundred times, so its bytecode is kept whatever the environment says.
PYTEST := PYTHONDONTWRITEBYTECODE= PYTHONPYCACHEPREFIX=$(CURDIR)/build/bytecode \
	$(BIN)/python -m pytest -n auto
SOURCES := $(shell find cliquetool -name __pycache__ -prune -o -print)
CXX_FILES := $(filter %.cpp %.hpp,$(SOURCES))

# Prints one list of requirements from pyproject.toml.
requirements = $(BIN)/python -c 'import tomllib; \
	print(*tomllib.load(open("pyproject.toml", "rb"))$(1), sep="\n")'

# Python is not built with a sanitizer, so its runtime must be loaded first. This needs Linux and GCC.
sanitized = PYTHONPATH=$(CURDIR)/build/$(1)/site \
	LD_PRELOAD="$$($(CXX) -print-file-name=$(2)) $$($(CXX) -print-file-name=libstdc++.so)"
ADDRESS = $(call sanitized,address,libasan.so) ASAN_OPTIONS=detect_leaks=0 PYTHONMALLOC=malloc
THREAD = $(call sanitized,thread,libtsan.so) TSAN_OPTIONS=halt_on_error=1
FLAGS_thread = -O1 -fsanitize=thread
FLAGS_address = -fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS
# libFuzzer needs Clang, and Atheris brings the runtime of both.
FUZZ_CXX ?= clang++-16
FLAGS_fuzzer = -O1 -fsanitize=address,fuzzer-no-link -D_GLIBCXX_ASSERTIONS
CMAKE_fuzzer = -DCMAKE_CXX_COMPILER=$(FUZZ_CXX)
FUZZER = PYTHONPATH=$(CURDIR)/build/fuzzer/site ASAN_OPTIONS=detect_leaks=0 PYTHONMALLOC=malloc \
	LD_PRELOAD="$$($(BIN)/python -c 'import atheris; print(atheris.path())')/asan_with_fuzzer.so \
	$$($(CXX) -print-file-name=libstdc++.so)"

.PHONY: demo test test-all test-rest sanitize races fuzz lint format bench reproduce wheel lowest install clean
.PRECIOUS: .venv/.extra-% build/%/.built

demo: install
	@echo "The maximal cliques of examples/genes.csv, one a line:"
	@$(BIN)/cliquetool enumerate examples/genes.csv | $(BIN)/cliquetool decode
	@echo; echo "The largest of them:"
	@$(BIN)/cliquetool maximum examples/genes.csv
	@echo; echo "To go on, run 'source $(BIN)/activate' and then 'cliquetool --help'."

test: install .venv/.extra-test
	$(PYTEST) -m 'not slow'

test-all: test test-rest

test-rest: install .venv/.extra-test
	$(PYTEST) -m slow
	CLIQUETOOL_KERNEL=portable $(PYTEST) -m 'both_kernels and not once'

sanitize: build/address/.built .venv/.extra-test
	$(ADDRESS) $(PYTEST) -m 'sanitized and not once'

races: build/thread/.built .venv/.extra-test
	$(THREAD) $(BIN)/python -m tests.races

SECONDS ?= 300
fuzz: build/fuzzer/.built .venv/.extra-test .venv/.extra-fuzz
	$(FUZZER) $(BIN)/python -m tests.guided_fuzz build/corpus -max_total_time=$(SECONDS) \
		$(if $(SEED),-seed=$(SEED))

lint: install .venv/.extra-lint
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache
	$(BIN)/python -m mypy.stubtest cliquetool._native.kernel --mypy-config-file pyproject.toml \
		--ignore-disjoint-bases --allowlist .ci/stubtest_allowlist.txt
	$(BIN)/python .ci/layers.py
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

wheel: .venv/.extra-wheel
	@PATH="$(CURDIR)/$(BIN):$$PATH" $(BIN)/python .ci/wheel_check.py

lowest: wheel
	@$(BIN)/python .ci/lowest.py

install: .venv/.installed

clean:
	rm -rf .venv build dist

.venv/.build-tools: pyproject.toml
	@echo "Installing the build tools into .venv."
	@test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	@$(call requirements,["build-system"]["requires"]) > $@.txt
	@$(PIP) -r $@.txt cmake ninja
	@touch $@

.venv/.extra-%: .venv/.build-tools
	@$(call requirements,["project"]["optional-dependencies"]["$*"]) > $@.txt
	@echo "Installing the extra $*."
	@$(PIP) --no-compile -r $@.txt
	@touch $@

# A real install, so that tests and benchmarks meet what users get.
.venv/.installed: .venv/.build-tools $(SOURCES)
	@PATH="$(CURDIR)/$(BIN):$$PATH" $(BIN)/python .ci/install.py
	@touch $@

# The kernel that this machine runs, with a sanitizer.
build/%/.built: .venv/.installed
	PATH="$(CURDIR)/$(BIN):$$PATH"; \
	cmake -S cliquetool/_native -B $(@D) -G Ninja --log-level=WARNING \
		-DCMAKE_BUILD_TYPE=Debug -DCMAKE_CXX_FLAGS_DEBUG=-g1 -DSANITIZE="$(FLAGS_$*)" $(CMAKE_$*) \
		-DKERNELS=$$(python -c 'import cliquetool._native as n; print(n.KERNEL_NAME)') \
		-DPython_EXECUTABLE="$$(command -v python)" -Dnanobind_DIR="$$(python -m nanobind --cmake_dir)" \
	&& cmake --build $(@D) -- --quiet && cmake --install $(@D) --prefix $(@D)/site > /dev/null
	@touch $@
